package dev.ballast.files.scenarios;

import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Table;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a user can say about a history, beyond what can be said of any table.
 *
 * @param unit of every column of rates that has none in {@code units}
 * @param units by a column's role
 * @param kinds by a column's role. They overrule the file's own words
 * @param where keeps only the rows with these values in these columns
 */
public record HistoryOptions(
        Optional<RateUnit> unit,
        Map<String, RateUnit> units,
        Map<String, HistoryKind> kinds,
        Map<String, String> where) {
    public static final HistoryOptions NONE = new HistoryOptions(Optional.empty(), Map.of(), Map.of(), Map.of());

    /** The rows that are wanted, in a table whose lines to paste keep what has been said. */
    Table applyTo(Table table) {
        return table.where(where)
                .given("kinds", written(kinds, HistoryKind::key))
                .given("units", written(units, unit -> unit.name().toLowerCase(Locale.ROOT)));
    }

    private static <T> Map<String, String> written(Map<String, T> byRole, Function<T, String> word) {
        Map<String, String> words = new LinkedHashMap<>();
        byRole.forEach((role, value) -> words.put(role, word.apply(value)));
        return words;
    }
}
