package dev.ballast.domain.economy;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An economy fitted to today's market: Jarrow and Yildirim's (2003) nominal rates, real rates and prices, with a credit
 * spread, wages and growth assets.
 *
 * @param credit the spread reverts to where it opens, and its price of risk is the share of it that defaults do not take
 * @param growth assets by name
 * @param bonds portfolios by name
 * @param extrapolation for the nominal curve, or null for a flat forward rate
 */
public record Market(
        MarketState opening,
        HullWhite nominal,
        HullWhite real,
        double inflationVolatility,
        HullWhite credit,
        Growth realWages,
        Map<String, Growth> growth,
        Map<String, Bond> bonds,
        Correlations correlations,
        HeavyTails heavyTails,
        int stepsPerYear,
        @Nullable SmithWilson extrapolation)
        implements Economy {
    public static final String WAGES = "wages";

    public static final Series NOMINAL_FACTOR = new Series("nominal_factor", Series.Kind.LEVEL);
    public static final Series REAL_FACTOR = new Series("real_factor", Series.Kind.LEVEL);
    public static final Series CREDIT_SPREAD = new Series("credit_spread", Series.Kind.LEVEL);

    /** What every volatility is multiplied by throughout a year. Only a market with heavy tails has it. */
    public static final Series TURBULENCE = new Series("turbulence", Series.Kind.FLOW);

    public static final int LONG_TERM = 20;

    /** The terms whose spot rates are series of their own, for export. */
    public static final List<Integer> QUOTED_TERMS = List.of(1, 5, 10, 30, 50);

    /**
     * A lognormal index, whose log grows each year by {@code premium - volatility^2 / 2 + volatility Z} more than that
     * of cash, or of prices for wages. {@code Z} is a standard normal.
     */
    public record Growth(double premium, double volatility) {}

    /** Zero-coupon bonds of one term, sold after a year and bought afresh. */
    public record Bond(Kind kind, double duration) {
        public enum Kind {
            NOMINAL,
            INDEX_LINKED,
            CORPORATE
        }
    }

    public Market {
        growth = Collections.unmodifiableMap(new TreeMap<>(growth));
        bonds = Collections.unmodifiableMap(new TreeMap<>(bonds));
        List<String> names = Stream.concat(shocks(growth.keySet()).stream(), bonds.keySet().stream())
                .toList();
        Require.that(
                Set.copyOf(names).size() == names.size(),
                "An asset has the name of another, or of one of the economy's own rates.",
                "Rename it.");
    }

    public static Series spotOf(String curve, int term) {
        return new Series(curve + "_spot_" + term, Series.Kind.LEVEL);
    }

    /** The names under which shocks are correlated. */
    public static List<String> shocks(Set<String> growthAssets) {
        return Stream.concat(
                        Stream.of(Snapshot.NOMINAL, Snapshot.REAL, Snapshot.INFLATION, Snapshot.CREDIT, WAGES),
                        growthAssets.stream())
                .toList();
    }

    public Market with(HeavyTails tails) {
        return new Market(
                opening,
                nominal,
                real,
                inflationVolatility,
                credit,
                realWages,
                growth,
                bonds,
                correlations,
                tails,
                stepsPerYear,
                extrapolation);
    }

    public Market from(MarketState other) {
        return new Market(
                other,
                nominal,
                real,
                inflationVolatility,
                credit,
                realWages,
                growth,
                bonds,
                correlations,
                heavyTails,
                stepsPerYear,
                extrapolation);
    }

    /** With every volatility times one factor, and every risk premium times another. Both at 1 change nothing. */
    public Market scaled(double volatilities, double premia) {
        UnaryOperator<HullWhite> rate =
                own -> new HullWhite(own.reversion(), volatilities * own.volatility(), premia * own.priceOfRisk());
        Map<String, Growth> assets = new TreeMap<>(growth);
        assets.replaceAll((name, own) -> new Growth(premia * own.premium(), volatilities * own.volatility()));
        return new Market(
                opening,
                rate.apply(nominal),
                rate.apply(real),
                volatilities * inflationVolatility,
                rate.apply(credit),
                new Growth(realWages.premium(), volatilities * realWages.volatility()),
                assets,
                bonds,
                correlations,
                heavyTails,
                stepsPerYear,
                extrapolation);
    }

    @Override
    public List<String> assets() {
        return Stream.concat(growth.keySet().stream(), bonds.keySet().stream()).toList();
    }

    @Override
    public Set<Series> provides() {
        Set<Series> series = new TreeSet<>(curveSeries());
        series.addAll(Set.of(Series.PRICES, Series.WAGES, Series.LONG_YIELD, Series.REAL_YIELD, Series.DEFLATOR));
        assets().forEach(asset -> series.add(Series.growthOf(asset)));
        QUOTED_TERMS.forEach(
                term -> series.addAll(Set.of(spotOf(Snapshot.NOMINAL, term), spotOf(Snapshot.REAL, term))));
        if (heavyTails.exist()) {
            series.add(TURBULENCE);
        }
        return series;
    }

    /** The bank account prices payments only in a world with no risk premia. */
    @Override
    public boolean hasDeflators() {
        return Stream.of(nominal, real, credit).allMatch(rate -> rate.priceOfRisk() == 0)
                && growth.values().stream().allMatch(asset -> asset.premium() == 0);
    }

    @Override
    public LongRun longRun() {
        double inflation = opening.inflation().spot(LONG_TERM);
        return new LongRun(
                inflation, inflation + realWages.premium(), opening.nominal().spot(LONG_TERM));
    }

    @Override
    public Optional<AffineCurve> nominalCurve() {
        return Optional.of(nominal.fittedTo(opening.nominal()::logPrice, NOMINAL_FACTOR, heavyTails));
    }

    /**
     * In years, how far a nominal bond's log price falls behind cash over a year, for each unit that the short rate's surprise has
     * reached by its end: {@code B(term - 1)}.
     */
    public double nominalDuration(double term) {
        return nominal.sensitivity(Math.max(0, term - 1));
    }

    /** An index-linked bond's sensitivity to the real short rate half way through that year: {@code B(term - 1/2)}. */
    public double realDuration(double term) {
        return real.sensitivity(Math.max(0, term - 0.5));
    }

    public AffineCurve realCurve() {
        return real.fittedTo(opening::realLogPrice, REAL_FACTOR, heavyTails);
    }

    @Override
    public Set<Series> curveSeries() {
        return Set.of(NOMINAL_FACTOR, REAL_FACTOR, CREDIT_SPREAD);
    }
}
