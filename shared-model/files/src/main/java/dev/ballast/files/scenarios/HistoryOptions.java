package dev.ballast.files.scenarios;

import dev.ballast.files.series.RateUnit;
import java.util.Map;
import java.util.Optional;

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
}
