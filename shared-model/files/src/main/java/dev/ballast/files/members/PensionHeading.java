package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The heading of a pension, taken apart.
 *
 * @param status whose pensions they are, if it says
 * @param rest the words that say neither that, nor "pension", nor what the amounts are measured in
 * @param dated whether it gives a date for the amounts
 */
record PensionHeading(Column column, Optional<Status> status, Label rest, boolean dated) {
    private static final Pattern FILLER = Label.anyOf(
            "current|gross|totals?|amounts?|amt|accrued|revalued|members?|(?<!pension )scheme|scheme(?= \\w)|(?<!at )retirement|average|avg|(?<=^rate )of|^rate|details");
    private static final Pattern PART = Pattern.compile("(pre|post) \\d+|tranche \\w{1,2}|\\d\\d (to )?\\d\\d");
    private static final List<Map.Entry<Status, Pattern>> STATUSES = List.of(
            Map.entry(Status.DEFERRED, Label.anyOf("deferreds?( pensioners?)?|preserved")),
            Map.entry(Status.PENSIONER, Label.anyOf("in pay(ment)?|pensioners?|retirees?|retired")),
            Map.entry(Status.ACTIVE, Label.anyOf("actives?")));

    static Optional<PensionHeading> of(Column column) {
        Label label = Label.of(column.heading().whole());
        if (!label.has(Label.PENSION)) {
            return Optional.empty();
        }
        Label undated = label.without(AmountDates.AT_DATE);
        Label rest = undated.without(AmountDates.AT_VALUATION)
                .without(Label.MEASURE)
                .without(FILLER)
                .without(Label.PENSION);
        Optional<Map.Entry<Status, Pattern>> status =
                STATUSES.stream().filter(words -> rest.has(words.getValue())).findFirst();
        return Optional.of(new PensionHeading(
                column,
                status.map(Map.Entry::getKey),
                status.map(words -> rest.without(words.getValue())).orElse(rest),
                !undated.equals(label)));
    }

    boolean isWhole() {
        return rest.words().isEmpty();
    }

    /** Such as "Pre 97": one of the periods of service that together make up a pension. */
    boolean isPart() {
        return rest.is(PART);
    }
}
