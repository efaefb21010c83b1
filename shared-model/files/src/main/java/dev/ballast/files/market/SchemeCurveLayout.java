package dev.ballast.files.market;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.files.series.Sign;
import dev.ballast.files.series.YearlyColumn;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.SeriesLayout;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds a scheme's curve in a table, as one column with a row for each term. */
public final class SchemeCurveLayout {
    private SchemeCurveLayout() {}

    /** Where tenors run across the top, the only row of rates, or the valuation date's, is turned on its side. */
    public static Table upright(Table table, Optional<LocalDate> valuationDate) {
        List<Column> tenors =
                table.columns().stream().filter(PlainMarketFile::isTenor).toList();
        List<String> words = tenors.stream()
                .map(column -> Tenor.without(column.heading().text()))
                .distinct()
                .toList();
        Optional<Row> rates = tenors.size() < 2 || words.size() != 1
                ? Optional.empty()
                : table.rows().size() == 1
                        ? Optional.of(table.rows().get(0))
                        : valuationDate.flatMap(date -> rowOf(table, date));
        return rates.map(row -> turned(table, tenors, words.get(0), row)).orElseGet(() -> SeriesLayout.byPeriod(table));
    }

    /** The one with a role, the only one, or the only one that is headed as the kind of rates that the study wants. */
    public static Column values(Table table, CurveTerms terms) {
        List<Column> columns = YearlyColumn.candidates(table);
        List<Column> ofTheKind = columns.stream()
                .filter(column -> CurveWords.kinds(column.heading().text()).stream()
                        .anyMatch(kind -> terms.kind().equals(Optional.of(kind))))
                .toList();
        boolean allSayTheirKind = columns.stream()
                .noneMatch(column -> CurveWords.kinds(column.heading().text()).isEmpty());
        return columns.stream()
                .filter(column -> column.hasRole() || columns.size() == 1)
                .findFirst()
                .or(() -> ofTheKind.stream().findFirst().filter(unused -> ofTheKind.size() == 1 && allSayTheirKind))
                .orElseThrow(() -> table.ask(
                        table.headerPlace(),
                        "There is more than one column of values, among " + table.listing() + ".",
                        columns.stream()
                                .limit(12)
                                .map(column -> Answer.of("column", column.reference(), ""))
                                .toList()));
    }

    /** Empty unless the rows are days on which the curve was quoted. Rows that all lie ahead are a scheme's years. */
    private static Optional<Row> rowOf(Table table, LocalDate wanted) {
        return table.findFirst("date", "as of", "as at").flatMap(column -> {
            DateColumns dates = new DateColumns(
                    table, List.of(column), Optional.empty(), wanted.getYear(), "Write the dates as year-month-day.");
            NavigableMap<LocalDate, List<Row>> days = table.rows().stream()
                    .collect(groupingBy(row -> dates.read(column, row), TreeMap::new, Collectors.toList()));
            return Optional.ofNullable(days.floorEntry(wanted)).map(day -> {
                if (day.getValue().size() > 1
                        || day.getKey().plusDays(CurveOrigin.DAYS_APART).isBefore(wanted)) {
                    throw column.place()
                            .refuse(
                                    "There is no one latest curve in the " + CurveOrigin.DAYS_APART + " days to "
                                            + wanted + ".",
                                    "Keep only the row that is wanted, or correct valuation_date.");
                }
                return day.getValue().get(0);
            });
        });
    }

    private static Table turned(Table table, List<Column> tenors, String words, Row row) {
        PlainMarketFile.requireTenorsInYears(table);
        List<Column> strays = UnusedColumns.doubtful(table, tenors).stream()
                .filter(column -> column.index() > tenors.get(0).index()
                        || !YearlyColumn.isLabel(table, column)
                        || column.name().matches("(?s).*\\d.*"))
                .filter(column -> Sign.holdsNumbers(table, column))
                .toList();
        if (!strays.isEmpty()) {
            throw table.ask(
                    strays.get(0).place(),
                    "This has figures, and its heading is not a tenor. Head it like 10, 10Y or 6M.",
                    List.of(Answer.ignoring(
                            strays.stream().map(Column::reference).toList(), "if they are no part of the curve")));
        }
        String label = table.columns().stream()
                .filter(column -> !tenors.contains(column) && !UnusedColumns.isHarmless(column))
                .map(column -> (column.name().equalsIgnoreCase("date") ? "at " : "") + column.text(row))
                .collect(joining(" "));
        // A derived table keeps its titles and loses its notes.
        String notes = table.leftOut().stream()
                .map(note -> " " + String.join(" ", note.cells()))
                .collect(joining());
        return table.derived(
                List.of(
                        "Tenor",
                        ("Rate " + words.strip() + " " + label + notes).strip().replaceAll(" +", " ")),
                tenors.stream()
                        .filter(column -> !PlainMarketFile.isUnquoted(column.text(row)))
                        .map(column -> new Row(
                                row.line(),
                                List.of(
                                        Decimals.plain(
                                                Tenor.within(column.name()).orElseThrow()),
                                        column.isPerCent(row)
                                                ? Decimals.plain(column.exact(row)
                                                                .movePointRight(2)) + "%"
                                                : Decimals.plain(column.exact(row)))))
                        .toList());
    }
}
