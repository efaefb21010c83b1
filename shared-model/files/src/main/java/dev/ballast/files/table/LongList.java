package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose only columns that vary are its periods, one of names and one of figures.
 *
 * @param table with its totals left out of the rows, whichever column says that they are totals
 */
public record LongList(Table table, List<Column> times, Column names, Column figures) {
    static Optional<LongList> in(Table written) {
        Table table = withoutTotals(written);
        List<Column> varying = table.columns().stream()
                .filter(column -> column.cells().distinct().limit(2).count() > 1)
                .toList();
        List<Column> times =
                varying.stream().filter(column -> isTime(table, column)).toList();
        List<Column> rest =
                varying.stream().filter(column -> !times.contains(column)).toList();
        return times.isEmpty() || rest.size() != 2 || rest.stream().anyMatch(Column::hasRole)
                ? Optional.empty()
                : Optional.of(new LongList(table, times, rest.get(0), rest.get(1)))
                        .filter(LongList::hasSeries);
    }

    private static Table withoutTotals(Table table) {
        List<Column> times =
                table.columns().stream().filter(column -> isTime(table, column)).toList();
        Predicate<Row> isTotal = row -> times.stream().anyMatch(time -> Layout.namesTotal(time.text(row)));
        Layout layout = table.layout();
        return table.with(new Layout(
                layout.titles(),
                layout.header(),
                layout.headings(),
                table.rows().stream().filter(isTotal.negate()).toList(),
                Stream.concat(table.leftOut().stream(), table.rows().stream().filter(isTotal))
                        .sorted(Comparator.comparingInt(Row::line))
                        .toList(),
                layout.places()));
    }

    private static boolean isTime(Table table, Column column) {
        return SeriesLayout.TIME.matcher(column.name()).matches()
                && (column.index()
                        < table.columns().get(table.columns().size() - 1).index());
    }

    private boolean hasSeries() {
        List<String> series = series();
        if (table.hasNumbersIn(names)
                || !table.hasNumbersIn(figures)
                || series.size() > SeriesLayout.MOST_SERIES
                || series.stream().anyMatch(name -> name.isEmpty() || SeriesLayout.isPeriod(name))) {
            return false;
        }
        Map<List<String>, List<Row>> periods = periods();
        return 3 * periods.size() <= 2 * table.rows().size()
                && periods.values().stream()
                        .allMatch(rows ->
                                rows.stream().map(names::text).distinct().count() == rows.size());
    }

    private List<String> series() {
        return names.cells().distinct().limit(SeriesLayout.MOST_SERIES + 1L).toList();
    }

    private Map<List<String>, List<Row>> periods() {
        return table.rows().stream().collect(groupingBy(this::period, LinkedHashMap::new, Collectors.toList()));
    }

    private List<String> period(Row row) {
        return times.stream().map(time -> time.text(row)).toList();
    }

    /** A row for each period. The series go after the other columns, which keep their numbers. */
    Table spread() {
        Layout layout = table.layout();
        List<String> series = series();
        Map<List<String>, List<Row>> periods = periods();
        int width = table.columns().get(table.columns().size() - 1).index() + 1;
        IntPredicate kept = column -> column != names.index() && column != figures.index();
        List<ColumnHeading> headings = Stream.concat(
                        IntStream.range(0, width)
                                .mapToObj(column -> kept.test(column) ? layout.heading(column) : ColumnHeading.of("")),
                        series.stream()
                                .map(name -> new ColumnHeading(
                                        List.of(),
                                        name,
                                        layout.heading(figures.index()).text(),
                                        "")))
                .toList();
        BiFunction<List<Row>, BiFunction<Row, Integer, String>, List<String>> across = (rows, part) -> Stream.concat(
                        IntStream.range(0, width)
                                .mapToObj(column -> kept.test(column) ? part.apply(rows.get(0), column) : ""),
                        series.stream()
                                .map(name -> named(name, rows)
                                        .map(row -> part.apply(row, figures.index()))
                                        .orElse("")))
                .toList();
        List<Row> body = periods.values().stream()
                .map(rows ->
                        new Row(rows.get(0).line(), across.apply(rows, Row::cell), across.apply(rows, Row::format)))
                .toList();
        CellPlaces places = (row, column, unmoved) -> column < width || !periods.containsKey(period(row))
                ? unmoved
                : named(series.get(column - width), periods.getOrDefault(period(row), List.of()))
                        .map(own -> new Place(unmoved.file(), own.line(), unmoved.field()))
                        .orElseGet(() -> new Place(
                                unmoved.file(),
                                0,
                                unmoved.field() + " for " + Wording.quote(String.join(" ", period(row)))));
        // The totals belong to the list, and have no place among the new columns.
        List<Row> notes =
                table.leftOut().stream().filter(row -> !Layout.isData(row)).toList();
        return table.with(new Layout(
                layout.titles(), SeriesLayout.header(layout.header().line(), headings), headings, body, notes, places));
    }

    private Optional<Row> named(String name, List<Row> rows) {
        return rows.stream().filter(row -> names.text(row).equals(name)).findFirst();
    }
}
