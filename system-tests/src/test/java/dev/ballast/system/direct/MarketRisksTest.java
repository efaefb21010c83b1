package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.stored.figures.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hedges, stresses and value at risk, against closed forms and against running the study again. */
class MarketRisksTest {
    private static final double OWED = 1000 * Math.exp(-0.8);
    private static final String HALF = "half hedged";

    @TempDir
    Path folder;

    @Test
    void stressesOfOnePaymentAreTheirClosedForms() throws IOException {
        Result result = onePayment(
                "scheme.indexation={ index: prices, assumed: { curve: inflation } }",
                "economy.bond_portfolios={ linkers: { kind: index_linked, duration: 10 } }",
                "fund.investment.weights={ equity: 0.5, linkers: 0.5 }");

        assertThat(value(result, "", 0, "liability")).isCloseTo(OWED, within(1e-9));
        assertThat(value(result, "", 0, "stress.rates"))
                .isCloseTo(200 * Math.expm1(0.1) - OWED * Math.expm1(0.2), within(1e-9));
        assertThat(value(result, "", 0, "stress.inflation"))
                .isCloseTo(200 * Math.expm1(0.05) - OWED * Math.expm1(0.1), within(1e-9));
        assertThat(value(result, "", 0, "stress.equities")).isCloseTo(-50, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"rates, 3%, 3%, 100%", "inflation, 4%, 3.5%, 100%", "longevity, 4%, 3%, 90%"})
    void aStressOfMembersIsNearAFreshValuation(String stress, String nominal, String inflation, String deaths) {
        Result base = members("4%", "3%", "100%");

        assertThat(value(base, HALF, 0, "stress." + stress))
                .isCloseTo(
                        value(base, "", 0, "liability")
                                - value(members(nominal, inflation, deaths), "", 0, "liability"),
                        withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bonds", "index_linked"})
    void aBondOfTheSameTermMatchesAPaymentInEveryScenario(String asset) throws IOException {
        Result result = onePayment(
                "scheme.indexation="
                        + (asset.equals("bonds")
                                ? "{ index: none, assumed: 0 }"
                                : "{ index: prices, assumed: { curve: inflation } }"),
                "economy.bond_portfolios={ bonds: { duration: 20 } }",
                "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { " + asset + ": 1 } } }");

        assertMatched(result);
    }

    @Test
    void soDoesAFullHedgeOnCash() throws IOException {
        assertMatched(
                onePayment(
                        "scheme.indexation={ index: prices, assumed: { curve: inflation } }",
                        "fund={ opening_funding_level: 1, investment: { rule: liability_hedge, rates: 1, inflation: 1, leverage: 3, weights: { cash: 1 } } }"));
    }

    /**
     * The pool is a fifth of the bond that is hedged, so it is gone once the bond has grown by four fifths as much as cash. That is
     * the first passage of a Brownian motion with a drift, to a barrier that daily testing moves a little away.
     */
    @Test
    void collateralRunsOutAsOftenAsTheClosedFormSays() throws IOException {
        Result result = onePayment(
                "simulation.scenarios=40000",
                "economy.risk_premia=false",
                "fund.investment={ rule: liability_hedge, rates: 1, inflation: 0, leverage: 5, weights: { equity: 1 } }");
        double a = 0.03, sigma = 0.009, sensitivity = -Math.expm1(-19 * a) / a;
        double deviation = sensitivity * sigma * Math.sqrt(-Math.expm1(-2 * a) / (2 * a));
        double mean = -deviation * deviation / 2 - sensitivity * Math.pow(sigma / a * Math.expm1(-a), 2) / 2;
        double barrier = Math.log(0.8) - 0.5826 * deviation / Math.sqrt(252);
        Figure chance = Examples.find(result, "", 1, "collateral_exhaustion_probability")
                .orElseThrow();

        assertThat(value(result, "", 0, "collateral_headroom")).isCloseTo(-Math.log(0.8) / 20, within(1e-10));
        assertThat(chance.value())
                .isCloseTo(
                        new NormalDistribution(mean, deviation).cumulativeProbability(barrier)
                                + Math.exp(2 * mean * barrier / (deviation * deviation))
                                        * new NormalDistribution(-mean, deviation).cumulativeProbability(barrier),
                        within(4 * chance.stdError()));
    }

    /** The simulation has no longevity risk, and its assets are lognormal, which thins the tail of losses. */
    @Test
    void valueAtRiskIsNearTheSimulatedOneAndItsPartsSumToIt() {
        Result result = Examples.direct(Examples.load(
                Examples.MARKET_WATCH,
                "simulation={ scenarios: 20000, years: 1 }",
                "report=",
                "stresses.longevity_volatility=0"));
        double whole = value(result, HALF, 0, "value_at_risk");
        double middleDeficit = (1 - value(result, HALF, 1, "funding_level_p50")) * value(result, "", 0, "liability");

        assertThat(whole)
                .isCloseTo(value(result, HALF, 1, "deficit_value_at_risk") - middleDeficit, withinPercentage(10));
        assertThat(Stream.of("rates", "inflation", "credit", "equities", "longevity")
                        .mapToDouble(factor -> value(result, HALF, 0, "value_at_risk." + factor))
                        .sum())
                .isCloseTo(whole, withinPercentage(1e-10));
    }

    @Test
    void exportedScenariosGiveTheSameFiguresWhenImported() throws IOException {
        String few = "simulation.scenarios=150";
        Path exported = Files.writeString(
                folder.resolve("set.csv"),
                Invocation.of("scenarios", Examples.CASH_FLOWS, "--set", few)
                        .succeeded()
                        .out());

        assertThat(Examples.direct(Examples.load(
                                Examples.CASH_FLOWS, few, "economy={ model: imported, files: '" + exported + "' }"))
                        .figures())
                .isEqualTo(
                        Examples.direct(Examples.load(Examples.CASH_FLOWS, few)).figures());
    }

    @Test
    void estimatedParametersPasteIntoAStudy() throws IOException {
        String estimates = Invocation.of("market", "estimate", Checkout.publishedData("history/histretSP.xls"))
                .succeeded()
                .out();
        Path study = Examples.singlePayment(folder);
        Files.writeString(study, Files.readString(study).replace("scheme:", estimates.indent(2) + "scheme:"));

        assertThat(Invocation.of("run", study, "--direct", "--set", "fund.investment.weights={ gold: 1 }")
                        .succeeded()
                        .words())
                .contains("All 14 pass");
    }

    private static void assertMatched(Result result) {
        assertThat(result.strategies().get(0).samplePaths())
                .isNotEmpty()
                .allSatisfy(path -> assertThat(path.get(1)).isCloseTo(1, within(1e-12)));
        assertThat(value(result, "", 0, "value_at_risk")).isCloseTo(0, within(1e-9));
    }

    private static Result members(String nominal, String inflation, String deaths) {
        return Examples.direct(Examples.load(
                Examples.MARKET_WATCH,
                "simulation={ scenarios: 2, years: 1 }",
                "report=",
                "economy.snapshot={ nominal: " + nominal + ", inflation: " + inflation + ", compounding: continuous }",
                "scheme.bases.funding.mortality.scale=" + deaths,
                "fund.investment={ rule: constant_mix, weights: { cash: $hedged, equity: rest } }"));
    }

    private Result onePayment(String... settings) throws IOException {
        return Examples.direct(Examples.load(Examples.singlePayment(folder), settings));
    }

    private static double value(Result result, String strategy, int year, String measure) {
        return Examples.find(result, strategy, year, measure).orElseThrow().value();
    }
}
