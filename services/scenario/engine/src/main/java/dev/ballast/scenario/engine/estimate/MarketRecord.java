package dev.ballast.scenario.engine.estimate;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.market.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * What a market did in each calendar year, under the names of the economy's shocks. Each may cover different years. Yields, which are
 * annually compounded, and the credit spread are those at each year's end. Inflation, wages over prices and growth assets over cash are
 * logs of growth.
 */
public final class MarketRecord {
    private static final List<String> RATES = List.of(Snapshot.NOMINAL, Snapshot.REAL, Snapshot.CREDIT);

    private static final List<String> NOT_ASSETS = Market.shocks(Set.of());
    private static final Set<String> BONDS = Set.of(Investment.CASH, "bonds", "corporate_bonds", "index_linked");

    public static final MarketRecord EMPTY = new MarketRecord(Map.of());

    private final Map<String, YearlySeries> byShock = new LinkedHashMap<>();

    MarketRecord(Map<String, YearlySeries> series) {
        NOT_ASSETS.stream()
                .filter(series::containsKey)
                .forEach(shock -> byShock.put(shock, requireNonNull(series.get(shock))));
        new TreeMap<>(series).forEach(byShock::putIfAbsent);
        byShock.values().removeIf(years -> years.size() == 0);
    }

    /** It has growth assets only if the history has cash to measure them against. */
    public static MarketRecord of(History history) {
        Map<String, YearlySeries> series = new TreeMap<>();
        Map.of(
                        History.LONG_YIELD,
                        Snapshot.NOMINAL,
                        History.REAL_YIELD,
                        Snapshot.REAL,
                        History.CREDIT_SPREAD,
                        Snapshot.CREDIT)
                .forEach((name, shock) -> column(history, name).ifPresent(levels -> series.put(shock, levels)));
        YearlySeries inflation = column(history, History.INFLATION).orElseThrow();
        series.put(Snapshot.INFLATION, inflation.map(Math::log1p));
        column(history, History.WAGE_GROWTH).ifPresent(wages -> series.put(Market.WAGES, excess(wages, inflation)));
        column(history, Investment.CASH)
                .ifPresent(cash -> history.assets().stream()
                        .filter(asset -> !BONDS.contains(asset) && !NOT_ASSETS.contains(asset))
                        .forEach(asset ->
                                series.put(asset, excess(column(history, asset).orElseThrow(), cash))));
        return new MarketRecord(series);
    }

    /** From snapshots of one currency, oldest first, with yields at a term in years. */
    public static MarketRecord of(List<Snapshot> snapshots, double yieldTerm) {
        return new MarketRecord(new YearEnds(snapshots, yieldTerm).byShock());
    }

    /** With whatever another has and it lacks. */
    public MarketRecord filledFrom(MarketRecord other) {
        Map<String, YearlySeries> both = new TreeMap<>(other.byShock);
        both.putAll(byShock);
        return new MarketRecord(both);
    }

    public MarketRecord keeping(Predicate<String> shock) {
        Map<String, YearlySeries> kept = new TreeMap<>(byShock);
        kept.keySet().removeIf(shock.negate());
        return new MarketRecord(kept);
    }

    /** A rate keeps the level that the first of those years starts from. */
    public MarketRecord between(int first, int last) {
        Map<String, YearlySeries> kept = new TreeMap<>(byShock);
        kept.replaceAll((shock, series) -> series.between(RATES.contains(shock) ? first - 1 : first, last));
        return new MarketRecord(kept);
    }

    public List<String> shocks() {
        return List.copyOf(byShock.keySet());
    }

    public List<String> growthAssets() {
        return byShock.keySet().stream()
                .filter(shock -> !NOT_ASSETS.contains(shock))
                .toList();
    }

    /** The whole years of a shock that it has. For a rate, that takes the levels at both ends. */
    public NavigableSet<Integer> years(String shock) {
        return new TreeSet<>((RATES.contains(shock) ? series(shock).residuals(1) : series(shock))
                .byYear()
                .keySet());
    }

    YearlySeries series(String shock) {
        return byShock.getOrDefault(shock, new YearlySeries(new TreeMap<>()));
    }

    private static YearlySeries excess(YearlySeries returns, YearlySeries over) {
        return returns.combine(over, (own, other) -> Math.log1p(own) - Math.log1p(other));
    }

    private static Optional<YearlySeries> column(History history, String name) {
        return Optional.ofNullable(history.columns().get(name)).map(values -> {
            NavigableMap<Integer, Double> byYear = new TreeMap<>();
            values.forEach(value -> byYear.put(history.firstYear() + byYear.size(), value));
            return new YearlySeries(byYear);
        });
    }
}
