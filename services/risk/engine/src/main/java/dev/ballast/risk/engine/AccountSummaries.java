package dev.ballast.risk.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.StakeSums;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stakes in a savings account at each report year, and how it would best be shared. */
record AccountSummaries(Study study, SavingsAccount scheme) implements Summaries {
    @Override
    public Stream<StrategyFigure> of(StrategyTotals totals, OpeningPosition opening) {
        List<Integer> years = study.reporting().report().years();
        return IntStream.range(0, years.size())
                .boxed()
                .flatMap(i -> new StakeFigures(scheme, totals.strategy(), years.get(i), (double) totals.scenarios())
                        .of(StakeSums.in(totals.powerSums(), i)))
                .map(figure -> Summaries.countingPairsOnce(figure, study));
    }

    /** A joiner's promises are no rules to bargain over. */
    @Override
    public Optional<Bargain> bargain(Scores scores) {
        if (scheme.joiner() != null) {
            return Optional.empty();
        }
        ToDoubleFunction<Bargain.Response>
                toSponsor = response -> scores.of(response.strategy(), Measure.CERTAINTY_EQUIVALENT_SPONSOR),
                toMember = response -> scores.of(response.strategy(), Measure.CERTAINTY_EQUIVALENT_MEMBER);
        List<Bargain.Response> responses = List.copyOf(study.strategies().stream()
                .map(strategy ->
                        new Bargain.Response(requireNonNull(strategy.fund().sharing()), strategy.name()))
                .collect(toMap(
                        Bargain.Response::rule,
                        response -> response,
                        BinaryOperator.maxBy(Comparator.comparingDouble(toSponsor)),
                        LinkedHashMap::new))
                .values());
        double minimum = study.reporting().criteria().sponsorMinimum();
        return Optional.of(new Bargain(
                responses,
                minimum,
                responses.stream()
                        .filter(response -> toSponsor.applyAsDouble(response) >= minimum)
                        .max(Comparator.comparingDouble(toMember))
                        .orElse(null)));
    }
}
