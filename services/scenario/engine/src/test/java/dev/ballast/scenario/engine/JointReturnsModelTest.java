package dev.ballast.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.JointReturns;
import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.Sample;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointReturnsModelTest {
    private static final int SCENARIOS = 50_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void returnsHaveTheStatedMeansVolatilitiesAndCorrelation(boolean lognormal) {
        Paths paths = simulate(lognormal, -0.4);
        double[] equity = paths.get(Series.growthOf("equity"))[1], bonds = paths.get(Series.growthOf("bonds"))[1];
        UnaryOperator<double[]> correlated =
                values -> lognormal ? DoubleStream.of(values).map(Math::log).toArray() : values;

        assertThat(Sample.mean(equity)).isCloseTo(1.08, within(4 * Sample.standardError(equity)));
        assertThat(Sample.deviation(equity)).isCloseTo(0.2, withinPercentage(1.5));
        assertThat(correlation(correlated.apply(equity), correlated.apply(bonds)))
                .isCloseTo(-0.4, within(0.015));
        assertThat(correlation(equity, paths.get(Series.growthOf("equity"))[0])).isCloseTo(0, within(0.018));
    }

    @Test
    void assetsMayMoveAsOne() {
        Paths paths = simulate(false, 1);

        assertThat(correlation(paths.get(Series.growthOf("equity"))[0], paths.get(Series.growthOf("bonds"))[0]))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void theYieldFallsByTheBondsSurpriseOverItsDurationAndStopsAtZero() {
        Paths paths = simulate(false, 0);
        double[][] yields = paths.get(Series.LONG_YIELD), bonds = paths.get(Series.growthOf("bonds"));

        assertThat(yields[2])
                .containsExactly(
                        IntStream.range(0, SCENARIOS)
                                .mapToDouble(i -> Math.max(
                                        0, Math.max(0, 0.01 - (bonds[0][i] - 1.05) / 7.5) - (bonds[1][i] - 1.05) / 7.5))
                                .toArray(),
                        within(1e-15))
                .contains(0);
    }

    @Test
    void mortalitysShocksHaveTheirStatedVariances() {
        Paths lee =
                new MortalityModel(new MortalityRisk(0.02, 0.05, 0, 0, false)).simulate(new Shocks(1, 0, SCENARIOS), 9);
        Paths czernicki =
                new MortalityModel(new MortalityRisk(0, 0, 0.1, 0.001, false)).simulate(new Shocks(1, 0, SCENARIOS), 9);
        double[] last = DoubleStream.of(lee.get(MortalityRisk.MULTIPLIER)[8])
                .map(Math::log)
                .toArray();

        assertThat(Sample.deviation(lee.get(MortalityRisk.TREND)[9])).isCloseTo(0.06, withinPercentage(1.5));
        assertThat(Sample.deviation(last)).isCloseTo(Math.hypot(0.06, 0.05), withinPercentage(1.5));
        assertThat(Sample.mean(czernicki.get(MortalityRisk.MULTIPLIER)[8])).isCloseTo(1, within(0.002));
        assertThat(Sample.deviation(czernicki.get(MortalityRisk.MULTIPLIER)[8])).isCloseTo(0.1, withinPercentage(1.5));
        assertThat(Sample.deviation(czernicki.get(MortalityRisk.ADDITION)[8])).isCloseTo(0.001, withinPercentage(1.5));
    }

    private static double correlation(double[] first, double[] second) {
        return Sample.covariance(first, second) / Sample.deviation(first) / Sample.deviation(second);
    }

    private static Paths simulate(boolean lognormal, double correlation) {
        JointReturns economy = new JointReturns(
                lognormal,
                Map.of("equity", new JointReturns.Asset(0.08, 0.2), "bonds", new JointReturns.Asset(0.05, 0.06)),
                new Correlations(List.of(new Correlations.Pair("equity", "bonds", correlation))),
                0.02,
                0.03,
                0.01,
                new JointReturns.YieldLink("bonds", 7.5));
        return new JointReturnsModel(economy).simulate(new Shocks(1, 0, SCENARIOS), 2, economy.provides());
    }
}
