package dev.ballast.benchmarks;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import dev.ballast.fund.engine.FundEngine;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.risk.engine.RiskEngine;
import dev.ballast.scenario.engine.ScenarioEngine;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of each step for one batch, on one thread: 1,024 scenarios, 15 years and 357 strategies. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseParallelGC", "-XX:MaxNewSize=192m"})
public class EngineBenchmark {
    private final Study study = CaseStudy.of(100_000).study();
    private final ScenarioEngine scenario = new ScenarioEngine(study);
    private final LiabilityEngine liability = new LiabilityEngine(study);
    private final FundEngine fund = new FundEngine(study);
    private final RiskEngine risk = new RiskEngine(study);

    private final Batch batch = BatchPlan.of(study).batch(1);
    private final ScenarioBatch scenarios = scenario.generate(batch);
    private final CashFlowBatch cashFlows = liability.project(scenarios);
    private final OutcomeBatch outcomes = fund.project(cashFlows);
    private final RunEvent<CashFlowBatch> event =
            new RunEvent<>(new UUID(0, 0), ContentHash.of(new byte[0]), batch, cashFlows);

    @Benchmark
    public ScenarioBatch scenario() {
        return scenario.generate(batch);
    }

    @Benchmark
    public CashFlowBatch liability() {
        return liability.project(scenarios);
    }

    @Benchmark
    public OutcomeBatch fund() {
        return fund.project(cashFlows);
    }

    @Benchmark
    public void risk() {
        risk.merge(outcomes.outcomes());
    }

    @Benchmark
    public RunEvent<CashFlowBatch> encodeAndDecode() {
        return Events.CASH_FLOWS.decode(Events.CASH_FLOWS.encode(event));
    }
}
