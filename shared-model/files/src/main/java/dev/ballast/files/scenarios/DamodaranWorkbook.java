package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.History;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Aswath Damodaran's workbook of yearly US returns. */
final class DamodaranWorkbook {
    private DamodaranWorkbook() {}

    /** Yearly figures by role. Empty unless the tables are that workbook's. */
    static Optional<Map<String, NavigableMap<Integer, Double>>> read(List<Table> tables) {
        Optional<Table> returns = tables.stream()
                .filter(table -> table.findFirst("S&P 500 (includes dividends)").isPresent())
                .findFirst();
        Optional<Table> inflation = tables.stream()
                .filter(table -> table.caption().name().startsWith("Inflation Rate"))
                .findFirst();
        if (returns.isEmpty() || inflation.isEmpty()) {
            return Optional.empty();
        }
        Map<String, NavigableMap<Integer, Double>> columns = new TreeMap<>();
        Map.of(
                        "equity",
                        "S&P 500 (includes dividends)",
                        "small_cap",
                        "US Small cap (bottom decile)",
                        "cash",
                        "3-month T.Bill",
                        "bonds",
                        "US T. Bond (10-year)",
                        "corporate_bonds",
                        "Baa Corporate Bond",
                        "property",
                        "Real Estate",
                        "gold",
                        "Gold")
                .forEach((name, heading) -> returns.get()
                        .findFirst(heading)
                        .ifPresent(column -> columns.put(name, yearly(returns.get(), column))));
        NavigableMap<Integer, Double> prices =
                yearly(inflation.get(), inflation.get().columns().get(1));
        // Its editions differ. No year's American inflation has reached 100%, and many have passed 1%.
        if (prices.values().stream().anyMatch(rate -> rate > 1)) {
            prices.replaceAll((year, rate) -> rate / 100);
        }
        columns.put(History.INFLATION, prices);
        tables.stream()
                .filter(table -> table.findAll("T.Bond rate", "Baa Bond Rate").size() == 2)
                .findFirst()
                .ifPresent(raw -> {
                    NavigableMap<Integer, Double> treasury = yearly(raw, raw.column("T.Bond rate")),
                            spread = yearly(raw, raw.column("Baa Bond Rate"));
                    spread.keySet().retainAll(treasury.keySet());
                    spread.replaceAll((year, corporate) -> corporate - requireNonNull(treasury.get(year)));
                    columns.put(History.LONG_YIELD, treasury);
                    columns.put(History.CREDIT_SPREAD, spread);
                });
        return Optional.of(columns);
    }

    private static NavigableMap<Integer, Double> yearly(Table table, Column values) {
        Column years = table.columns().get(0);
        return table.rows().stream()
                .filter(row -> years.text(row).matches("\\d{4}(-\\d\\d-\\d\\d)?") && values.isNumber(row))
                .collect(toMap(
                        row -> Integer.parseInt(years.text(row).substring(0, 4)),
                        values::number,
                        (first, second) -> first,
                        TreeMap::new));
    }
}
