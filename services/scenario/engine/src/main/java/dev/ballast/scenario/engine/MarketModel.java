package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
        for (int year = 0; year <= years; year++) {
            for (int part = 0; part < state.length; part++) {
                states[part][year] = state[part].clone();
            }
            for (int substep = 0; year < years && substep < market.stepsPerYear(); substep++) {
                step.advance(state, shocks);
            }
        }
        Map<Series, IntFunction<double[]>> rows = new MarketSeries(market, states, yearsCovariance).byName();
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
}
