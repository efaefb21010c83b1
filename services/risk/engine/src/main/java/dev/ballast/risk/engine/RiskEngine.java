package dev.ballast.risk.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.accounting.Reconciliation;
import dev.ballast.domain.CalculationException;
import dev.ballast.domain.Version;
import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Merges the batches of one run, in order, and turns them into its result. Its memory does not depend on the number of
 * scenarios. One thread at a time may use it.
 */
public final class RiskEngine {
    private final Study study;

    private final List<StrategyTotals> strategies;
    private final List<Moments> differences = new ArrayList<>();
    private final List<RiskEngine> variations;
    private OpeningPosition opening = OpeningPosition.NONE;

    public RiskEngine(Study study) {
        this.study = study;
        Readings readings = Readings.of(study);
        int group = BatchPlan.group(study);
        strategies = study.strategies().stream()
                .map(strategy -> new StrategyTotals(strategy, readings, group))
                .toList();
        variations = study.workflow().variations().stream().map(RiskEngine::new).toList();
    }

    /** Adds the next batch, or a checkpoint that stands for the first ones. Order decides the last bits of a sum. */
    public void merge(Outcomes outcomes) {
        if (!outcomes.opening().equals(OpeningPosition.NONE)) {
            opening = outcomes.opening();
        }
        outcomes.strategies()
                .forEach(outcome -> strategies.get(outcome.strategy()).add(outcome));
        for (int i = 0; i < outcomes.differences().size(); i++) {
            if (i == differences.size()) {
                differences.add(Moments.EMPTY);
            }
            differences.set(i, differences.get(i).plus(outcomes.differences().get(i)));
        }
        for (int i = 0; i < outcomes.variations().size(); i++) {
            variations.get(i).merge(outcomes.variations().get(i));
        }
    }

    /** Everything merged so far. A new engine that merges it carries on exactly as this one would. */
    public Outcomes checkpoint() {
        return new Outcomes(
                opening,
                IntStream.range(0, strategies.size())
                        .mapToObj(i -> strategies.get(i).asOutcome(i))
                        .toList(),
                List.copyOf(differences),
                variations.stream().map(RiskEngine::checkpoint).toList());
    }

    public Result result() {
        List<StrategyFigure> figures = figures();
        Judgement own = Judgement.of(study, figures, differences);
        List<Result> others = variations.stream().map(RiskEngine::result).toList();
        List<Judgement> all = Stream.concat(
                        Stream.of(own),
                        IntStream.range(0, others.size())
                                .mapToObj(i -> Judgement.recalled(
                                        study.workflow().variations().get(i), others.get(i))))
                .toList();
        return new Result(
                Version.CURRENT,
                study.name(),
                study.model().valuationDate(),
                study.model().currency(),
                study.model().simulation(),
                study.reporting().report(),
                study.reporting().stresses(),
                study.provenance().warning(Plausibility.of(study, opening)),
                study.fundModel().kind(),
                strategies.stream().map(StrategyTotals::choice).toList(),
                opening,
                figures,
                own.decisions(),
                study.reporting().accounts() == null
                        ? null
                        : accounts(study.reporting().accounts()),
                others,
                others.isEmpty() ? null : Judgement.robustness(study, all),
                null,
                null);
    }

    private SponsorAccounts accounts(Accounting terms) {
        OpeningFund.NextContributions budget = requireNonNull(opening.fund().nextContributions());
        return new Reconciliation(terms, requireNonNull(opening.accounts()))
                .accounts(budget.strategy(), budget.amount());
    }

    private List<StrategyFigure> figures() {
        Summaries summaries = Summaries.of(study);
        List<StrategyFigure> figures = new ArrayList<>();
        for (StrategyTotals totals : strategies) {
            if (totals.scenarios() != study.model().simulation().scenarios()) {
                throw new CalculationException("The batches cover " + totals.scenarios() + " scenarios, not "
                        + study.model().simulation().scenarios() + ". Run the study again.");
            }
            Stream.concat(totals.means(), summaries.of(totals, opening))
                    .sorted(Comparator.comparingInt(StrategyFigure::year))
                    .forEach(figures::add);
        }
        return figures;
    }
}
