package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.series.CurrencySigns;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns of titles and notes that bear on the amounts or on who is a member, and that nothing has acted on. None is quoted. */
final class UnreadRemarks {
    static final String CODE = "member_notes";

    private static final Pattern MONEY = Label.anyOf(Label.PENSION.pattern() + "|" + Label.SALARY.pattern()
            + "|amounts?|figures|values|payroll|payments?|gmp|montants?|betrage|bedragen|importes?");
    private static final Pattern STATEMENT =
            Label.anyOf("is|are|was|were|has|have|should|must|needs?|will|shown|includes?|sont|sind|zijn|son");
    private static final Pattern AS_ASSUMED = Label.anyOf("gross( of tax)?|before tax|current|revalued");
    private static final Pattern OF_THE_EXTRACT =
            Label.anyOf("(month|quarter|week) end(ed|ing)?|(first|second|third|fourth) quarter");

    private final MemberTable source;
    private final Table table;

    private UnreadRemarks(MemberTable source) {
        this.source = source;
        table = source.table();
    }

    static void warn(MemberTable source) {
        UnreadRemarks unread = new UnreadRemarks(source);
        String found = Stream.concat(source.table().remarks().stream(), source.table().sheetsOfNotes().stream())
                .flatMap(text ->
                        unread.subject(text).map(subject -> unread.place(text) + " speaks of " + subject).stream())
                .distinct()
                .collect(joining("; "));
        if (!found.isEmpty()) {
            source.warn(
                    CODE,
                    "Not understood, and so not acted on: " + found + ".",
                    "Read it. Set frequency or unit if the amounts need it, add any that are missing,"
                            + " and give an excluded status to anyone who is owed nothing."
                            + " If it changes nothing, add dismiss_warnings: [" + CODE + "] to the study.");
        }
    }

    /** Whether the study or each column's own heading says what period the amounts are for. */
    static boolean periodIsSettled(MemberTable source) {
        return source.layout().frequency().isSaid()
                || source.columns().get(MemberField.FREQUENCY).isPresent()
                || Stream.concat(
                                source.columns().pensionColumns().stream(),
                                source.columns().all(MemberField.SALARY).stream())
                        .allMatch(column -> AmountHeading.of(column).frequency().isPresent());
    }

    private Optional<String> subject(String text) {
        Remark remark = Remark.of(StatusKey.withoutSettled(text, source.layout().codes()));
        if (source.layout().codes().statusNamed(text).isPresent()) {
            return Optional.empty();
        }
        return Stream.of(NoteTopic.values())
                .filter(topic -> topic.isIn(remark.label()) && !isSettled(topic, remark))
                .map(NoteTopic::words)
                .findFirst()
                .or(() -> CurrencySigns.foreign(
                                text, List.of(), source.context().currency())
                        .map(unused -> "another currency"))
                .or(() -> Optional.of("the amounts").filter(unused -> describesAmounts(remark)));
    }

    private boolean isSettled(NoteTopic topic, Remark remark) {
        return switch (topic) {
            case PERIOD ->
                remark.doubtsPeriod()
                        || remark.isOfTheDocument()
                        || periodIsSettled(source)
                        || (remark.label().has(OF_THE_EXTRACT)
                                && !remark.label().has(MONEY));
            case ARITHMETIC ->
                source.layout().frequency().isSaid()
                        || source.layout().unit().isSaid()
                        || remark.signs().scale().isPresent();
            case OMISSION, EXIT -> false;
        };
    }

    /** A sentence about them, other than those that give their period, scale or date. */
    private static boolean describesAmounts(Remark remark) {
        Label rest = remark.label()
                .without(AmountDates.AT_DATE)
                .without(AmountDates.AT_VALUATION)
                .without(AS_ASSUMED);
        return rest.has(MONEY)
                && rest.has(STATEMENT)
                && !new Remark(rest, remark.signs()).isPlain()
                && !NoteTopic.PERIOD.isIn(rest)
                && !NoteTopic.ARITHMETIC.isIn(rest)
                && remark.signs().scale().isEmpty();
    }

    private String place(String text) {
        return table.leftOut().stream()
                .filter(row -> String.join(" ", row.cells()).strip().equals(text))
                .map(row -> "the note at line " + row.line())
                .findFirst()
                .orElse(table.remarks().contains(text) ? "a title or the sheet's name" : "a sheet of notes");
    }
}
