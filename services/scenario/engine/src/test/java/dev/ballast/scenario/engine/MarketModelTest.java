package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import dev.ballast.fixtures.Markets;
import dev.ballast.fixtures.Sample;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every comparison with a simulation allows four standard errors. */
class MarketModelTest {
    private static final int SCENARIOS = 40_000, YEARS = 10;
    private static final Market PRICING = Markets.usual().scaled(1, 0);
    private static final Paths PRICED = simulate(PRICING, SCENARIOS);

    @Test
    void atZeroVolatilityTheInputCurvesComeBack() {
        Paths paths = simulate(Markets.usual().scaled(0, 0), 1);

        // From the fixture by hand: 4% to ten years and 4.75% forward, and inflation of 3.5% to two years and 49/18%
        // forward.
        assertThat(paths.get(Series.DEFLATOR)[10][0]).isCloseTo(Math.exp(-0.4), within(1e-14));
        assertThat(paths.get(Series.PRICES)[10][0]).isCloseTo(Math.exp(0.07 + 8 * 0.49 / 18), within(1e-14));
        assertThat(paths.get(Market.spotOf("nominal", 30))[10][0]).isCloseTo(Math.expm1(0.0475), within(1e-14));
        assertThat(paths.get(Market.spotOf("real", 5))[10][0]).isCloseTo(Math.expm1(0.0475 - 0.49 / 18), within(1e-14));
        for (String asset : PRICING.assets()) {
            assertThat(paths.get(Series.growthOf(asset))[0][0]).as(asset).isCloseTo(Math.exp(0.03), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cash", "bonds", "index_linked", "corporate_bonds", "equity", "property"})
    void withoutPremiaEveryDeflatedAssetIsAMartingale(String asset) {
        double[][] growth = PRICED.get(Series.growthOf(asset));

        assertDeflatedMean(
                PRICED,
                YEARS,
                i -> Stream.of(growth).mapToDouble(year -> year[i]).reduce(1, (a, b) -> a * b),
                1);
    }

    @Test
    void futureCurvesRepriceTodaysBonds() {
        double[] nominal = PRICED.get(Market.spotOf("nominal", 10))[YEARS],
                real = PRICED.get(Market.spotOf("real", 10))[YEARS];

        assertDeflatedMean(PRICED, YEARS, i -> Math.pow(1 + nominal[i], -10), Math.exp(-0.875));
        assertDeflatedMean(
                PRICED,
                YEARS,
                i -> PRICED.get(Series.PRICES)[YEARS][i] * Math.pow(1 + real[i], -10),
                Math.exp(-0.875 + 0.56));
    }

    /** Hull and White (1990) eq. 13, with the option at five years on a bond due at fifteen. */
    @ParameterizedTest
    @ValueSource(doubles = {0.55, 0.63, 0.72})
    void aBondOptionMatchesTheClosedForm(double strike) {
        double toExpiry = Math.exp(-0.03 - 4 * 0.37 / 9), bond = Math.exp(-0.4 - 5 * 0.0475);
        double deviation = 0.012 / 0.05 * (1 - Math.exp(-0.5)) * Math.sqrt((1 - Math.exp(-0.5)) / 0.1);
        double h = Math.log(bond / toExpiry / strike) / deviation + deviation / 2;
        NormalDistribution normal = new NormalDistribution();
        double[] spots = PRICED.get(Market.spotOf("nominal", 10))[5];

        assertDeflatedMean(
                PRICED,
                5,
                i -> Math.max(0, Math.pow(1 + spots[i], -10) - strike),
                bond * normal.cumulativeProbability(h)
                        - strike * toExpiry * normal.cumulativeProbability(h - deviation));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theDistributionDoesNotDependOnTheStep(int stepsPerYear) {
        Paths paths = simulate(Markets.stepping(stepsPerYear), SCENARIOS);
        double[] rate = paths.get(Market.NOMINAL_FACTOR)[YEARS],
                bank =
                        DoubleStream.of(paths.get(Series.DEFLATOR)[YEARS])
                                .map(Math::log)
                                .toArray();
        double b = (1 - Math.exp(-0.5)) / 0.05, tolerance = 400 * Math.sqrt(0.5 / SCENARIOS);

        assertThat(Sample.mean(rate)).isCloseTo(-0.1 * 0.012 * b, within(4 * Sample.standardError(rate)));
        assertThat(Sample.deviation(rate))
                .isCloseTo(0.012 * Math.sqrt((1 - Math.exp(-1)) / 0.1), withinPercentage(tolerance));
        assertThat(Sample.deviation(bank))
                .isCloseTo(0.012 / 0.05 * Math.sqrt(10 - b - 0.05 * b * b / 2), withinPercentage(tolerance));
    }

    @Test
    void negativeRatesWork() {
        Paths paths =
                simulate(PRICING.from(PRICING.opening().with(YieldCurve.flat(-0.01), Markets.INFLATION, 0)), SCENARIOS);

        assertDeflatedMean(paths, YEARS, i -> 1, Math.exp(0.1));
    }

    @Test
    void growthAssetsEarnTheirPremiaWithTheirCorrelation() {
        Paths paths = simulate(Markets.usual(), SCENARIOS);
        Function<String, double[]> excess = asset -> IntStream.range(0, SCENARIOS)
                .mapToDouble(i -> Math.log(paths.get(Series.growthOf(asset))[0][i] * paths.get(Series.DEFLATOR)[1][i]))
                .toArray();

        assertDeflatedMean(paths, 1, i -> paths.get(Series.growthOf("equity"))[0][i], Math.exp(0.04));
        assertThat(Sample.covariance(excess.apply("equity"), excess.apply("property")) / (0.17 * 0.1))
                .isCloseTo(0.5, within(4 * Math.sqrt(1.25 / SCENARIOS)));
    }

    @Test
    void everyRunReportsItsChecks() {
        assertThat(new MarketModel(Markets.usual()).checks(1))
                .allSatisfy(check -> assertThat(check.error())
                        .as(check.name())
                        .isCloseTo(0, within(1e-12 + 4 * requireNonNullElse(check.stdError(), 0.0))))
                .extracting(ModelCheck::name)
                .contains("zero_volatility", "step_size", "bond_option", "negative_rates", "martingale.asset.property");
    }

    private static Paths simulate(Market market, int scenarios) {
        return new MarketModel(market).simulate(new Shocks(1, 0, scenarios), YEARS, market.provides());
    }

    private static void assertDeflatedMean(Paths paths, int year, IntToDoubleFunction payoff, double price) {
        double[] deflator = paths.get(Series.DEFLATOR)[year];
        double[] deflated = IntStream.range(0, deflator.length)
                .mapToDouble(i -> deflator[i] * payoff.applyAsDouble(i))
                .toArray();
        assertThat(Sample.mean(deflated)).isCloseTo(price, within(4 * Sample.standardError(deflated)));
    }
}
