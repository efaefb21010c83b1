package dev.ballast.files.scenarios;

import dev.ballast.domain.economy.History;
import dev.ballast.files.Notes;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Robert Shiller's monthly US data, whose headings are letters. Its other columns are worked out from these. */
final class ShillerWorkbook {
    private static final Pattern OWN_HEADINGS =
            Pattern.compile("[PDE]|CPI|.*(Fraction|GS10|Price|Dividend|Earnings|CAPE|P/E10|Returns|Real Return)|Yield");

    private ShillerWorkbook() {}

    static boolean recognises(Table table) {
        return Stream.of("P", "D", "CPI")
                .map(name -> headed(table, name))
                .allMatch(found -> found.size() == 1 && !found.get(0).hasRole());
    }

    /** With any to which the user has given a role, such as cash. */
    static List<HistoryColumn> columns(Table table, Periods periods, Notes notes) {
        List<HistoryColumn> columns = new ArrayList<>();
        columns.add(column(headed(table, "P").get(0), HistoryWords.EQUITY, "price index", periods));
        columns.add(column(headed(table, "D").get(0), HistoryWords.DIVIDENDS, "dividends", periods));
        columns.add(column(headed(table, "CPI").get(0), History.INFLATION, "price index", periods));
        headed(table, ".*GS10").forEach(yields -> columns.add(column(yields, History.LONG_YIELD, "yield", periods)));
        // Of its two columns of bond returns, the first is a month ahead of its row, and the second is a real index.
        List<Column> bonds = headed(table, ".*Returns").stream()
                .filter(column -> column.heading().whole().matches("(?is).*total\\W+bond.*"))
                .toList();
        if (bonds.size() == 2) {
            columns.add(column(bonds.get(1), HistoryWords.BONDS, "real total return index", periods));
        }
        List<Column> others =
                table.columns().stream().filter(column -> !periods.uses(column)).toList();
        others.stream()
                .filter(Column::hasRole)
                .map(column -> HistoryColumn.of(column, periods))
                .forEach(given -> {
                    columns.removeIf(usual ->
                            usual.role().equals(given.role()) || usual.column().equals(given.column()));
                    columns.add(given);
                });
        UnusedColumns.warn(
                table,
                others.stream()
                        .filter(column -> !column.hasRole()
                                && table.hasNumbersIn(column)
                                && !OWN_HEADINGS.matcher(column.name()).matches())
                        .toList(),
                notes);
        return columns;
    }

    private static HistoryColumn column(Column column, String role, String meaning, Periods periods) {
        return new HistoryColumn(
                column,
                role,
                new HistoryWords(meaning),
                HistoryColumn.of(column, periods).cells());
    }

    private static List<Column> headed(Table table, String name) {
        return table.columns().stream()
                .filter(column -> column.heading().name().matches(name))
                .toList();
    }
}
