package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.JointReturns;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RectangularCholeskyDecomposition;

/** Draws each year's returns together, and moves the long yield with one of them. */
final class JointReturnsModel implements ScenarioModel {
    /** A normal return can be below -100%, and an investment's cannot. */
    private static final double LEAST_GROWTH = 1e-6;

    private final JointReturns economy;
    private final List<String> assets;

    /** A root {@code G} of the correlation matrix {@code G G'}, by asset and then by independent draw. */
    private final double[][] weights;

    JointReturnsModel(JointReturns economy) {
        this.economy = economy;
        assets = economy.assets();
        weights = new RectangularCholeskyDecomposition(
                        MatrixUtils.createRealMatrix(economy.correlations().matrix(assets)), 1e-12)
                .getRootMatrix()
                .getData();
    }

    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        double[][][] draws = new double[years][weights[0].length][shocks.scenarios()];
        Stream.of(draws).flatMap(Stream::of).forEach(row -> shocks.draw(1, row));
        Map<Series, Cell> cells = new HashMap<>();
        assets.forEach(asset -> cells.put(Series.growthOf(asset), growth(asset, draws)));
        double[][] yields = yields(cells, years, shocks.scenarios());
        double[] prices = compounded(economy.inflation(), years), wages = compounded(economy.wageGrowth(), years);
        cells.put(Series.PRICES, (year, i) -> prices[year]);
        cells.put(Series.WAGES, (year, i) -> wages[year]);
        cells.put(Series.LONG_YIELD, (year, i) -> yields[year][i]);
        cells.put(Series.REAL_YIELD, (year, i) -> (1 + yields[year][i]) / (1 + economy.inflation()) - 1);
        return Cell.tabulate(cells, wanted, years, shocks.scenarios());
    }

    /**
     * A year's growth factor, for mean return {@code m} and a standard normal {@code Z}: {@code 1 + m + volatility Z},
     * or if lognormal {@code (1 + m) exp(s Z - s^2 / 2)} with {@code s^2 = ln(1 + (volatility / (1 + m))^2)}.
     */
    private Cell growth(String asset, double[][][] draws) {
        JointReturns.Asset terms = requireNonNull(economy.returns().get(asset));
        double[] own = weights[assets.indexOf(asset)];
        double mean = 1 + terms.mean(), logDeviation = Math.sqrt(Math.log1p(Math.pow(terms.volatility() / mean, 2)));
        return (year, i) -> {
            double shock = 0;
            for (int draw = 0; draw < own.length; draw++) {
                shock += own[draw] * draws[year][draw][i];
            }
            return economy.lognormal()
                    ? mean * Math.exp(logDeviation * (shock - logDeviation / 2))
                    : Math.max(LEAST_GROWTH, mean + terms.volatility() * shock);
        };
    }

    /**
     * {@code y(t + 1) = max(0, y(t) - (return - mean return) / duration)}, by the linked asset's return. Duration is in
     * years.
     */
    private double[][] yields(Map<Series, Cell> growth, int years, int scenarios) {
        double[][] yields = new double[years + 1][scenarios];
        Stream.of(yields).forEach(row -> Arrays.fill(row, economy.longYield()));
        JointReturns.YieldLink link = economy.yieldLink();
        if (link != null) {
            Cell bond = requireNonNull(growth.get(Series.growthOf(link.asset())));
            double expected =
                    1 + requireNonNull(economy.returns().get(link.asset())).mean();
            for (int year = 0; year < years; year++) {
                for (int i = 0; i < scenarios; i++) {
                    yields[year + 1][i] =
                            Math.max(0, yields[year][i] - (bond.at(year, i) - expected) / link.duration());
                }
            }
        }
        return yields;
    }

    private static double[] compounded(double rate, int years) {
        return IntStream.rangeClosed(0, years)
                .mapToDouble(year -> Math.pow(1 + rate, year))
                .toArray();
    }
}
