package dev.ballast.files.market;

import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.series.Sign;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Accounts for the columns of a plain market file that are neither tenors nor the credit spread, and so are taken for indices. */
record IndexColumns(Table table, List<Column> tenors) {
    private static final Pattern CREDIT_SPREAD =
            Pattern.compile(Snapshot.CREDIT + "(?!.*(rating|return|price|duration))(.*spread.*|(?!.*index).*)");
    private static final Pattern OF_RATES = Pattern.compile("%|"
            + Sign.words("rates?|yields?|spreads?|bps?|basis points|per ?cent|change|index linked")
                    .pattern());
    private static final Pattern OF_LEVELS = Sign.words("index(?! linked)|levels?|^equity$");

    /** A rate that has lost its tenor is no larger than this many times the curve's largest. */
    private static final double LIKE_THE_CURVE = 3;

    /** As a snapshot would have it. */
    static String nameOf(Column column) {
        return column.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\(.*\\)", "")
                .strip()
                .replaceAll("[^\\p{L}\\p{N}]+", "_");
    }

    static boolean isCreditSpread(Column column) {
        return CREDIT_SPREAD.matcher(nameOf(column)).matches();
    }

    /** Asks once about all that are in doubt, and reports those that stand beside tenors. */
    void account(List<Column> indices, Notes notes) {
        List<Column> doubtful = indices.stream().filter(this::mayBeRates).toList();
        if (!doubtful.isEmpty()) {
            List<Answer> answers = new ArrayList<>(List.of(
                    Answer.ignoring(doubtful.stream().map(Column::reference).toList(), "if not needed")));
            doubtful.stream().limit(4).forEach(column -> {
                answers.add(
                        Answer.columns(Map.of("credit_spread", column.reference()), "if that is the credit spread"));
                answers.add(Answer.columns(Map.of(nameOf(column), column.reference()), "if that is an index"));
            });
            throw table.ask(
                    doubtful.get(0).place(),
                    doubtful.stream().map(Column::label).collect(Collectors.joining(" and "))
                            + " may be rates, and would be read as the levels of an index. Head any part of a curve like 10, 10Y or 6M.",
                    answers);
        }
        if (!tenors.isEmpty()) {
            indices.forEach(column -> notes.state(column.label() + " in " + table.file()
                    + " is no part of a curve, and is read as the level of the index " + nameOf(column) + "."));
        }
    }

    /** By its per cent signs, its heading, or figures like those of the tenors beside it. */
    private boolean mayBeRates(Column column) {
        String heading = Sign.plain(column.heading().text());
        return !column.hasRole()
                && (table.rows().stream().anyMatch(column::isPerCent)
                        || nameOf(column).startsWith(Snapshot.CREDIT)
                        || (!OF_LEVELS.matcher(heading).find()
                                && (OF_RATES.matcher(heading).find() || isLikeTheCurve(column))));
    }

    private boolean isLikeTheCurve(Column column) {
        double largest = tenors.stream().flatMapToDouble(this::sizes).max().orElse(0);
        return !tenors.isEmpty() && sizes(column).allMatch(size -> size <= LIKE_THE_CURVE * largest);
    }

    /** As they are written, with or without a per cent sign. */
    private DoubleStream sizes(Column column) {
        return table.rows().stream()
                .flatMap(row -> new Problems()
                        .attempt(() -> Math.abs(column.number(row)) * (column.isPerCent(row) ? 100 : 1)).stream())
                .mapToDouble(Double::doubleValue);
    }
}
