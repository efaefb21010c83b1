package dev.ballast.risk.engine;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Sampling;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.Optional;
import java.util.stream.Stream;

/** What a fund model says of its strategies, beyond the means of its measures. */
interface Summaries {
    static Summaries of(Study study) {
        return study.fundModel()
                .match(
                        model -> new DefinedBenefitSummaries(study),
                        model -> new AccountSummaries(study, model.scheme()));
    }

    Stream<StrategyFigure> of(StrategyTotals totals, OpeningPosition opening);

    /** Empty unless the parties have rules to bargain over. */
    default Optional<Bargain> bargain(Scores scores) {
        return Optional.empty();
    }

    /** For a figure of a spread. A scenario's mirror image may say nothing new about one, so an antithetic pair counts once. */
    static StrategyFigure countingPairsOnce(StrategyFigure figure, Study study) {
        return study.model().simulation().sampling() == Sampling.ANTITHETIC && figure.stdError() != null
                ? new StrategyFigure(
                        figure.strategy(),
                        figure.year(),
                        figure.statistic(),
                        figure.value(),
                        Math.sqrt(2) * figure.error())
                : figure;
    }
}
