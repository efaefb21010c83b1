package dev.ballast.scenario.engine;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.Sample;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WilkieModelTest {
    @Test
    void everySeriesMatchesAPlainImplementationOnTheSameDraws() {
        int scenarios = 20, years = 40;
        Paths paths = simulate(Wilkie.standard(), scenarios, years);

        for (int scenario = 0; scenario < scenarios; scenario++) {
            PlainWilkie plain = new PlainWilkie();
            DoubleSupplier normal = drawsOf(scenario);
            for (int year = 0; year < years; year++) {
                Map<Series, Double> expected = plain.step(normal);
                for (Series series : expected.keySet()) {
                    int row = series.kind() == Series.Kind.LEVEL ? year + 1 : year;
                    assertThat(paths.get(series)[row][scenario])
                            .as("%s in year %d", series, year)
                            .isCloseTo(expected.get(series), withinPercentage(1e-10));
                }
            }
        }
    }

    @Test
    void withoutShocksTheEconomyKeepsToItsMeans() {
        Paths paths = simulate(
                new Wilkie(Stream.of(WilkieParameter.values())
                        .filter(parameter -> parameter.role() == WilkieParameter.Role.VOLATILITY)
                        .collect(toMap(parameter -> parameter, parameter -> 0.0))),
                1,
                30);
        double dividendYield = 0.0375 * Math.exp(1.8 * 0.047);

        assertThat(paths.get(Series.PRICES)[30][0]).isCloseTo(Math.exp(30 * 0.047), within(1e-12));
        assertThat(paths.get(Series.WAGES)[30][0]).isCloseTo(Math.exp(30 * 0.063), within(1e-12));
        assertThat(growth(paths, Wilkie.EQUITY, 29)[0]).isCloseTo(Math.exp(0.063) * (1 + dividendYield), within(1e-12));
        assertThat(growth(paths, Wilkie.BONDS, 29)[0]).isCloseTo(1.0775, within(1e-12));
        assertThat(growth(paths, Wilkie.INDEX_LINKED, 29)[0]).isCloseTo(Math.exp(0.047) * 1.04, within(1e-12));
    }

    /** The tolerances are those of docs/published-figures.md. */
    @Test
    void firstYearReturnsMatchNgwiraSection832() {
        Paths paths = simulate(Wilkie.standard(), 100_000, 1);
        double[] equity = growth(paths, Wilkie.EQUITY, 0), bonds = growth(paths, Wilkie.BONDS, 0);
        double cash = growth(paths, Wilkie.CASH, 0)[0];
        double[] market = IntStream.range(0, equity.length)
                .mapToDouble(i -> 0.56 * equity[i] + 0.44 * bonds[i])
                .toArray();

        assertThat(Sample.mean(equity)).isCloseTo(1.1264, within(0.0044));
        assertThat(Sample.mean(bonds)).isCloseTo(1.07641, within(0.002));
        assertThat(cash).isCloseTo(1.0616, within(0.00005));
        // The thesis's 0.128 is not reproduced. This is the reference, to four combined errors.
        assertThat(Sample.deviation(market)).isCloseTo(0.1255, within(0.0012));
        assertThat(tangencyWeight(equity, bonds, cash)).isCloseTo(0.56, within(0.1));
    }

    @Test
    void firstYearMeansAreWithinFourErrorsOfTheReference() {
        Paths paths = simulate(Wilkie.standard(), 100_000, 1);
        double[] equity = growth(paths, Wilkie.EQUITY, 0), bonds = growth(paths, Wilkie.BONDS, 0);

        assertThat(Sample.mean(equity)).isCloseTo(1.1256, within(4 * Math.hypot(0.0002, Sample.standardError(equity))));
        assertThat(Sample.mean(bonds)).isCloseTo(1.07664, within(4 * Math.hypot(0.00008, Sample.standardError(bonds))));
    }

    @Test
    void theConsolsYieldStopsAtItsFloor() {
        Paths deflation = simulate(new Wilkie(Map.of(WilkieParameter.QMU, -0.03)), 200, 30);

        assertThat(Stream.of(deflation.get(Series.LONG_YIELD))
                        .flatMapToDouble(DoubleStream::of)
                        .min())
                .hasValue(0.005);
    }

    private static double tangencyWeight(double[] equity, double[] bonds, double cash) {
        double equityPremium = Sample.mean(equity) - cash, bondPremium = Sample.mean(bonds) - cash;
        double shared = Sample.covariance(equity, bonds);
        double inEquity = equityPremium * Sample.covariance(bonds, bonds) - bondPremium * shared;
        double inBonds = bondPremium * Sample.covariance(equity, equity) - equityPremium * shared;
        return inEquity / (inEquity + inBonds);
    }

    private static Paths simulate(Wilkie economy, int scenarios, int years) {
        return new WilkieModel(economy).simulate(new Shocks(1, 0, scenarios), years, economy.provides());
    }

    private static double[] growth(Paths paths, String asset, int year) {
        return paths.get(Series.growthOf(asset))[year];
    }

    private static DoubleSupplier drawsOf(int scenario) {
        Shocks shocks = new Shocks(1, scenario, 1);
        return () -> {
            double[] draw = new double[1];
            shocks.draw(1, draw);
            return draw[0];
        };
    }
}
