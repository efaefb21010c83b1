package dev.ballast.files.table;

import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a table a row for each period and a column for each series, where it has its periods across the top or is one long list. */
public final class SeriesLayout {
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)((fy|y|yr|year|month|quarter|q[1-4]|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ]?)?\\d[-\\d.,/\u2013]* ?(q[1-4]|y|yrs?|years?|m|mo|months?)?");
    static final Pattern TIME =
            Pattern.compile("(?i)(\\D* )?(date|year|time|half|quarter|qtr|month|period|tenor|term|maturity)s?( \\D*)?");
    static final int MOST_SERIES = 100;

    private SeriesLayout() {}

    /** Any other table is left as it is. The series are then its columns, for a study to name or ignore. */
    public static Table byPeriod(Table table) {
        return table.rows().isEmpty()
                ? table
                : turned(table)
                        .or(() -> LongList.in(table).map(LongList::spread))
                        .orElse(table);
    }

    /** The list that {@link #byPeriod} would spread out, if the table is one. */
    public static Optional<LongList> longList(Table table) {
        return table.rows().isEmpty() || turned(table).isPresent() ? Optional.empty() : LongList.in(table);
    }

    /** In place of a line, each period's row has the number of the column that it was. */
    private static Optional<Table> turned(Table table) {
        Layout layout = table.layout();
        if (table.rows().size() > MOST_SERIES) {
            return Optional.empty();
        }
        // Years are numbers, so their row may have been taken for data. Whatever is above it is narrower.
        int widest = table.rows().stream().mapToInt(Row::filled).max().orElseThrow();
        List<Row> all =
                Stream.concat(Stream.of(layout.header()), table.rows().stream()).toList();
        List<Row> above = all.stream()
                .takeWhile(row -> !holdsPeriods(row) && row.filled() < widest)
                .toList();
        Row top = all.get(above.size());
        List<Row> below = Stream.concat(
                        all.stream().skip(above.size() + 1L),
                        table.leftOut().stream().filter(Layout::isData))
                .sorted(Comparator.comparingInt(Row::line))
                .toList();
        int first = (int) IntStream.range(0, top.reach())
                .takeWhile(column ->
                        !isPeriod(top.cell(column)) && below.stream().noneMatch(row -> isFigure(row.cell(column))))
                .count();
        List<Row> series = below.stream().filter(row -> row.reach() > first).toList();
        boolean named = series.stream().allMatch(row -> row.between(0, first).filled() > 0);
        if (!holdsPeriods(top)
                || series.isEmpty()
                || !(named || (series.size() == 1 && counts(top) && isPeriod(top.cell(first))))) {
            return Optional.empty();
        }
        List<Row> columns = Stream.concat(Stream.of(top), series.stream()).toList();
        List<ColumnHeading> headings =
                columns.stream().map(row -> headingOf(row, first, below)).toList();
        List<Row> periods = IntStream.range(
                        first, columns.stream().mapToInt(Row::reach).max().orElseThrow())
                .mapToObj(column -> new Row(
                        column + 1,
                        columns.stream().map(row -> row.cell(column)).toList(),
                        columns.stream().map(row -> row.format(column)).toList()))
                .filter(row -> row.filled() > 0)
                .toList();
        Predicate<Row> isTotal = row -> Layout.namesTotal(row.cell(0));
        Row header = header(top.line(), headings);
        return Optional.of(table.with(new Layout(
                Stream.concat(layout.titles().stream(), above.stream()).toList(),
                header,
                headings,
                periods.stream().filter(isTotal.negate()).toList(),
                Stream.concat(
                                periods.stream().filter(isTotal),
                                table.leftOut().stream().filter(row -> !Layout.isData(row)))
                        .toList(),
                (row, column, unmoved) -> new Place(
                        unmoved.file(),
                        columns.get(column).line(),
                        row.equals(header) ? unmoved.field() : cellOf(row, column, headings.get(column))))));
    }

    private static String cellOf(Row period, int series, ColumnHeading heading) {
        return (heading.name().isEmpty() ? "" : Wording.quote(heading.whole()) + " ")
                + (series == 0 || period.cell(0).isEmpty()
                        ? "in column " + period.line()
                        : "under " + Wording.quote(period.cell(0)));
    }

    static Row header(int line, List<ColumnHeading> headings) {
        return new Row(line, headings.stream().map(ColumnHeading::name).toList());
    }

    /** The words before a row's figures, under the last row above it that has words alone, such as "Real terms". */
    private static ColumnHeading headingOf(Row row, int first, List<Row> rows) {
        Function<Row, String> words =
                each -> String.join(" ", each.between(0, first).cells()).strip();
        List<String> section = rows.stream()
                .filter(other -> other.line() < row.line() && other.reach() <= first)
                .reduce((earlier, later) -> later)
                .map(words)
                .stream()
                .toList();
        return new ColumnHeading(section, words.apply(row), "", "");
    }

    /** In most of the row, which leaves room for a total and "Thereafter". Bare numbers must count up, or follow a word such as "Term". */
    private static boolean holdsPeriods(Row row) {
        List<String> periods =
                row.cells().stream().filter(SeriesLayout::isPeriod).distinct().toList();
        return periods.size() > 1
                && 2 * periods.size() >= row.filled()
                && (counts(row)
                        || TIME.matcher(row.firstFilled()).matches()
                        || periods.stream()
                                .allMatch(cell -> WrittenNumber.parse(cell).isEmpty()));
    }

    static boolean isPeriod(String cell) {
        return PERIOD.matcher(cell).matches() || DateColumns.couldBeDate(cell);
    }

    /** "£000" is none. */
    private static boolean isFigure(String cell) {
        return (WrittenNumber.parse(cell).isPresent() && !cell.matches("[^\\d.,]*000")) || isPeriod(cell);
    }

    private static boolean counts(Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> cell.matches("\\d{1,4}")).toList();
        return cells.size() > 2
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Integer.parseInt(cells.get(i)) == Integer.parseInt(cells.get(i - 1)) + 1);
    }
}
