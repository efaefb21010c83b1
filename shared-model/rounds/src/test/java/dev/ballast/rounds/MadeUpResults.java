package dev.ballast.rounds;

import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Answers a round as the engines would, but with figures that are known functions of each strategy.
 *
 * @param deviation of one scenario, so that each standard error is this over the root of the count
 */
record MadeUpResults(Map<Measure, ToDoubleFunction<Strategy>> functions, double deviation) {
    Result of(Study round) {
        int year = round.reporting().report().lastYear();
        double error = deviation / Math.sqrt(round.model().simulation().scenarios());
        List<StrategyFigure> figures = round.strategies().stream()
                .flatMap(strategy -> functions.entrySet().stream()
                        .map(function -> new StrategyFigure(
                                strategy.name(),
                                year,
                                function.getKey(),
                                function.getValue().applyAsDouble(strategy),
                                error)))
                .toList();
        return new Result(
                "0",
                round.name(),
                null,
                null,
                round.model().simulation(),
                round.reporting().report(),
                round.reporting().stresses(),
                round.provenance(),
                round.fundModel().kind(),
                round.strategies().stream()
                        .map(strategy -> new Result.Choice(strategy.name(), strategy.focus(), List.of()))
                        .toList(),
                OpeningPosition.NONE,
                figures,
                new Decisions(year, List.of(), List.of(), List.of(), List.of(), null, null),
                null,
                List.of(),
                null,
                null,
                null);
    }
}
