package dev.ballast.system.direct;

import static dev.ballast.system.direct.OnePayment.START;
import static dev.ballast.system.direct.OnePayment.actual;
import static dev.ballast.system.direct.OnePayment.flat;
import static dev.ballast.system.direct.OnePayment.nominal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.events.CloudEvents;
import dev.ballast.fixtures.Markets;
import dev.ballast.marketrisk.watch.RollForward;
import dev.ballast.report.layout.Section;
import dev.ballast.report.summary.WatchStory;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.stored.study.StudyCodec;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollForwardTest {
    private static final double OWED = 1000 * Math.exp(-0.8);

    @TempDir
    Path folder;

    @Test
    void eachCauseOfADaysMovementIsItsClosedForm() throws IOException {
        Watched watch = Watched.of(
                Examples.singlePayment(folder),
                "scheme.indexation={ index: prices, assumed: { curve: inflation } }",
                "fund.investment.weights={ equity: 0.5, corporate_bonds: 0.5 }");

        DatedValuation.Movement by = watch.after(new Snapshot(
                        "USD",
                        START,
                        Map.of("nominal", flat(0.05), "inflation", flat(0.035)),
                        Map.of("credit", 0.02),
                        Map.of("equity", 90.0)))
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
        Watched watch = Watched.of(
                Examples.singlePayment(folder), "simulation.years=5", "fund.contributions={ rule: fixed, amount: 10 }");
        double years = Elapsed.between(START, START.plusDays(days)).inYears();

        DatedValuation day = watch.after(nominal(days, 0.04));

        assertThat(day.liability()).isCloseTo(OWED * Math.exp(0.04 * years), withinPercentage(100 * 0.04 * 0.04 / 7));
        assertThat(day.movement().cashFlows()).isCloseTo(10 * years, withinPercentage(0.1));
        assertThat(day.assets())
                .isCloseTo(400 * Math.exp(0.04 * years) + day.movement().cashFlows(), within(1e-9));
        assertThat(day.held()).containsExactly("inflation", "credit", "cpi");
    }

    @Test
    void aPublishedPriceIndexReplacesTheInflationThatWasExpected() throws IOException {
        Watched watch = Watched.of(
                Examples.singlePayment(folder), "scheme.indexation={ index: prices, assumed: { curve: inflation } }");

        DatedValuation day = watch.after(
                nominal(700, 0.04),
                new Snapshot("USD", START.plusDays(1461), Map.of(), Map.of(), Map.of("cpi", 260.0)));

        assertThat(day.liability()).isCloseTo(OWED * Math.exp(0.16) * 1.3 / Math.exp(0.12), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"every_snapshot", "never", "{ when: quarterly, tolerance: 2% }"})
    void theCausesSumToTheChangeInSurplusWhateverTheMarketDoes(String rebalance) {
        List<DatedValuation> history = example("watch.rebalance=" + rebalance).history(wildYears());

        assertThat(history).anyMatch(day -> day.movement().hedgeCut() != 0);
        for (int day = 1; day < history.size(); day++) {
            assertThat(history.get(day).movement().total())
                    .isCloseTo(history.get(day).surplus() - history.get(day - 1).surplus(), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "constant_mix, weights: { equity: $hedged, index_linked: rest }",
                "tilt, weights: { equity: $hedged, bonds: rest }, asset: equity, against: bonds, slope: -2",
                "glide_path, weights: { equity: $hedged, bonds: rest }, steps: [{ year: 3, weights: { cash: 1 } }]",
                "switch_to_matching, weights: { equity: $hedged, bonds: rest }",
                "cppi, risky: equity, safe: matching, multiplier: 3, floor: $hedged",
                "liability_hedge, rates: $hedged, inflation: 1, leverage: 1, weights: { equity: 1 }",
                "liability_hedge, rates: 0, inflation: $hedged, leverage: 9, weights: { bonds: 1 }, collateral: [bonds]"
            })
    void underEveryRuleAStoredRerunOpensWhereItsPointStands(String rule) {
        Watched watch = example("fund.investment={ rule: " + rule + " }");
        List<RollForward.Step> steps = watch.steps(wildYears());

        for (int day = 5; day < steps.size(); day += 13) {
            DatedValuation point = steps.get(day).valuation();
            Study stored = StudyCodec.decode(
                    StudyCodec.encode(watch.roll().rerun(steps.get(day).checkpoint())));

            Result rerun = DirectRun.run(stored, Progress.UNSEEN);

            assertThat(Examples.value(rerun, "", 0, "funding_level")).isCloseTo(point.fundingLevel(), within(1e-9));
            assertThat(Examples.value(rerun, "fully hedged", 0, "value_at_risk"))
                    .isCloseTo(point.valueAtRisk(), within(1.0));
        }
    }

    @Test
    void aHistoryIsTheSameFromAnyStoredCheckpoint() {
        Watched watch = example();
        List<Snapshot> days = wildYears();
        List<RollForward.Step> whole = watch.steps(days);

        for (int day = 1; day < days.size(); day++) {
            Checkpoint stored =
                    CloudEvents.parse(CloudEvents.text(whole.get(day - 1).checkpoint()), Checkpoint.class);

            assertThat(watch.roll().value(stored, List.of(days.get(day)), watch.pricer()))
                    .containsExactly(whole.get(day));
        }
    }

    @Test
    void thePricerIsAskedOnceAndOnlyForMarketsThatDiffer() throws IOException {
        Watched watch = Watched.of(Examples.singlePayment(folder));
        List<Integer> requests = new ArrayList<>();

        watch.roll()
                .value(
                        watch.roll().opening(watch.pricer()),
                        List.of(nominal(1, 0.05), nominal(2, 0.05), nominal(3, 0.06)),
                        days -> {
                            requests.add(days.size());
                            return watch.pricer().price(days);
                        });

        assertThat(requests).containsExactly(2 + 1 + 2);
    }

    @Test
    void aPointThatTheFirstReleaseStoredStillShows() {
        DatedValuation stored = CloudEvents.parse("""
                {"date": "2025-10-01", "assets": 95.0, "liability": 100.0, "surplus": -5.0, "funding_level": 0.95,
                 "movement": {"time": 1.0, "cash_flows": 0.0, "rates": 2.0, "inflation": 0.0, "credit": 0.0, "growth_assets": 0.0, "valued": 0.0},
                 "value_at_risk": 10.0, "collateral_headroom": 0.02, "held": []}""", DatedValuation.class);

        assertThat(stored.movement().total()).isEqualTo(3);
        assertThat(new WatchStory(List.of(stored), List.of(), "GBP").sections())
                .extracting(Section::title)
                .containsExactly("Through time", "Why it moved", "Triggers");
    }

    @Test
    void aRolledSchemeOfMembersIsNearAFreshValuationOnTheNewCurves() {
        String small = "simulation={ scenarios: 2, years: 1 }";
        Watched watch = Watched.of(Examples.MARKET_WATCH, small, "report=");
        Result fresh = Examples.direct(Examples.load(
                Examples.MARKET_WATCH,
                small,
                "report=",
                "economy.snapshot={ nominal: 4%, inflation: 3.4%, compounding: continuous }"));

        assertThat(watch.after(new Snapshot(
                                "GBP",
                                Markets.TODAY,
                                Map.of("nominal", flat(0.04), "inflation", flat(0.034)),
                                Map.of(),
                                Map.of()))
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

        Result again = DirectRun.run(
                roll.rerun(roll.opening(new Watched(study, first, Actuals.NONE).pricer())), Progress.UNSEEN);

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
        Watched watch =
                Watched.of(Examples.singlePayment(folder), "economy.volatility_scale=0", "economy.risk_premia=false");
        double assets = watch.after(nominal(1461, 0.05)).assets();

        Result result = watch.rerunAfter(nominal(1461, 0.05));

        assertThat(result.valuationDate()).isEqualTo(LocalDate.of(2025, 12, 31));
        assertThat(Examples.find(result, "", 0, "liability").orElseThrow().value())
                .isCloseTo(1000 * Math.exp(-0.05 * 16), within(1e-9));
        assertThat(Examples.find(result, "", 1, "mean_funding_level")
                        .orElseThrow()
                        .value())
                .isCloseTo(assets * Math.exp(0.05) / (1000 * Math.exp(-0.05 * 15)), within(1e-12));
    }

    @Test
    void actualsReplaceEstimatesAsFarAsTheyReach() throws IOException {
        Watched estimated =
                Watched.of(Examples.singlePayment(folder), "fund.contributions={ rule: fixed, amount: 36.5 }");
        Watched booked = estimated.with(
                actual(20, Actual.Kind.EMPLOYER_CONTRIBUTIONS, 50),
                actual(10, Actual.Kind.BENEFITS, 7),
                actual(25, Actual.Kind.EXPENSES, 1),
                actual(59, Actual.Kind.ASSET_VALUE, 500),
                actual(61, Actual.Kind.ASSET_VALUE, 300));
        DatedValuation without = estimated.after(nominal(30, 0.04));

        List<DatedValuation> history = booked.history(List.of(nominal(30, 0.04), nominal(60, 0.04), nominal(90, 0.04)));

        DatedValuation first = history.get(0), second = history.get(1), third = history.get(2);
        assertThat(first.assets()).isCloseTo(without.assets() + 50 - 2 - 7 - 1, within(0.01));
        assertThat(first.liability()).isCloseTo(without.liability() - 7, within(1e-9));
        assertThat(second.assets()).isCloseTo(500.1, within(0.001));
        assertThat(third.assets()).isCloseTo(299.9 * Math.exp(0.04 * 30 / 365) + 3, within(0.01));
        assertThat(third.movement().total()).isCloseTo(third.surplus() - second.surplus(), within(1e-9));
        assertThat(booked.roll().firstChangedBy(List.of(actual(40, Actual.Kind.BENEFITS, 1))))
                .contains(START.plusDays(11));
    }

    @Test
    void aTransferOutTakesAShareOfTheLiabilityWhichThenMovesWithIt() throws IOException {
        List<DatedValuation> history = OnePayment.watch(folder)
                .with(actual(10, Actual.Kind.BENEFITS, 100))
                .history(List.of(nominal(10, 0.04), nominal(20, 0.07)));

        DatedValuation before = history.get(0), after = history.get(1);
        double kept = 1 - 100 / OnePayment.owed(10, 0.04);
        assertThat(after.liability()).isCloseTo(kept * OnePayment.owed(20, 0.07), withinPercentage(0.001));
        assertThat(after.movement().total()).isCloseTo(after.surplus() - before.surplus(), within(1e-9));
    }

    @Test
    void aTransferOutOfAMatchedSchemeWithAccrualLeavesEveryChangeExplained() {
        LocalDate day = LocalDate.of(2025, 10, 31);
        List<DatedValuation> history = example(
                        "strategies=",
                        "watch=",
                        "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { matching: 1 } } }")
                .with(new Actual("transfer", day, Actual.Kind.BENEFITS, BigDecimal.valueOf(20_000_000)))
                .history(Stream.of(0, 14)
                        .map(months -> new Snapshot(
                                "GBP",
                                day.plusMonths(months),
                                Map.of("nominal", OnePayment.flat(0.04 + months / 500.0)),
                                Map.of(),
                                Map.of()))
                        .toList());

        DatedValuation before = history.get(0), after = history.get(1);
        assertThat(after.movement().total()).isCloseTo(after.surplus() - before.surplus(), within(1e-3));
        assertThat(after.movement().rates()).isCloseTo(0, within(1e-3 * after.liability()));
    }

    @Test
    void benefitsThatArePaidLateAreOwedInCashWhateverRatesDo() {
        LocalDate day = LocalDate.of(2025, 12, 31);
        Watched onTime = example(), late = onTime.with(new Actual("none", day, Actual.Kind.BENEFITS, BigDecimal.ZERO));

        double[] arrears = DoubleStream.of(0.04, 0.07)
                .mapToObj(rate -> new Snapshot(
                        "GBP", day.plusDays(1), Map.of("nominal", OnePayment.flat(rate)), Map.of(), Map.of()))
                .mapToDouble(next ->
                        late.after(next).liability() - onTime.after(next).liability())
                .toArray();

        assertThat(arrears[0]).isPositive().isCloseTo(arrears[1], withinPercentage(0.01));
    }

    private static Watched example(String... settings) {
        return Watched.of(
                Examples.MARKET_WATCH,
                Stream.concat(Stream.of("simulation={ scenarios: 50, years: 5 }", "report="), Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static List<Snapshot> wildYears() {
        Random random = new Random(1);
        List<Snapshot> days = new ArrayList<>();
        for (int day = 0; day < 1400; day += 1 + random.nextInt(60)) {
            double wave = 0.03 + 0.04 * Math.sin(day / 150.0);
            days.add(new Snapshot(
                    "GBP",
                    Markets.TODAY.plusDays(day),
                    Map.of(
                            "nominal",
                            Markets.NOMINAL.shifted(0.01 * random.nextGaussian() + wave),
                            "real",
                            flat(0.01 * random.nextGaussian() + wave)),
                    Map.of("credit", 0.02 * random.nextDouble()),
                    Map.of("equity", 100 * Math.exp(0.2 * random.nextGaussian()), "rpi", 400.0 + day / 25.0)));
        }
        return days;
    }
}
