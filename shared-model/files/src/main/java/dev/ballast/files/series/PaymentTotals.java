package dev.ballast.files.series;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.LongList;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ties the rows that were left out as totals to the payments that were read.
 *
 * @param amounts one for each of the table's rows, in the file's own unit
 */
public record PaymentTotals(Table table, Column values, List<Double> amounts) {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)2[01]\\d\\d(?!\\d)");
    private static final Pattern AVERAGE = Sign.words("averages?|mean");
    private static final Pattern TOTAL = Sign.words("(sub)?totals?|all");
    private static final double RELATIVE_ROUNDING = 1e-3;

    /** A long list's totals may run over several of its names, so they are tied to it as it is written. */
    public static PaymentTotals of(LongList list) {
        return new PaymentTotals(
                list.table(),
                list.figures(),
                list.table().rows().stream()
                        .map(row -> new Problems()
                                .attempt(() -> list.figures().number(row))
                                .orElse(0.0))
                        .toList());
    }

    public void check(Notes notes) {
        int previous = 0;
        for (Row row : table.leftOut().stream().filter(row -> row.filled() > 1).toList()) {
            boolean ties = values.isNumber(row) && ties(row, previous);
            if (holdsPayments(row) && isForLaterYears(label(row), ties)) {
                throw values.place(row)
                        .refuse(
                                "The row " + Wording.quote(label(row))
                                        + " holds payments for later years, which would not be valued.",
                                "Split it into one row for each of them.");
            }
            if (!values.isNumber(row)) {
                continue;
            }
            if (!ties) {
                notes.warn(
                        "untied_total",
                        values.place(row),
                        "The row " + Wording.quote(label(row)) + " has " + values.text(row)
                                + ", which is not a total of the other rows, and has not been valued.",
                        "If it holds further payments, split them into one row for each year. If not, remove it.");
            }
            previous = row.line();
        }
    }

    /** Whether the file gives the sum of all the rows, which shows that none lacks its amount. */
    boolean confirmAll() {
        return table.leftOut().stream()
                .anyMatch(row -> values.isNumber(row) && !isAverage(row) && agrees(row, other -> true));
    }

    /** In this column, or in another where later years have not been shared out among the columns. */
    private boolean holdsPayments(Row row) {
        return (values.text(row).isEmpty() ? YearlyColumn.candidates(table) : List.of(values))
                .stream().anyMatch(column -> column.text(row).matches("(?s)\\P{L}*(\\p{Lu}{3} ?)?[1-9].*"));
    }

    /** The columns that say which year and whose payments a row is. */
    private List<Column> labels() {
        return table.columns().stream()
                .filter(column -> column.index() != values.index()
                        && !UnusedColumns.isHarmless(column)
                        && (YearlyColumn.isLabel(table, column) || !Sign.holdsNumbers(table, column)))
                .toList();
    }

    private String label(Row total) {
        return Stream.concat(Stream.of(total.firstFilled()), labels().stream().map(column -> column.text(total)))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(joining(" "));
    }

    /** To all the rows, to those above it, or to those since the total before; or to such of them as it may cover. */
    private boolean ties(Row total, int previous) {
        Stream<Predicate<Row>> stretches = Stream.of(
                row -> true,
                row -> row.line() < total.line(),
                row -> row.line() > previous && row.line() < total.line());
        List<Predicate<Row>> groups = groups(total);
        return values.text(total).matches("[^1-9]*")
                || stretches.anyMatch(stretch -> groups.stream().anyMatch(group -> agrees(total, stretch.and(group))));
    }

    /** Every row, those of a year or a name that the total mentions, and those that are not totals themselves. */
    private List<Predicate<Row>> groups(Row total) {
        String words = " " + Sign.plain(label(total)) + " ";
        List<Predicate<Row>> groups = new ArrayList<>(List.of(row -> true));
        for (Column column : labels()) {
            groups.add(row -> words.contains(" " + Sign.plain(column.text(row)) + " "));
            groups.add(row -> !TOTAL.matcher(Sign.plain(column.text(row))).find());
        }
        return groups;
    }

    private boolean agrees(Row total, Predicate<Row> covered) {
        DoubleSummaryStatistics rows = IntStream.range(0, amounts.size())
                .filter(i -> covered.test(table.rows().get(i)))
                .mapToDouble(amounts::get)
                .summaryStatistics();
        double expected = Math.abs(isAverage(total) ? rows.getAverage() : rows.getSum());
        return new Problems()
                .attempt(() -> values.exact(total))
                .filter(written -> Math.abs(Math.abs(written.doubleValue()) - expected)
                        <= Math.max(
                                Math.pow(10, -Math.max(0, written.scale())) * Math.sqrt((double) rows.getCount()),
                                RELATIVE_ROUNDING * expected))
                .isPresent();
    }

    private static boolean isAverage(Row total) {
        return AVERAGE.matcher(Sign.plain(total.firstFilled())).find();
    }

    /** A total that ties may name the year after the last, in which the last ends. */
    private boolean isForLaterYears(String label, boolean ties) {
        OptionalInt last = labels().stream()
                .flatMap(Column::cells)
                .flatMapToInt(text -> latestYear(text).stream())
                .max();
        return Period.isOpenEnded(label)
                || (last.isPresent() && latestYear(label).orElse(0) > last.getAsInt() + (ties ? 1 : 0));
    }

    private static OptionalInt latestYear(String label) {
        return YEAR.matcher(label)
                .results()
                .mapToInt(year -> Integer.parseInt(year.group()))
                .max();
    }
}
