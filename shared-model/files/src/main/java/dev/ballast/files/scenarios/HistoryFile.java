package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.History;
import dev.ballast.files.Problems;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Yearly or monthly returns, inflation and yields: a table of one's own, or Aswath Damodaran's workbook of US returns. */
public final class HistoryFile {
    /** No asset has lost more than everything, and few have trebled in a year: past this a return is a percentage. */
    private static final double PLAUSIBLE_RETURN = 2;

    private HistoryFile() {}

    /** The years that every column has. A monthly history gives its whole calendar years. */
    public static History read(String file, List<Table> tables, Supplier<Table> chosen, Optional<RateUnit> unit) {
        Map<String, NavigableMap<Integer, Double>> columns =
                damodaran(tables).orElseGet(() -> plain(chosen.get(), unit));
        NavigableSet<Integer> years = new TreeSet<>(
                columns.values().stream().findFirst().map(NavigableMap::keySet).orElse(Set.of()));
        columns.values().forEach(column -> years.retainAll(column.keySet()));
        Require.that(
                years.size() > 2,
                "%s has fewer than three whole years in common to its columns.",
                "Give a longer history.",
                file);
        int missing = IntStream.rangeClosed(years.first(), years.last())
                .filter(year -> !years.contains(year))
                .findFirst()
                .orElse(0);
        Require.that(
                missing == 0,
                "%s lacks some or all of %s.",
                "Fill it in, or start the history after it.",
                file,
                missing);
        return new History(
                years.first(),
                columns.entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey,
                                column -> years.stream()
                                        .map(column.getValue()::get)
                                        .toList())),
                0,
                0);
    }

    /** Empty unless the tables are those of a workbook that is known. */
    public static Optional<String> describe(List<Table> tables) {
        return damodaran(tables)
                .map(columns -> "It is Aswath Damodaran's history of US returns, which gives "
                        + String.join(", ", columns.keySet()) + ".");
    }

    private static Optional<Map<String, NavigableMap<Integer, Double>>> damodaran(List<Table> tables) {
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

    private static Map<String, NavigableMap<Integer, Double>> plain(Table table, Optional<RateUnit> unit) {
        Periods labels = new Periods(table);
        List<YearMonth> periods = labels.read();
        int perYear = periods.stream().map(YearMonth::getYear).distinct().count() < periods.size() ? 12 : 1;
        Map<String, NavigableMap<Integer, Double>> columns = new TreeMap<>();
        Problems.readAll(
                table.columns().stream()
                        .filter(column -> !labels.uses(column) && table.hasNumbersIn(column))
                        .toList(),
                column -> {
                    String name = column.name()
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("\\(.*\\)", "")
                            .strip()
                            .replaceAll("[^\\p{L}\\p{N}]+", "_");
                    if (name.isEmpty()
                            || columns.put(
                                            name,
                                            byYear(
                                                    table,
                                                    column,
                                                    periods,
                                                    perYear,
                                                    History.LEVELS.contains(name),
                                                    unit))
                                    != null) {
                        throw column.place()
                                .refuse(
                                        "This column needs a name of its own.",
                                        "Head it with its asset, or with inflation.");
                    }
                    return name;
                });
        return columns;
    }

    /** Returns are compounded through the year, and a yield is taken at its end. */
    private static NavigableMap<Integer, Double> byYear(
            Table table,
            Column column,
            List<YearMonth> periods,
            int perYear,
            boolean isLevel,
            Optional<RateUnit> unit) {
        Map<Integer, NavigableMap<YearMonth, Double>> values = new HashMap<>();
        Problems.readAll(
                IntStream.range(0, periods.size())
                        .boxed()
                        .filter(i -> !column.text(table.rows().get(i)).isEmpty())
                        .toList(),
                i -> {
                    Row row = table.rows().get(i);
                    double value = RateUnit.read(
                            column, row, unit, isLevel || perYear > 1 ? 2 * RateUnit.PLAUSIBLE_RATE : PLAUSIBLE_RETURN);
                    if (value <= -1) {
                        throw column.place(row)
                                .refuse(
                                        column.text(row) + " is a loss of everything, or more.",
                                        "Correct it, or set unit to percent.");
                    }
                    values.computeIfAbsent(periods.get(i).getYear(), unused -> new TreeMap<>())
                            .put(periods.get(i), value);
                    return value;
                });
        if (unit.isEmpty()
                && values.values().stream()
                                .flatMap(year -> year.values().stream())
                                .mapToDouble(Double::doubleValue)
                                .average()
                                .orElse(0)
                        > 0.5) {
            throw column.place()
                    .refuse(
                            "These average over 50% a year, and look like growth factors or percentages.",
                            "Give returns, such as 0.08, or set unit to percent or decimal.");
        }
        return values.entrySet().stream()
                .filter(year -> year.getValue().size() == perYear)
                .collect(toMap(
                        Map.Entry::getKey,
                        year -> isLevel
                                ? requireNonNull(
                                        year.getValue().get(year.getValue().lastKey()))
                                : year.getValue().values().stream()
                                        .reduce((a, b) -> a + b + a * b)
                                        .orElseThrow(),
                        (first, second) -> first,
                        TreeMap::new));
    }
}
