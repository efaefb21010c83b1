package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.fixtures.Markets;
import dev.ballast.marketrisk.RollForward;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollForwardTest {
    private static final double OWED = 1000 * Math.exp(-0.8);
    private static final LocalDate START = LocalDate.of(2021, 12, 31);

    @TempDir
    Path folder;

    @Test
    void eachCauseOfADaysMovementIsItsClosedForm() throws IOException {
        RollForward roll = watch(
                Examples.singlePayment(folder),
                "scheme.indexation={ index: prices, assumed: { curve: inflation } }",
                "fund.investment.weights={ equity: 0.5, corporate_bonds: 0.5 }");

        DatedValuation.Movement by = roll.next(
                        roll.opening(),
                        new Snapshot(
                                "USD",
                                START,
                                Map.of("nominal", flat(0.05), "inflation", flat(0.035)),
                                Map.of("credit", 0.02),
                                Map.of("equity", 90.0)))
                .valuation()
                .movement();

        assertThat(new double[] {by.time(), by.cashFlows(), by.rates(), by.inflation(), by.credit(), by.growthAssets()})
                .containsExactly(
                        new double[] {
                            0,
                            0,
                            200 * Math.expm1(-0.07) - OWED * Math.expm1(-0.2),
                            -OWED * Math.exp(-0.2) * Math.expm1(0.1),
                            200 * Math.exp(-0.07) * Math.expm1(-0.07),
                            -20
                        },
                        within(1e-9));
    }

    /** Between anniversaries the liability is interpolated, which is out by an eighth of the rate squared at most. */
    @ParameterizedTest
    @ValueSource(ints = {30, 183, 500, 1461})
    void timeAloneUnwindsTheDiscountAndAccruesCashAndContributions(int days) throws IOException {
        RollForward roll = watch(
                Examples.singlePayment(folder), "simulation.years=5", "fund.contributions={ rule: fixed, amount: 10 }");
        double years = days / 365.25;

        DatedValuation day = roll.next(roll.opening(), nominal(days, 0.04)).valuation();

        assertThat(day.liability()).isCloseTo(OWED * Math.exp(0.04 * years), withinPercentage(100 * 0.04 * 0.04 / 7));
        assertThat(day.movement().cashFlows()).isCloseTo(10 * years, withinPercentage(0.1));
        assertThat(day.assets())
                .isCloseTo(400 * Math.exp(0.04 * years) + day.movement().cashFlows(), within(1e-9));
        assertThat(day.held()).containsExactly("inflation", "credit", "cpi");
    }

    @Test
    void aPublishedPriceIndexReplacesTheInflationThatWasExpected() throws IOException {
        RollForward roll = watch(
                Examples.singlePayment(folder), "scheme.indexation={ index: prices, assumed: { curve: inflation } }");
        Checkpoint halfway = roll.next(roll.opening(), nominal(700, 0.04)).checkpoint();

        DatedValuation day = roll.next(
                        halfway, new Snapshot("USD", START.plusDays(1461), Map.of(), Map.of(), Map.of("cpi", 260.0)))
                .valuation();

        assertThat(day.liability()).isCloseTo(OWED * Math.exp(0.16) * 1.3 / Math.exp(0.12), within(1e-9));
    }

    @Test
    void theCausesSumToTheChangeInSurplusWhateverTheMarketDoes() {
        RollForward roll = watch(Examples.MARKET_WATCH, "simulation={ scenarios: 50, years: 5 }", "report=");
        Random random = new Random(1);
        RollForward.Step last =
                roll.next(roll.opening(), new Snapshot("GBP", Markets.TODAY, Map.of(), Map.of(), Map.of("rpi", 400.0)));
        for (int days = 9; days < 1400; days += 1 + random.nextInt(60)) {
            RollForward.Step next = roll.next(
                    last.checkpoint(),
                    new Snapshot(
                            "GBP",
                            Markets.TODAY.plusDays(days),
                            Map.of(
                                    "nominal",
                                    Markets.NOMINAL.shifted(0.01 * random.nextGaussian()),
                                    "real",
                                    flat(0.01 * random.nextGaussian())),
                            Map.of("credit", 0.02 * random.nextDouble()),
                            Map.of("equity", 100 * Math.exp(0.2 * random.nextGaussian()), "rpi", 400.0 + days / 25.0)));

            assertThat(next.valuation().movement().total())
                    .isCloseTo(next.valuation().surplus() - last.valuation().surplus(), within(1e-5));
            last = next;
        }
    }

    @Test
    void aRolledSchemeOfMembersIsNearAFreshValuationOnTheNewCurves() {
        String small = "simulation={ scenarios: 2, years: 1 }";
        RollForward roll = watch(Examples.MARKET_WATCH, small, "report=");
        Result fresh = Examples.direct(Examples.load(
                Examples.MARKET_WATCH,
                small,
                "report=",
                "economy.snapshot={ nominal: 4%, inflation: 3.4%, compounding: continuous }"));

        assertThat(roll.next(
                                roll.opening(),
                                new Snapshot(
                                        "GBP",
                                        Markets.TODAY,
                                        Map.of("nominal", flat(0.04), "inflation", flat(0.034)),
                                        Map.of(),
                                        Map.of()))
                        .valuation()
                        .liability())
                .isCloseTo(
                        Examples.find(fresh, "", 0, "liability").orElseThrow().value(), withinPercentage(0.2));
    }

    @Test
    void aRerunInAnUnchangedMarketRepeatsTheFirstRun() {
        Study study = Examples.load(Examples.MARKET_WATCH, "simulation={ scenarios: 300, years: 10 }", "report=")
                .study()
                .watched();
        Result first = DirectRun.run(study, Progress.UNSEEN);
        RollForward roll = new RollForward(study, first);

        Result again = DirectRun.run(roll.rerun(roll.opening()), Progress.UNSEEN);

        for (String measure : List.of("mean_funding_level", "average_contribution", "mean_shortfall")) {
            assertThat(Examples.find(again, "fully hedged", 10, measure)
                            .orElseThrow()
                            .value())
                    .isCloseTo(
                            Examples.find(first, "fully hedged", 10, measure)
                                    .orElseThrow()
                                    .value(),
                            withinPercentage(1e-8));
        }
    }

    @Test
    void aRerunYearsLaterProjectsWhatIsLeftOfTheScheme() throws IOException {
        RollForward roll =
                watch(Examples.singlePayment(folder), "economy.volatility_scale=0", "economy.risk_premia=false");
        RollForward.Step step = roll.next(roll.opening(), nominal(1461, 0.05));

        Result result = DirectRun.run(roll.rerun(step.checkpoint()), Progress.UNSEEN);

        assertThat(result.valuationDate()).isEqualTo(LocalDate.of(2025, 12, 31));
        assertThat(Examples.find(result, "", 0, "liability").orElseThrow().value())
                .isCloseTo(1000 * Math.exp(-0.05 * 16), within(1e-9));
        assertThat(Examples.find(result, "", 1, "mean_funding_level")
                        .orElseThrow()
                        .value())
                .isCloseTo(step.valuation().assets() * Math.exp(0.05) / (1000 * Math.exp(-0.05 * 15)), within(1e-12));
    }

    @Test
    void actualsReplaceEstimatesAsFarAsTheyReach() throws IOException {
        Study study = Examples.load(
                        Examples.singlePayment(folder), "fund.contributions={ rule: fixed, amount: 36.525 }")
                .study()
                .watched();
        Result result = DirectRun.run(study, Progress.UNSEEN);
        RollForward estimated = new RollForward(study, result),
                booked =
                        new RollForward(
                                study,
                                result,
                                new Actuals(List.of(
                                        actual(20, Actual.Kind.EMPLOYER_CONTRIBUTIONS, 50),
                                        actual(10, Actual.Kind.BENEFITS, 7),
                                        actual(25, Actual.Kind.EXPENSES, 1),
                                        actual(59, Actual.Kind.ASSET_VALUE, 500),
                                        actual(61, Actual.Kind.ASSET_VALUE, 300))));
        DatedValuation without =
                estimated.next(estimated.opening(), nominal(30, 0.04)).valuation();
        RollForward.Step first = booked.next(booked.opening(), nominal(30, 0.04)),
                second = booked.next(first.checkpoint(), nominal(60, 0.04));
        DatedValuation third =
                booked.next(second.checkpoint(), nominal(90, 0.04)).valuation();

        assertThat(first.valuation().assets()).isCloseTo(without.assets() + 50 - 2 - 7 - 1, within(0.01));
        assertThat(first.valuation().liability()).isCloseTo(without.liability() - 7, within(1e-9));
        assertThat(second.valuation().assets()).isCloseTo(500.1, within(0.001));
        assertThat(third.assets()).isCloseTo(299.9 * Math.exp(0.04 * 30 / 365.25) + 3, within(0.01));
        assertThat(third.movement().total())
                .isCloseTo(third.surplus() - second.valuation().surplus(), within(1e-9));
        assertThat(booked.firstChangedBy(List.of(actual(40, Actual.Kind.BENEFITS, 1))))
                .contains(START.plusDays(11));
    }

    private static Actual actual(int day, Actual.Kind kind, int amount) {
        return new Actual("day " + day, START.plusDays(day), kind, BigDecimal.valueOf(amount));
    }

    private static RollForward watch(Path file, String... settings) {
        Study study = Examples.load(file, settings).study().watched();
        return new RollForward(study, DirectRun.run(study, Progress.UNSEEN));
    }

    private static Snapshot nominal(int days, double rate) {
        return new Snapshot("USD", START.plusDays(days), Map.of("nominal", flat(rate)), Map.of(), Map.of());
    }

    private static YieldCurve flat(double rate) {
        return new YieldCurve(List.of(1.0, 10.0), List.of(rate, rate));
    }
}
