package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;

/** Steps the market's state through the years, and works out from it the series that are wanted. */
final class MarketModel implements ScenarioModel {
    private final Market market;
    private final MarketStep step;
    private final RealMatrix yearsCovariance;

    MarketModel(Market market) {
        this.market = market;
        step = new MarketStep(market, 1.0 / market.stepsPerYear());
        yearsCovariance = step.covarianceAfter(market.stepsPerYear());
    }

    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        double[][][] states = new double[step.size()][years + 1][];
        double[][] state = new double[step.size()][shocks.scenarios()];
        double[][] turbulence = turbulence(shocks, years);
        for (int year = 0; year <= years; year++) {
            for (int part = 0; part < state.length; part++) {
                states[part][year] = state[part].clone();
            }
            for (int substep = 0; year < years && substep < market.stepsPerYear(); substep++) {
                step.advance(state, shocks, turbulence[year]);
            }
        }
        Map<Series, IntFunction<double[]>> rows =
                new MarketSeries(market, states, turbulence, yearsCovariance).byName();
        return Paths.of(wanted.stream()
                .collect(toMap(
                        series -> series,
                        series -> IntStream.range(0, series.rows(years))
                                .mapToObj(requireNonNull(rows.get(series)))
                                .toArray(double[][]::new))));
    }

    @Override
    public List<ModelCheck> checks(long seed) {
        return new MarketChecks(market, seed).all();
    }

    /** By year and then by scenario, the multiple of every volatility. Its draws are apart, so ordinary years stay as they were. */
    private double[][] turbulence(Shocks shocks, int years) {
        double[][] multiples = new double[years][shocks.scenarios()];
        Stream.of(multiples).forEach(year -> Arrays.fill(year, 1));
        HeavyTails tails = market.heavyTails();
        if (tails.exist()) {
            Shocks own = shocks.apart(Shocks.Purpose.TURBULENCE);
            for (double[] year : multiples) {
                boolean[] turbulent = own.drawEvents(tails.chance());
                Arrays.setAll(year, i -> turbulent[i] ? tails.multiple() : 1);
            }
        }
        return multiples;
    }
}
