package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.SmithSouthall;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prices, yields and returns from the three gauges of Smith and Southall's model. A gauge is their word for a unit of
 * account: cash, the price index, or equity.
 */
record SmithSouthallModel(SmithSouthall economy) implements ScenarioModel {
    private static final int TERM = SmithSouthall.BOND_TERM;
    private static final int CHECKED_SCENARIOS = 2048, CHECKED_YEARS = 5;

    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        double[][][] walk = new double[years + 1][SmithSouthall.DIMENSIONS][shocks.scenarios()];
        for (int year = 1; year <= years; year++) {
            for (int dimension = 0; dimension < SmithSouthall.DIMENSIONS; dimension++) {
                double[] before = walk[year - 1][dimension], after = walk[year][dimension];
                shocks.draw(1, after);
                Arrays.setAll(after, i -> before[i] + after[i]);
            }
        }
        GaugePrices cash = new GaugePrices(economy.cash(), walk),
                real = new GaugePrices(economy.inflation(), walk),
                equity = new GaugePrices(economy.equity(), walk);
        Cell prices = (year, i) -> real.deflator(year, i) / cash.deflator(year, i);
        Cell shares = (year, i) -> equity.deflator(year, i) / cash.deflator(year, i);
        Map<Series, Cell> cells = Map.of(
                Series.DEFLATOR,
                cash::deflator,
                Series.PRICES,
                prices,
                Series.WAGES,
                (year, i) ->
                        Math.pow(prices.at(year, i), economy.wageLoading()) * Math.exp(economy.realWageGrowth() * year),
                Series.LONG_YIELD,
                cash::longYield,
                Series.REAL_YIELD,
                real::longYield,
                Series.growthOf(Wilkie.CASH),
                cash::shortGrowth,
                Series.growthOf(Wilkie.BONDS),
                cash::longGrowth,
                Series.growthOf(Wilkie.INDEX_LINKED),
                (year, i) -> real.longGrowth(year, i) * prices.at(year + 1, i) / prices.at(year, i),
                Series.growthOf(Wilkie.EQUITY),
                (year, i) -> equity.shortGrowth(year, i) * shares.at(year + 1, i) / shares.at(year, i));
        return Cell.tabulate(cells, wanted, years, shocks.scenarios());
    }

    /** Every asset, deflated, should average what it cost. */
    @Override
    public List<ModelCheck> checks(long seed) {
        Paths paths = simulate(new Shocks(seed, 0, CHECKED_SCENARIOS), CHECKED_YEARS, economy.provides());
        return economy.assets().stream()
                .map(asset -> {
                    double[] held = paths.get(Series.DEFLATOR)[CHECKED_YEARS].clone();
                    Stream.of(paths.get(Series.growthOf(asset)))
                            .forEach(growth -> Arrays.setAll(held, i -> held[i] * growth[i]));
                    Arrays.setAll(held, i -> held[i] - 1);
                    return ModelCheck.ofAsset(asset, Moments.of(held).estimate());
                })
                .toList();
    }

    /**
     * One gauge along each scenario. The deflated price in year {@code t} of a bond of term {@code n} is the sum of
     * {@code X(t, k)} over terms {@code k >= n}. By Ngwira (2004) eq. 7.14,
     *
     * <p>{@code ln X(t, k) = -(t + k) ln(1 + f) - t |lambda + tau sigma|^2 / 2}
     * {@code + m (m + 1) (6 lambda.sigma + (4 tau + 2k - 1) |sigma|^2) / 12}
     * {@code + sigma.(C(t) - C(t - m)) + (lambda + min(k, tau) sigma).Z(t)},
     *
     * <p>where {@code m = max(0, tau - k)}, {@code Z} is the random walk and {@code C(t)} the sum of its values before
     * {@code t}. From {@code tau} on each term is {@code 1 / (1 + f)} of the last, so the tail is its first term times
     * {@code 1 + 1 / f}.
     */
    private static final class GaugePrices {
        /** Deflated prices by year, then by scenario, at terms of 0, 1, {@code TERM - 1} and {@code TERM} years. */
        private final double[][] now, oneYear, aged, fresh;

        GaugePrices(SmithSouthall.Gauge gauge, double[][][] walk) {
            int years = walk.length, scenarios = walk[0][0].length, tau = gauge.tau();
            now = new double[years][scenarios];
            oneYear = new double[years][scenarios];
            aged = new double[years][scenarios];
            fresh = new double[years][scenarios];
            double crossed = dot(gauge.sigma(), gauge.lambda()), sigmaSquared = dot(gauge.sigma(), gauge.sigma());
            double variance = dot(gauge.lambda(), gauge.lambda()) + 2 * tau * crossed + tau * tau * sigmaSquared;
            // Sigma times C, the sum of the walk's earlier values. Both are taken to be zero before the start.
            double[][] accumulated = new double[years + 1][scenarios];
            for (int year = 0; year < years; year++) {
                double[] onSigma = along(gauge.sigma(), walk[year]),
                        onLambda = along(gauge.lambda(), walk[year]),
                        soFar = accumulated[year];
                Arrays.setAll(accumulated[year + 1], i -> soFar[i] + onSigma[i]);
                double[] sum = new double[scenarios];
                int longest = Math.max(tau, TERM);
                for (int term = longest; term >= 0; term--) {
                    int near = Math.min(term, tau), left = tau - near;
                    double fixed = -(year + term) * Math.log1p(gauge.f())
                            - year * variance / 2
                            + left * (left + 1) / 12.0 * (6 * crossed + (4 * tau + 2 * term - 1) * sigmaSquared)
                            + (term == longest ? Math.log1p(1 / gauge.f()) : 0);
                    double[] earlier = accumulated[Math.max(0, year - left)];
                    for (int i = 0; i < scenarios; i++) {
                        sum[i] += Math.exp(fixed + soFar[i] - earlier[i] + onLambda[i] + near * onSigma[i]);
                    }
                    if (term <= 1 || term == TERM - 1 || term == TERM) {
                        (term == 0 ? now : term == 1 ? oneYear : term == TERM ? fresh : aged)[year] = sum.clone();
                    }
                }
            }
        }

        double deflator(int year, int i) {
            return now[year][i] / now[0][i];
        }

        double longYield(int year, int i) {
            return Math.pow(now[year][i] / fresh[year][i], 1.0 / TERM) - 1;
        }

        double shortGrowth(int year, int i) {
            return now[year][i] / oneYear[year][i];
        }

        /**
         * {@code P(t + 1, TERM - 1) / P(t, TERM)}, by year and term. This is eq. 7.20, corrected so that both prices
         * are of one bond.
         */
        double longGrowth(int year, int i) {
            return aged[year + 1][i] / now[year + 1][i] / (fresh[year][i] / now[year][i]);
        }

        private static double dot(List<Double> first, List<Double> second) {
            return IntStream.range(0, first.size())
                    .mapToDouble(i -> first.get(i) * second.get(i))
                    .sum();
        }

        private static double[] along(List<Double> direction, double[][] walk) {
            double[] total = new double[walk[0].length];
            for (int dimension = 0; dimension < walk.length; dimension++) {
                double weight = direction.get(dimension);
                double[] row = walk[dimension];
                Arrays.setAll(total, i -> total[i] + weight * row[i]);
            }
            return total;
        }
    }
}
