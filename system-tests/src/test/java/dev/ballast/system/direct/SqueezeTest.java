package dev.ballast.system.direct;

import static dev.ballast.standalone.Examples.value;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.scenario.engine.ScenarioEngine;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.system.direct.PlainSqueeze.Fund;
import dev.ballast.system.direct.PlainSqueeze.Outcome;
import dev.ballast.system.direct.PlainSqueeze.Swap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Collateral within the year, against a plain simulation that tests it every day. */
class SqueezeTest {
    private static final String EXHAUSTION = "collateral_exhaustion_probability";
    private static final String LINKED = "scheme.indexation={ index: prices, assumed: { curve: inflation } }";

    /** Payments at three of the hedge's own terms, so that it matches them exactly. */
    private static final Map<Integer, Double> PAYMENTS = Map.of(5, 400.0, 20, 900.0, 50, 1500.0);

    /** The last only closes the list. */
    private static final int[] TERMS = {0, 1, 2, 5, 10, 15, 20, 30, 40, 50, 70, 100, 1000};

    private static final int SCENARIOS = 80_000, PATHS = 50_000;

    @TempDir
    Path folder;

    @Test
    void aRateHedgeRunsOutAsOftenAsWhenTestedDaily() throws IOException {
        compare(
                payments(),
                List.of(
                        new Fund(1, 1, 0, 5, "equity", false),
                        new Fund(1, 1, 0, 20, "equity", false),
                        new Fund(1, 0.4, 0, 8, "equity", false),
                        new Fund(0.1, 1, 0, 6, "equity", false),
                        new Fund(0.2, 1, 0, 20, "equity", true),
                        new Fund(0.2, 1, 0, 10, "bonds", true),
                        new Fund(0.4, 2, 0, 20, "corporate_bonds", true),
                        new Fund(0.2, 1, 0, 10, "cash", true)));
    }

    @Test
    void soDoesAnInflationHedgeAloneOrBesideIt() throws IOException {
        compare(
                payments(),
                List.of(
                        new Fund(1, 0, 1, 10, "equity", false),
                        new Fund(1, 1, 1, 6, "equity", false),
                        new Fund(1, 0.5, 1, 10, "equity", false),
                        new Fund(0.18, 1, 1, 10, "index_linked", true),
                        new Fund(0.12, 0, 1, 20, "bonds", true)),
                LINKED);
    }

    @Test
    void soDoTheyInAMarketFarFromTheUsual() throws IOException {
        compare(
                payments(),
                List.of(
                        new Fund(1, 1, 0, 2, "equity", false),
                        new Fund(1, 0, 1, 2.5, "equity", false),
                        new Fund(1, 1, 1, 6, "equity", false),
                        new Fund(0.4, 1, 0.3, 10, "equity", true)),
                LINKED,
                "economy.nominal={ reversion: 0.005, volatility: 0.02 }",
                "economy.real={ reversion: 0.2, volatility: 0.025 }",
                "economy.inflation_volatility=0.04",
                "economy.growth_assets={ equity: { volatility: 30% } }",
                "economy.correlations={ nominal: { real: 0.4, inflation: 0.3, equity: -0.5 } }");
    }

    /** The linked part is shorter than the whole, and its cap is near enough to bite. */
    @Test
    void soDoTheyForMembersWithFixedAndCappedBenefits() {
        compare(
                Examples.MARKET_WATCH,
                List.of(
                        new Fund(1, 1, 1, 9, "equity", false),
                        new Fund(1, 0.2, 1, 20, "equity", false),
                        new Fund(0.13, 0.95, 0.95, 20, "corporate_bonds", true)),
                "scheme.benefits.tranches.linked={ revaluation: 3%, increases: { index: rpi, floor: 0, cap: 4% } }",
                "scheme.bases.funding.inflation_volatility=1.5%",
                "economy.real={ volatility: 0.025 }",
                "strategies=",
                "watch=",
                "report=");
    }

    @Test
    void aTurbulentYearIsTurbulentBetweenItsEnds() throws IOException {
        compare(
                payments(),
                List.of(new Fund(1, 1, 0, 3, "equity", false)),
                "economy.heavy_tails={ chance: 25%, multiple: 3 }");
    }

    /** About one year in a thousand. */
    @Test
    void aRareSqueezeIsAsRareAsItShouldBe() throws IOException {
        Fund fund = new Fund(1, 1, 0, 3.3, "cash", false);
        Study study = study(payments(), fund, "simulation.scenarios=" + 1_200_000);
        Result result = run(study);
        double daily = plain(study, result).run(List.of(fund), 10_000, 3).get(0).chance();

        assertThat(daily).isBetween(0.0005, 0.002);
        assertThat(value(result, "", 1, EXHAUSTION)).isCloseTo(daily, withinPercentage(10));
    }

    /** Held all year, this hedge would leave neither a deficit nor a surplus. Closing it at a fair price makes no money. */
    @Test
    void aFundThatIsCutMissesTheRebound() throws IOException {
        Fund fund = new Fund(1, 1, 0, 10, "cash", false);
        Study study = study(payments(), fund, "simulation.scenarios=" + 4 * SCENARIOS);
        Result result = run(study);
        double deficit = value(result, "", 1, "put_by_deflators");
        double daily = plain(study, result).run(List.of(fund), PATHS, 0).get(0).deficit();

        assertThat(deficit / value(result, "", 0, "liability")).isCloseTo(daily, withinPercentage(5));
        assertThat(value(result, "", 1, "call_by_deflators")).isCloseTo(deficit, withinPercentage(3));
    }

    /** All of this fund is collateral, so one that is cut has nothing with which to hedge again. */
    @Test
    void aHedgeIsStruckAgainOnlyWithWhatIsLeft() throws IOException {
        Result result = run(study(
                payments(),
                new Fund(0.05, 1, 0, 10, "cash", true),
                "simulation={ scenarios: 2000, years: 3 }",
                "report.percentiles=[20, 50]"));

        assertThat(value(result, "", 3, EXHAUSTION)).isBetween(0.5, 0.9);
        assertThat(IntStream.rangeClosed(1, 3))
                .allSatisfy(year ->
                        assertThat(value(result, "", year, "funding_level_p20")).isZero());
    }

    @Test
    void aHedgeWithNoLeverageOrNoVolatilityNeverRunsOut() throws IOException {
        String few = "simulation.scenarios=2000";

        assertThat(List.of(
                        study(payments(), new Fund(1, 1, 0, 1, "equity", false), few, "economy.volatility_scale=3"),
                        study(payments(), new Fund(1, 0, 0, 20, "equity", true), few),
                        study(
                                payments(),
                                new Fund(1, 1, 1, 20, "equity", false),
                                few,
                                LINKED,
                                "economy.volatility_scale=0")))
                .allSatisfy(study ->
                        assertThat(value(run(study), "", 1, EXHAUSTION)).isZero());
    }

    /** The second strategy needs more series, so its study is cut into other batches. */
    @Test
    void aStrategyMeetsTheSameSqueezesWhateverIsRunBesideIt() {
        Function<String, Study> hedging = others -> Examples.load(
                        Examples.MARKET_WATCH,
                        "simulation.scenarios=900",
                        "watch=",
                        "fund.investment={ rule: liability_hedge, rates: 1, inflation: $inflation, leverage: 8, weights: { equity: 1 } }",
                        "strategies={ list: [" + others + "{ name: rates, inflation: 0 }] }")
                .study();
        Study alone = hedging.apply(""), beside = hedging.apply("{ name: both, inflation: 1 }, ");

        assertThat(BatchPlan.of(alone).batch(0).scenarios())
                .isNotEqualTo(BatchPlan.of(beside).batch(0).scenarios());
        assertThat(value(run(beside), "rates", 10, EXHAUSTION))
                .isPositive()
                .isCloseTo(value(run(alone), "rates", 10, EXHAUSTION), within(1e-12));
    }

    @Test
    void theHedgesSeriesLoseNothingInAnEvent() {
        Study study =
                Examples.load(Examples.MARKET_WATCH, "simulation.scenarios=20").study();
        Batch batch = BatchPlan.of(study).batch(0);
        CashFlowBatch sent = new LiabilityEngine(study).project(new ScenarioEngine(study).generate(batch));
        Paths received = Events.CASH_FLOWS
                .decode(Events.CASH_FLOWS.encode(
                        new RunEvent<>(new UUID(1, 2), ContentHash.of(new byte[0]), batch, sent)))
                .body()
                .paths();

        assertThat(received.series())
                .containsAll(HedgeSeries.OF_INFLATION)
                .allSatisfy(series -> assertThat(received.get(series))
                        .isDeepEqualTo(sent.paths().get(series)));
    }

    private static void compare(Path file, List<Fund> funds, String... settings) {
        List<Result> results =
                funds.stream().map(fund -> run(study(file, fund, settings))).toList();
        List<Outcome> daily =
                plain(study(file, funds.get(0), settings), results.get(0)).run(funds, PATHS, 0);
        for (int f = 0; f < funds.size(); f++) {
            assertThat(value(results.get(f), "", 1, EXHAUSTION))
                    .as("%s", funds.get(f))
                    .isPositive()
                    .isCloseTo(daily.get(f).chance(), withinPercentage(10));
        }
    }

    /** Each term of the opening ladder is shared between the hedge's terms on either side. */
    private static PlainSqueeze plain(Study study, Result result) {
        Ladder ladder = result.opening().exposure().orElseThrow().opening();
        List<Swap> swaps = new ArrayList<>();
        for (int key = 1; key < TERMS.length - 1; key++) {
            double before = TERMS[key - 1], at = TERMS[key], after = TERMS[key + 1], value = 0, linked = 0;
            for (int term = 0; term < ladder.fixed().size(); term++) {
                double share = Math.max(0, Math.min((term - before) / (at - before), (after - term) / (after - at)));
                value += share * (ladder.fixed().get(term) + ladder.linked().get(term)) / ladder.total();
                linked += share * ladder.linked().get(term) / ladder.total();
            }
            if (value > 1e-9) {
                swaps.add(new Swap(at, value, linked));
            }
        }
        return new PlainSqueeze((Market) study.model().economy(), swaps);
    }

    private Path payments() throws IOException {
        Path file = Examples.singlePayment(folder);
        Files.writeString(
                folder.resolve("payment.csv"),
                IntStream.rangeClosed(1, 50)
                        .mapToObj(year -> year + "," + PAYMENTS.getOrDefault(year, 0.0) + "\n")
                        .collect(joining("", "year,payment\n", "")));
        return file;
    }

    private static Study study(Path file, Fund fund, String... settings) {
        Stream<String> own = Stream.of(
                "simulation={ years: 1, scenarios: " + SCENARIOS + " }",
                "economy.risk_premia=false",
                "fund={ opening_funding_level: %s, investment: { rule: liability_hedge, rates: %s, inflation: %s, leverage: %s, weights: { %s: 1 }, collateral: [%s] } }"
                        .formatted(
                                fund.assets(),
                                fund.rates(),
                                fund.inflation(),
                                fund.leverage(),
                                fund.asset(),
                                fund.eligible() ? fund.asset() : ""));
        return Examples.load(file, Stream.concat(own, Stream.of(settings)).toArray(String[]::new))
                .study();
    }

    private static Result run(Study study) {
        return DirectRun.run(study, Progress.UNSEEN);
    }
}
