package dev.ballast.risk.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.Version;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Merges the batches of one run, in order, and turns them into its result. Its memory does not depend on the number of
 * scenarios. One thread at a time may use it.
 */
public final class RiskEngine {
    private final Study study;
    private final List<Figure> valuation = new ArrayList<>();
    private final List<StrategyTotals> strategies;

    public RiskEngine(Study study) {
        this.study = study;
        Readings readings = Readings.of(study);
        strategies = study.strategies().stream()
                .map(strategy -> new StrategyTotals(strategy, readings))
                .toList();
    }

    /** Adds the next batch, or a checkpoint that stands for the first ones. Order decides the last bits of a sum. */
    public void merge(Outcomes outcomes) {
        valuation.addAll(outcomes.valuation());
        outcomes.strategies()
                .forEach(outcome -> strategies.get(outcome.strategy()).add(outcome));
    }

    /** Everything merged so far. A new engine that merges it carries on exactly as this one would. */
    public Outcomes checkpoint() {
        return new Outcomes(
                List.copyOf(valuation),
                IntStream.range(0, strategies.size())
                        .mapToObj(i -> strategies.get(i).asOutcome(i))
                        .toList());
    }

    public Result result() {
        List<Figure> figures = new ArrayList<>(valuation);
        for (StrategyTotals totals : strategies) {
            if (totals.scenarios() != study.simulation().scenarios()) {
                throw new CalculationException("The batches cover " + totals.scenarios() + " scenarios, not "
                        + study.simulation().scenarios() + ". Run the study again.");
            }
            figures.addAll(totals.figures(study.report()));
        }
        return new Result(
                Version.CURRENT,
                study.name(),
                study.valuationDate(),
                study.currency(),
                study.simulation(),
                study.report(),
                study.stresses(),
                study.provenance(),
                strategies.stream().map(StrategyTotals::choice).toList(),
                figures);
    }
}
