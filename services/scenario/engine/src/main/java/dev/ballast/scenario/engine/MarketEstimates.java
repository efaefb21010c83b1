package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.market.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/**
 * The market economy's parameters, estimated from a yearly history. Whatever the history has no column for is left out.
 *
 * <p>A yield's persistence and surprises come from regressing it on its last value, and are those of Hull–White's rate at a
 * stated term. A growth asset's premium is its mean return over cash, as a force.
 */
public final class MarketEstimates {
    /** Sampling alone can make a yield look as if it never reverts. */
    private static final double SLOWEST_REVERSION = 0.005, FASTEST_REVERSION = 3;

    private static final Set<String> BONDS = Set.of(Investment.CASH, "bonds", "corporate_bonds", "index_linked");

    private final History history;
    private final Map<String, HullWhite> rates = new LinkedHashMap<>();
    private final Map<String, Market.Growth> growth = new LinkedHashMap<>();
    private final Map<String, RealVector> surprises = new LinkedHashMap<>();

    /** Takes the term, in years, of the history's long and real yields. */
    public MarketEstimates(History history, double yieldTerm) {
        this.history = history;
        column(History.LONG_YIELD).ifPresent(yields -> addRate(Snapshot.NOMINAL, yields, yieldTerm));
        column(History.REAL_YIELD).ifPresent(yields -> addRate(Snapshot.REAL, yields, yieldTerm));
        column(History.CREDIT_SPREAD).ifPresent(spreads -> addRate(Snapshot.CREDIT, spreads, 0));
        RealVector inflation = column(History.INFLATION).orElseThrow().map(Math::log1p);
        surprises.put(Snapshot.INFLATION, residuals(inflation, persistence(inflation)));
        column(History.WAGE_GROWTH)
                .ifPresent(
                        wages -> addGrowth(Market.WAGES, wages.map(Math::log1p).subtract(inflation)));
        column(Investment.CASH)
                .ifPresent(cash -> history.assets().stream()
                        .filter(asset -> !BONDS.contains(asset))
                        .forEach(asset -> addGrowth(
                                asset,
                                column(asset).orElseThrow().map(Math::log1p).subtract(cash.map(Math::log1p)))));
    }

    /** By the name of their shock. No price of risk is estimated. */
    public Map<String, HullWhite> rates() {
        return rates;
    }

    /** Growth assets by name, and wages. */
    public Map<String, Market.Growth> growth() {
        return growth;
    }

    public double inflationVolatility() {
        return deviation(requireNonNull(surprises.get(Snapshot.INFLATION)));
    }

    /** With no real yields, real rates are tied to everything else through nominal rates, which keeps the whole set possible. */
    public List<Correlations.Pair> correlations() {
        List<Correlations.Pair> observed = observedCorrelations();
        Stream<Correlations.Pair> throughNominal = observed.stream()
                .filter(pair -> pair.first().equals(Snapshot.NOMINAL) && !rates.containsKey(Snapshot.REAL))
                .map(pair -> new Correlations.Pair(
                        Snapshot.REAL, pair.second(), Correlations.USUAL_NOMINAL_REAL * pair.value()));
        return Stream.concat(observed.stream(), throughNominal).toList();
    }

    /** Between every two shocks that vary. */
    private List<Correlations.Pair> observedCorrelations() {
        List<String> names = surprises.keySet().stream()
                .filter(name -> deviation(requireNonNull(surprises.get(name))) > 1e-12)
                .toList();
        return names.stream()
                .flatMap(first -> names.subList(names.indexOf(first) + 1, names.size()).stream()
                        .map(second -> new Correlations.Pair(
                                first,
                                second,
                                requireNonNull(surprises.get(first)).cosine(requireNonNull(surprises.get(second))))))
                .toList();
    }

    /**
     * With {@code phi} the yield's persistence, the reversion is {@code a = -ln(phi)} a year, within its limits. The
     * volatility is {@code sd(residuals) / (sqrt((1 - exp(-2a)) / (2a)) * B(n) / n)}, since a yield of term {@code n}
     * moves by {@code B(n) / n} of the short rate's move. At term 0 that factor is 1.
     */
    private void addRate(String shock, RealVector levels, double term) {
        double persistence = persistence(levels);
        double reversion = Math.min(
                FASTEST_REVERSION, Math.max(SLOWEST_REVERSION, -Math.log(Math.max(persistence, Double.MIN_NORMAL))));
        HullWhite unit = new HullWhite(reversion, 1, 0);
        surprises.put(shock, residuals(levels, persistence));
        rates.put(
                shock,
                new HullWhite(
                        reversion,
                        deviation(residuals(levels, persistence))
                                / unit.deviation(1)
                                / (term == 0 ? 1 : unit.sensitivity(term) / term),
                        0));
    }

    /** From yearly log returns in excess of cash, or of prices for wages: {@code premium = mean + sd^2 / 2}. */
    private void addGrowth(String shock, RealVector excess) {
        surprises.put(shock, residuals(excess, 0));
        double volatility = deviation(centred(excess));
        growth.put(shock, new Market.Growth(mean(excess) + volatility * volatility / 2, volatility));
    }

    private Optional<RealVector> column(String name) {
        return Optional.ofNullable(history.columns().get(name))
                .map(values -> MatrixUtils.createRealVector(
                        values.stream().mapToDouble(Double::doubleValue).toArray()));
    }

    /** The least-squares slope of {@code x(t)} on {@code x(t - 1)}, with an intercept. */
    private static double persistence(RealVector values) {
        RealVector before = centred(values.getSubVector(0, values.getDimension() - 1));
        return before.getNorm() == 0
                ? 0
                : before.dotProduct(values.getSubVector(1, values.getDimension() - 1)) / before.dotProduct(before);
    }

    /** {@code x(t) - persistence * x(t - 1)} from the second year on, less its mean. */
    private static RealVector residuals(RealVector values, double persistence) {
        int steps = values.getDimension() - 1;
        return centred(values.getSubVector(1, steps).combine(1, -persistence, values.getSubVector(0, steps)));
    }

    private static RealVector centred(RealVector values) {
        return values.mapSubtract(mean(values));
    }

    private static double mean(RealVector values) {
        return DoubleStream.of(values.toArray()).average().orElseThrow();
    }

    private static double deviation(RealVector centred) {
        return centred.getNorm() / Math.sqrt(centred.getDimension() - 1.0);
    }
}
