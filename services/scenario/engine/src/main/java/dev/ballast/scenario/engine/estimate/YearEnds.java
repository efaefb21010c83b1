package dev.ballast.scenario.engine.estimate;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Yearly series from market data: the last figure of each December.
 *
 * @param snapshots of one currency, oldest first
 * @param yieldTerm in years. A curve whose quotes are all shorter or all longer gives nothing
 */
record YearEnds(List<Snapshot> snapshots, double yieldTerm) {
    Map<String, YearlySeries> byShock() {
        YearlySeries nominal = yields(Snapshot.NOMINAL), real = yields(Snapshot.REAL);
        YearlySeries prices =
                lastInDecember(day -> Optional.ofNullable(day.levels().get(MarketState.priceIndexOf(day.currency()))));
        return Map.of(
                Snapshot.NOMINAL,
                nominal.map(Math::expm1),
                Snapshot.REAL,
                (real.size() > 0
                                ? real
                                : nominal.combine(yields(Snapshot.INFLATION), (rate, inflation) -> rate - inflation))
                        .map(Math::expm1),
                Snapshot.CREDIT,
                lastInDecember(day -> Optional.ofNullable(day.spreads().get(Snapshot.CREDIT))),
                Snapshot.INFLATION,
                prices.map(Math::log).residuals(1));
    }

    /** Continuously compounded. */
    private YearlySeries yields(String name) {
        return lastInDecember(day -> Optional.ofNullable(day.curves().get(name))
                .filter(curve -> curve.terms().get(0) <= yieldTerm
                        && yieldTerm <= curve.terms().get(curve.terms().size() - 1))
                .map(curve -> curve.spot(yieldTerm)));
    }

    private YearlySeries lastInDecember(Function<Snapshot, Optional<Double>> figure) {
        NavigableMap<Integer, Double> byYear = new TreeMap<>();
        snapshots.stream()
                .filter(day -> day.date().getMonth() == Month.DECEMBER)
                .forEach(day -> figure.apply(day)
                        .ifPresent(value -> byYear.put(day.date().getYear(), value)));
        return new YearlySeries(byYear);
    }
}
