package dev.ballast.system.direct;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.fixtures.Sample;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.fund.engine.FundEngine;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.scenario.engine.ScenarioEngine;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DirectRunTest {
    private static final String FOCUS = "equity=0.6 normal_rate=0.14";

    @ParameterizedTest
    @CsvSource({"mid_year, 67.511e9", "start_of_year, 68.585e9", "end_of_year, 66.458e9"})
    void theUniversitiesSchemeHasItsPublishedValue(String timing, double liability, @TempDir Path folder)
            throws IOException {
        Result result =
                Examples.direct(Examples.load(Examples.universitiesScheme(folder), "scheme.payments.timing=" + timing));

        assertThat(Examples.find(result, "", 0, "liability").orElseThrow().value())
                .isCloseTo(liability, within(0.0005e9));
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        Study study = Examples.load(Examples.JOINT_STRATEGY).study();

        assertThat(DirectRun.run(study, new SchemeCompiler(), 5, Progress.UNSEEN))
                .isEqualTo(DirectRun.run(study, new SchemeCompiler(), 1, Progress.UNSEEN));
    }

    @Test
    void aStrategysFiguresDoNotDependOnWhatElseIsInTheStudy() {
        String scenarios = "simulation.scenarios=1500";
        LoadedStudy alone =
                Examples.load(Examples.JOINT_STRATEGY, scenarios, "strategies.grid={ equity: 0.6, normal_rate: 0.14 }");
        LoadedStudy crowded = Examples.load(Examples.JOINT_STRATEGY, scenarios, "strategies.grid.equity.step=0.002");

        assertThat(BatchPlan.of(crowded.study()).batch(0).strategies())
                .isLessThan(crowded.study().strategies().size());
        assertThat(figuresInFocus(crowded)).isNotEmpty().isEqualTo(figuresInFocus(alone));
    }

    @Test
    void standardErrorsMatchTheScatterBetweenSeeds() {
        List<Result> results = IntStream.range(0, 100)
                .mapToObj(seed -> Examples.direct(Examples.load(
                        Examples.JOINT_STRATEGY,
                        "simulation={ scenarios: 2000, years: 6, seed: " + seed + " }",
                        "report=",
                        "strategies.grid={ equity: 0.6, normal_rate: 0.14 }")))
                .toList();

        for (String measure : List.of(
                "mean_shortfall",
                "excess_contribution_rate",
                "funding_level_p5",
                "deficit_conditional_tail_expectation")) {
            List<Figure> figures = results.stream()
                    .map(result -> Examples.find(result, FOCUS, 6, measure).orElseThrow())
                    .toList();
            // A deviation from 100 values has an error of 7%.
            assertThat(Sample.deviation(
                            figures.stream().mapToDouble(Figure::value).toArray()))
                    .as(measure)
                    .isCloseTo(
                            Sample.mean(figures.stream()
                                    .mapToDouble(Figure::stdError)
                                    .toArray()),
                            withinPercentage(25));
        }
    }

    static Stream<Study> studiesAtTheLimits() {
        Investment everything = new Investment.ConstantMix(Wilkie.standard().assets().stream()
                .collect(toMap(
                        asset -> asset,
                        asset -> 1.0 / Wilkie.standard().assets().size())));
        FundPolicy policy =
                new FundPolicy(new Opening.FundingLevel(1), new Contributions.Spread(0.3, 3, 1), everything);
        return Stream.of(
                        new int[] {120, 12, 1}, new int[] {13, 12, 1}, new int[] {55, 12, 55}, new int[] {6, 10_000, 6})
                .map(size -> {
                    StudyBuilder study = new StudyBuilder()
                            .simulating(1024, size[0])
                            .reporting(IntStream.rangeClosed(1, size[2]).boxed().toList());
                    IntStream.range(0, size[1]).forEach(i -> study.strategy(policy, i < Limits.FOCUS_STRATEGIES));
                    return study.build();
                });
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("studiesAtTheLimits")
    void everyEventStaysUnderAMebibyte(Study study) {
        Batch batch = BatchPlan.of(study).batch(0);
        RunEvent<Batch> work = new RunEvent<>(UUID.randomUUID(), ContentHash.of(new byte[0]), batch, batch);
        ScenarioBatch scenarios = new ScenarioEngine(study).generate(batch);
        CashFlowBatch cashFlows = new LiabilityEngine(study).project(scenarios);

        assertThat(List.of(
                        Events.SCENARIOS.encode(work.carrying(scenarios)).length,
                        Events.CASH_FLOWS.encode(work.carrying(cashFlows)).length,
                        Events.OUTCOMES.encode(work.carrying(new FundEngine(study).project(cashFlows))).length))
                .allMatch(bytes -> bytes < 1 << 20);
    }

    private static List<Figure> figuresInFocus(LoadedStudy study) {
        return Figures.of(Examples.direct(study)).stream()
                .filter(figure -> figure.strategy().equals(FOCUS))
                .toList();
    }
}
