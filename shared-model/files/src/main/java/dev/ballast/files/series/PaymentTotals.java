package dev.ballast.files.series;

import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Ties the rows that were left out as totals to the payments that were read.
 *
 * @param amounts one for each of the table's rows, in the file's own unit
 */
record PaymentTotals(Table table, Column values, List<Double> amounts) {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)2[01]\\d\\d(?!\\d)");
    private static final Pattern AVERAGE = Sign.words("averages?|mean");
    private static final double RELATIVE_ROUNDING = 1e-3;

    void check(Notes notes) {
        int previous = 0;
        for (Row row : table.leftOut()) {
            if (!values.isNumber(row)) {
                continue;
            }
            if (isForLaterYears(row.firstFilled()) && values.number(row) != 0) {
                throw values.place(row)
                        .refuse(
                                "The row " + Wording.quote(row.firstFilled())
                                        + " holds payments for later years, which would not be valued.",
                                "Split it into one row for each of them.");
            }
            if (!ties(row, previous)) {
                notes.warn(
                        "untied_total",
                        values.place(row),
                        "The row " + Wording.quote(row.firstFilled()) + " has " + values.text(row)
                                + ", which is not a total of the other rows, and has not been valued.",
                        "If it holds further payments, split them into one row for each year. If not, remove it.");
            }
            previous = row.line();
        }
    }

    /** To all the rows, to those above it, or to those since the total before. */
    private boolean ties(Row total, int previous) {
        return new Problems()
                .attempt(() -> values.exact(total))
                .filter(written -> written.signum() == 0
                        || agrees(total, line -> true)
                        || agrees(total, line -> line < total.line())
                        || agrees(total, line -> line > previous && line < total.line()))
                .isPresent();
    }

    private boolean agrees(Row total, IntPredicate lines) {
        DoubleSummaryStatistics rows = IntStream.range(0, amounts.size())
                .filter(i -> lines.test(table.rows().get(i).line()))
                .mapToDouble(amounts::get)
                .summaryStatistics();
        boolean average = AVERAGE.matcher(Sign.plain(total.firstFilled())).find();
        double expected = average ? rows.getAverage() : rows.getSum();
        double lastPlace = Math.pow(10, -Math.max(0, values.exact(total).scale()));
        return Math.abs(Math.abs(values.number(total)) - expected)
                <= Math.max(lastPlace * Math.sqrt((double) rows.getCount()), RELATIVE_ROUNDING * expected);
    }

    private boolean isForLaterYears(String label) {
        OptionalInt last = latestYear(table.rows().get(amounts.size() - 1).firstFilled());
        return Period.isOpenEnded(label)
                || (last.isPresent() && latestYear(label).orElse(0) > last.getAsInt() + 1);
    }

    private static OptionalInt latestYear(String label) {
        return YEAR.matcher(label)
                .results()
                .mapToInt(year -> Integer.parseInt(year.group()))
                .max();
    }
}
