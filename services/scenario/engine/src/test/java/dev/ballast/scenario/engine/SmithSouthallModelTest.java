package dev.ballast.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.SmithSouthall;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.Sample;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values are those of a separate implementation, and published ones are from Ngwira (2004) chapter 7. */
class SmithSouthallModelTest {
    private static final SmithSouthall STANDARD = SmithSouthall.STANDARD;
    private static final int SCENARIOS = 30_000, YEARS = 15;
    private static final Paths PATHS = simulate(STANDARD, SCENARIOS, YEARS);

    @Test
    void openingBondPricesMatchTheReference() {
        Paths withEquityAsPrices =
                simulate(new SmithSouthall(STANDARD.cash(), STANDARD.equity(), STANDARD.equity(), 1, 0), 1, 1);

        assertThat(Stream.of(
                                PATHS.get(Series.LONG_YIELD),
                                PATHS.get(Series.REAL_YIELD),
                                withEquityAsPrices.get(Series.REAL_YIELD))
                        .mapToDouble(yields -> Math.pow(1 + yields[0][0], -20))
                        .toArray())
                .containsExactly(new double[] {0.388235, 0.715376, 0.683912}, within(5e-7));
    }

    @ParameterizedTest
    @CsvSource({"equity, 1", "equity, 15", "bonds, 1", "bonds, 15", "cash, 15", "index_linked, 15"})
    void everyDeflatedAssetIsAMartingale(String asset, int years) {
        double[] deflated = IntStream.range(0, SCENARIOS)
                .mapToDouble(i -> Stream.of(PATHS.get(Series.growthOf(asset)))
                        .limit(years)
                        .mapToDouble(year -> year[i])
                        .reduce(PATHS.get(Series.DEFLATOR)[years][i], (a, b) -> a * b))
                .toArray();

        assertThat(Sample.mean(deflated)).isCloseTo(1, within(4 * Sample.standardError(deflated)));
        assertThat(Sample.standardError(deflated)).isLessThan(0.02);
    }

    @Test
    void ratesAreAlwaysPositive() {
        assertThat(Stream.of(PATHS.get(Series.growthOf("cash")))
                        .flatMapToDouble(DoubleStream::of)
                        .min()
                        .orElseThrow())
                .isGreaterThan(1);
        assertThat(Stream.of(PATHS.get(Series.REAL_YIELD))
                        .flatMapToDouble(DoubleStream::of)
                        .min()
                        .orElseThrow())
                .isPositive();
    }

    @Test
    void equitiesHaveThePublishedVolatilityAndPremium() {
        double[] equity = logs(PATHS.get(Series.growthOf("equity"))[0]);

        assertThat(Sample.deviation(equity)).isCloseTo(0.2, within(0.005 + 3 * 0.2 / Math.sqrt(2 * SCENARIOS)));
        assertThat(Sample.mean(equity) - Math.log(PATHS.get(Series.growthOf("cash"))[0][0]))
                .isCloseTo(0.035, within(0.005));
    }

    @Test
    void theTablesMisprintWouldMakePricesSevenTimesAsVolatile() {
        SmithSouthall.Gauge printed = new SmithSouthall.Gauge(
                0.0157, 20, STANDARD.inflation().lambda(), List.of(0.002906, 0.0003599, -0.006942, 0.000290, 0.0));
        Paths asPrinted =
                simulate(new SmithSouthall(STANDARD.cash(), printed, STANDARD.equity(), 1, 0.015), SCENARIOS, 1);

        assertThat(Sample.deviation(logs(PATHS.get(Series.PRICES)[1]))).isCloseTo(0.0085, within(0.0002));
        assertThat(Sample.deviation(logs(asPrinted.get(Series.PRICES)[1]))).isCloseTo(0.06, within(0.0015));
    }

    private static double[] logs(double[] values) {
        return DoubleStream.of(values).map(Math::log).toArray();
    }

    private static Paths simulate(SmithSouthall economy, int scenarios, int years) {
        return new SmithSouthallModel(economy).simulate(new Shocks(1, 0, scenarios), years, economy.provides());
    }
}
