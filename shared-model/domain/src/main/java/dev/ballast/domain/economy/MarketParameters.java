package dev.ballast.domain.economy;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.Snapshot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any or all of the figures that say how the market economy moves. A study's are laid over a calibration's, and those over the
 * assumed ones.
 *
 * @param growthAssets the shocks that are growth assets
 */
public record MarketParameters(Map<Name, Double> figures, Set<String> growthAssets, Correlations correlations) {
    public static final String EQUITY = "equity";

    public static final MarketParameters NONE = new MarketParameters(Map.of(), Set.of(), new Correlations(List.of()));

    /** Fitted to no market. */
    public static final MarketParameters ASSUMED = NONE.withRate(Snapshot.NOMINAL, 0.03, 0.009, 0.1)
            .withRate(Snapshot.REAL, 0.03, 0.008, 0.1)
            .withRate(Snapshot.CREDIT, 0.3, 0.004, 0.5)
            .with(Snapshot.INFLATION, Kind.VOLATILITY, 0.012)
            .withGrowth(Market.WAGES, 0.0075, 0.01)
            .withAsset(EQUITY)
            .withGrowth(EQUITY, 0.04, 0.17)
            .with(List.of(
                    new Correlations.Pair(Snapshot.NOMINAL, Snapshot.REAL, 0.8),
                    new Correlations.Pair(EQUITY, Snapshot.CREDIT, -0.5)));

    public enum Kind {
        REVERSION,
        /** A rate's price of risk, the share of the credit spread that is earned, or growth beyond cash or prices. */
        PREMIUM,
        VOLATILITY
    }

    public record Name(String shock, Kind kind) {}

    public MarketParameters {
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
        growthAssets = Collections.unmodifiableSet(new TreeSet<>(growthAssets));
    }

    public Optional<Double> find(String shock, Kind kind) {
        return Optional.ofNullable(figures.get(new Name(shock, kind)));
    }

    public MarketParameters with(String shock, Kind kind, double value) {
        return under(new MarketParameters(Map.of(new Name(shock, kind), value), Set.of(), NONE.correlations));
    }

    public MarketParameters with(List<Correlations.Pair> pairs) {
        return under(new MarketParameters(Map.of(), Set.of(), new Correlations(pairs)));
    }

    public MarketParameters withAsset(String name) {
        return under(new MarketParameters(Map.of(), Set.of(name), NONE.correlations));
    }

    public MarketParameters withGrowth(String shock, double premium, double volatility) {
        return with(shock, Kind.PREMIUM, premium).with(shock, Kind.VOLATILITY, volatility);
    }

    /** With another's figures in place of its own. */
    public MarketParameters under(MarketParameters other) {
        Map<Name, Double> all = new LinkedHashMap<>(figures);
        all.putAll(other.figures);
        Set<String> assets = new TreeSet<>(growthAssets);
        assets.addAll(other.growthAssets);
        return new MarketParameters(
                all,
                assets,
                new Correlations(Stream.concat(correlations.pairs().stream(), other.correlations.pairs().stream())
                        .toList()));
    }

    /** With the assumed figure wherever it has none. Any growth asset is assumed to be like equity. */
    public MarketParameters completed() {
        MarketParameters assumed = ASSUMED;
        Market.Growth equity = ASSUMED.growth(EQUITY);
        for (String asset : growthAssets) {
            assumed = assumed.withGrowth(asset, equity.premium(), equity.volatility());
        }
        return assumed.under(this);
    }

    /** The economy that opens from a market, with normal shocks. A bond portfolio takes the place of a growth asset of its name. */
    public Market fittedTo(
            MarketState opening,
            Map<String, Market.Bond> bonds,
            int stepsPerYear,
            @Nullable SmithWilson extrapolation) {
        MarketParameters all = completed();
        Map<String, Market.Growth> assets = new TreeMap<>();
        all.growthAssets.stream()
                .filter(name -> !bonds.containsKey(name))
                .forEach(name -> assets.put(name, all.growth(name)));
        return new Market(
                opening,
                all.rate(Snapshot.NOMINAL),
                all.rate(Snapshot.REAL),
                all.get(Snapshot.INFLATION, Kind.VOLATILITY),
                all.rate(Snapshot.CREDIT),
                all.growth(Market.WAGES),
                assets,
                bonds,
                all.correlations,
                HeavyTails.NONE,
                stepsPerYear,
                extrapolation);
    }

    private MarketParameters withRate(String shock, double reversion, double volatility, double premium) {
        return with(shock, Kind.REVERSION, reversion)
                .with(shock, Kind.VOLATILITY, volatility)
                .with(shock, Kind.PREMIUM, premium);
    }

    private HullWhite rate(String shock) {
        return new HullWhite(get(shock, Kind.REVERSION), get(shock, Kind.VOLATILITY), get(shock, Kind.PREMIUM));
    }

    private Market.Growth growth(String shock) {
        return new Market.Growth(get(shock, Kind.PREMIUM), get(shock, Kind.VOLATILITY));
    }

    private double get(String shock, Kind kind) {
        return requireNonNull(figures.get(new Name(shock, kind)));
    }
}
