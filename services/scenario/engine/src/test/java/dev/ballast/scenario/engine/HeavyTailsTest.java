package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Sampling;
import dev.ballast.domain.valuation.ModelCheck;
import dev.ballast.fixtures.Markets;
import dev.ballast.fixtures.Sample;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every comparison with a simulation allows four standard errors. */
class HeavyTailsTest {
    private static final int SCENARIOS = 32_768, YEARS = 5;
    private static final HeavyTails TAILS = new HeavyTails(0.2, 3);
    private static final Market PRICING = Markets.usual().with(TAILS).scaled(1, 0);

    @ParameterizedTest
    @CsvSource({
        "INDEPENDENT, 1, 1",
        "INDEPENDENT, 1, 4",
        "ANTITHETIC, 2, 1",
        "ANTITHETIC, 2, 3",
        "SOBOL, 64, 1",
        "SOBOL, 64, 2"
    })
    void everyDeflatedPriceIsAMartingale(Sampling sampling, int group, int stepsPerYear) {
        Market market = Markets.stepping(stepsPerYear).with(TAILS).scaled(1, 0);
        Paths paths = new MarketModel(market)
                .simulate(new Shocks(1, 0, SCENARIOS, sampling, group), YEARS, market.provides());
        double[] deflator = paths.get(Series.DEFLATOR)[YEARS], prices = paths.get(Series.PRICES)[YEARS];
        double[] nominal = market.nominalCurve().orElseThrow().logPrices(paths, YEARS, 12.5),
                real = market.realCurve().logPrices(paths, YEARS, 12.5);

        Map<String, IntToDoubleFunction> worthOne = new TreeMap<>();
        worthOne.put("bond", i -> Math.exp(nominal[i] - Markets.NOMINAL.logPrice(YEARS + 12.5)));
        worthOne.put(
                "linker", i -> prices[i] * Math.exp(real[i] - market.opening().realLogPrice(YEARS + 12.5)));
        market.assets()
                .forEach(asset -> worthOne.put(
                        asset,
                        i -> Stream.of(paths.get(Series.growthOf(asset)))
                                .mapToDouble(year -> year[i])
                                .reduce(1, (a, b) -> a * b)));
        worthOne.forEach((name, payoff) -> {
            Estimate mean = Moments.ofGroups(row(i -> deflator[i] * payoff.applyAsDouble(i)), group)
                    .estimate();
            assertThat(mean.value()).as(name).isCloseTo(1, within(4 * mean.standardError()));
        });
    }

    @Test
    void curvesThatIgnoredTheTailsWouldFailThatTest() {
        Paths paths = simulate(PRICING);
        double[] thin =
                PRICING.with(HeavyTails.NONE).nominalCurve().orElseThrow().logPrices(paths, YEARS, 12.5);

        double[] deflated = row(
                i -> paths.get(Series.DEFLATOR)[YEARS][i] * Math.exp(thin[i] - Markets.NOMINAL.logPrice(YEARS + 12.5)));

        assertThat(Sample.mean(deflated)).isGreaterThan(1 + 10 * Sample.standardError(deflated));
    }

    /** Given which years are turbulent, the integral of the factor is normal, with a variance that is found here by quadrature. */
    @Test
    void theConvexityIsTheMeanOverEveryOrderOfYears() {
        HullWhite rate = new HullWhite(0.05, 0.1, 0);
        double term = 3.5, mean = 0;
        for (int turbulent = 0; turbulent < 1 << 4; turbulent++) {
            double variance = 0;
            for (int slice = 0; slice < 35_000; slice++) {
                double time = (slice + 0.5) / 10_000, multiple = (turbulent >> (int) time & 1) == 1 ? 3 : 1;
                variance += Math.pow(multiple * 0.1 * (1 - Math.exp(-0.05 * (term - time))) / 0.05, 2) / 10_000;
            }
            int count = Integer.bitCount(turbulent);
            mean += Math.pow(0.2, count) * Math.pow(0.8, 4 - count) * Math.exp(variance / 2);
        }

        assertThat(rate.convexity(term, TAILS)).isCloseTo(Math.log(mean), within(1e-9));
    }

    /** A corporate bond's and a linker's drifts are too small for a mean over all years to show. */
    @Test
    void withinEachKindOfYearTheOtherBondsEarnWhatTheyShould() {
        Market wild = Markets.usual().with(new HeavyTails(0.5, 3)).scaled(2, 0);
        Paths paths = simulate(wild);
        double[] deflator = paths.get(Series.DEFLATOR)[1], turbulence = paths.get(Market.TURBULENCE)[0];
        double[] government = wild.nominalCurve().orElseThrow().growth(paths, 0, 7),
                corporate = paths.get(Series.growthOf("corporate_bonds"))[0];
        double[] linked = row(i -> deflator[i] * paths.get(Series.growthOf("index_linked"))[0][i]);

        for (double multiple : new double[] {1, 3}) {
            double[] excess = IntStream.range(0, SCENARIOS)
                    .filter(i -> turbulence[i] == multiple)
                    .mapToDouble(i -> deflator[i] * (corporate[i] - government[i]))
                    .toArray();
            assertThat(Sample.mean(excess)).isCloseTo(0, within(4 * Sample.standardError(excess)));
        }
        assertThat(Sample.mean(linked)).isCloseTo(1, within(4 * Sample.standardError(linked)));
    }

    @Test
    void theBondOptionMatchesASimulationWhereJamshidiansAloneDoesNot() {
        Paths paths = simulate(PRICING);
        BondOption option = new BondOption(PRICING, YEARS, 10);
        double[] bond = PRICING.nominalCurve().orElseThrow().logPrices(paths, YEARS, 10);
        double[] paid =
                row(i -> paths.get(Series.DEFLATOR)[YEARS][i] * Math.max(0, Math.exp(bond[i]) - option.strike()));
        double jamshidian = new BondOption(PRICING.with(HeavyTails.NONE), YEARS, 10).price();

        assertThat(option.price()).isCloseTo(Sample.mean(paid), within(4 * Sample.standardError(paid)));
        assertThat(jamshidian).isLessThan(Sample.mean(paid) - 10 * Sample.standardError(paid));
        assertThat(new BondOption(PRICING.with(new HeavyTails(1 - 1e-12, 3)), YEARS, 10).price())
                .as("when every year is turbulent")
                .isCloseTo(new BondOption(Markets.usual().scaled(3, 0), YEARS, 10).price(), within(1e-10));
    }

    @Test
    void aTurbulentYearMultipliesTheMoveThatTheScenarioWouldHaveHad() {
        Paths thin = simulate(PRICING.with(HeavyTails.NONE)), heavy = simulate(PRICING);
        double[] turbulence = heavy.get(Market.TURBULENCE)[0];

        assertThat(heavy.get(Market.NOMINAL_FACTOR)[1])
                .containsExactly(row(i -> turbulence[i] * thin.get(Market.NOMINAL_FACTOR)[1][i]), within(1e-15));
        assertThat(Sample.mean(turbulence)).isCloseTo(0.8 + 0.2 * 3, within(4 * Sample.standardError(turbulence)));
        assertThat(Sample.deviation(heavy.get(Market.NOMINAL_FACTOR)[1]))
                .isCloseTo(
                        TAILS.overallMultiple() * Sample.deviation(thin.get(Market.NOMINAL_FACTOR)[1]),
                        withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"INDEPENDENT, 1", "ANTITHETIC, 2", "SOBOL, 64"})
    void aScenarioIsTheSameInAnyBatch(Sampling sampling, int group) {
        Set<Series> wanted = Set.of(Series.PRICES);
        double[]
                whole =
                        new MarketModel(PRICING)
                                .simulate(new Shocks(1, 0, 128, sampling, group), YEARS, wanted)
                                .get(Series.PRICES)[YEARS],
                half =
                        new MarketModel(PRICING)
                                .simulate(new Shocks(1, 64, 64, sampling, group), YEARS, wanted)
                                .get(Series.PRICES)[YEARS];

        assertThat(whole).endsWith(half);
    }

    @Test
    void aRunsOwnChecksAreOfTheHeavyTailedModel() {
        List<ModelCheck> checks = new MarketModel(Markets.usual().with(HeavyTails.ASSUMED)).checks(1);

        assertThat(checks)
                .isNotEqualTo(new MarketModel(Markets.usual()).checks(1))
                .allSatisfy(check -> assertThat(check.error())
                        .as(check.name())
                        .isCloseTo(0, within(1e-12 + 4 * requireNonNullElse(check.stdError(), 0.0))));
    }

    private static Paths simulate(Market market) {
        return new MarketModel(market).simulate(new Shocks(1, 0, SCENARIOS), YEARS, market.provides());
    }

    private static double[] row(IntToDoubleFunction value) {
        return IntStream.range(0, SCENARIOS).mapToDouble(value).toArray();
    }
}
