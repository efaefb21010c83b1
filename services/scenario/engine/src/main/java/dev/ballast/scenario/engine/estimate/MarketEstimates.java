package dev.ballast.scenario.engine.estimate;

import static java.util.Objects.requireNonNull;

import dev.ballast.calibration.PossibleCorrelations;
import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.domain.economy.MarketParameters.Kind;
import dev.ballast.domain.market.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The market economy's parameters, estimated from a record. Whatever it has too few years for is left out, and so is every price of risk.
 *
 * <p>A yield's persistence and surprises come from regressing it on its last value, and are those of Hull–White's rate at a
 * stated term. A growth asset's premium is its mean return over cash, as a force.
 */
public final class MarketEstimates {
    public static final int FEWEST_YEARS = 5, YEARS_FOR_A_CORRELATION = 10;

    /** Over fewer, regression finds fast reversion even in a random walk, and the longest yields would hardly move. */
    public static final int YEARS_FOR_A_REVERSION = 30;

    /** Sampling alone can make a yield look as if it never reverts. */
    private static final double SLOWEST_REVERSION = 0.005, FASTEST_REVERSION = 3;

    private final MarketRecord record;
    private final Map<String, YearlySeries> surprises = new LinkedHashMap<>();
    private MarketParameters found = MarketParameters.NONE;

    private MarketEstimates(MarketRecord record) {
        this.record = record;
    }

    /** Takes the term, in years, of the record's nominal and real yields. */
    public static MarketParameters from(MarketRecord record, double yieldTerm) {
        MarketEstimates estimates = new MarketEstimates(record);
        record.shocks().stream()
                .filter(shock -> record.years(shock).size() >= FEWEST_YEARS)
                .forEach(shock -> {
                    switch (shock) {
                        case Snapshot.NOMINAL, Snapshot.REAL -> estimates.addRate(shock, yieldTerm);
                        case Snapshot.CREDIT -> estimates.addRate(shock, 0);
                        case Snapshot.INFLATION -> estimates.addInflation();
                        default -> estimates.addGrowth(shock);
                    }
                });
        return estimates.found.with(estimates.correlations());
    }

    /**
     * With {@code phi} the yield's persistence, the reversion is {@code a = -ln(phi)} a year, within its limits. A short record takes
     * both from the assumed reversion. The volatility is {@code sd(residuals) / (sqrt((1 - exp(-2a)) / (2a)) * B(n) / n)}, since a yield
     * of term {@code n} moves by {@code B(n) / n} of the short rate's move. At term 0 that factor is 1.
     */
    private void addRate(String shock, double term) {
        YearlySeries levels = record.series(shock);
        boolean isLong = record.years(shock).size() >= YEARS_FOR_A_REVERSION;
        double persistence = isLong
                ? levels.persistence()
                : Math.exp(-MarketParameters.ASSUMED.find(shock, Kind.REVERSION).orElseThrow());
        double reversion = Math.min(
                FASTEST_REVERSION, Math.max(SLOWEST_REVERSION, -Math.log(Math.max(persistence, Double.MIN_NORMAL))));
        HullWhite unit = new HullWhite(reversion, 1, 0);
        YearlySeries residuals = levels.residuals(persistence);
        double volatility = residuals.deviation() / unit.deviation(1) / (term == 0 ? 1 : unit.sensitivity(term) / term);
        if (volatility <= HullWhite.MOST_VOLATILITY) {
            found = (isLong ? found.with(shock, Kind.REVERSION, reversion) : found)
                    .with(shock, Kind.VOLATILITY, volatility);
            surprises.put(shock, residuals);
        }
    }

    /** What last year's inflation does not foretell. */
    private void addInflation() {
        YearlySeries inflation = record.series(Snapshot.INFLATION),
                residuals = inflation.residuals(inflation.persistence());
        found = found.with(Snapshot.INFLATION, Kind.VOLATILITY, residuals.deviation());
        surprises.put(Snapshot.INFLATION, residuals);
    }

    /** From yearly log returns in excess of cash, or of prices for wages: {@code premium = mean + sd^2 / 2}. */
    private void addGrowth(String shock) {
        YearlySeries excess = record.series(shock);
        double volatility = excess.deviation();
        found = (shock.equals(Market.WAGES) ? found : found.withAsset(shock))
                .withGrowth(shock, excess.mean() + volatility * volatility / 2, volatility);
        surprises.put(shock, excess.residuals(0));
    }

    /** Pairs from different years, beside the assumed ones, may not all hold at once. They are then moved to the nearest that do. */
    private List<Correlations.Pair> correlations() {
        Correlations estimated = new Correlations(withRealThroughNominal(observed()));
        MarketParameters all = found.with(estimated.pairs()).completed();
        Correlations possible = PossibleCorrelations.nearest(all.correlations(), Market.shocks(all.growthAssets()));
        return possible.equals(all.correlations())
                ? estimated.pairs()
                : possible.pairs().stream()
                        .filter(pair -> estimated.lists(pair.first(), pair.second())
                                || Math.abs(pair.value() - all.correlations().between(pair.first(), pair.second()))
                                        > 5e-4)
                        .toList();
    }

    /** Between every two shocks that vary, over the years that they share. */
    private List<Correlations.Pair> observed() {
        List<String> names = List.copyOf(surprises.keySet());
        List<Correlations.Pair> pairs = new ArrayList<>();
        for (String first : names) {
            for (String second : names.subList(names.indexOf(first) + 1, names.size())) {
                YearlySeries
                        one = requireNonNull(surprises.get(first)).alongside(requireNonNull(surprises.get(second))),
                        other = requireNonNull(surprises.get(second)).alongside(one);
                if (one.size() >= YEARS_FOR_A_CORRELATION && Math.min(one.deviation(), other.deviation()) > 1e-12) {
                    pairs.add(new Correlations.Pair(
                            first, second, one.covariance(other) / one.deviation() / other.deviation()));
                }
            }
        }
        return pairs;
    }

    /** With no real yields, real rates are tied to everything else through their assumed correlation with nominal rates. */
    private static List<Correlations.Pair> withRealThroughNominal(List<Correlations.Pair> observed) {
        if (observed.stream()
                .anyMatch(pair -> List.of(pair.first(), pair.second()).contains(Snapshot.REAL))) {
            return observed;
        }
        double tie = MarketParameters.ASSUMED.correlations().between(Snapshot.NOMINAL, Snapshot.REAL);
        return Stream.concat(
                        observed.stream(),
                        observed.stream()
                                .filter(pair -> pair.first().equals(Snapshot.NOMINAL))
                                .map(pair -> new Correlations.Pair(Snapshot.REAL, pair.second(), tie * pair.value())))
                .toList();
    }
}
