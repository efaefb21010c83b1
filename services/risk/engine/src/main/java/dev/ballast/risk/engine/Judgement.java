package dev.ballast.risk.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.Robustness;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One study's or variation's decisions, with the scores that they came from. */
record Judgement(Decisions decisions, Scores scores) {
    static Judgement of(Study study, List<Figure> figures, List<Moments> differences) {
        Criteria criteria = study.reporting().criteria();
        Scores scores = new Scores(criteria, names(study), figures);
        List<Decisions.Chosen> choices = criteria.preferences().stream()
                .map(preference -> new Decisions.Chosen(
                        preference.name(),
                        preference.measures().distinct().map(Measure::key).toList(),
                        scores.choose(preference).orElse(null)))
                .toList();
        return new Judgement(
                new Decisions(
                        criteria.year(),
                        scores.traded().stream().map(Measure::key).toList(),
                        scores.frontier(),
                        choices,
                        differences(study, differences),
                        criteria.plane() == null ? null : new MapMaker(criteria, criteria.plane(), scores).map(),
                        bargain(study, scores).orElse(null)),
                scores);
    }

    /** A joiner's promises are no rules to bargain over. */
    private static Optional<Bargain> bargain(Study study, Scores scores) {
        if (!(study.model().scheme() instanceof SavingsAccount account) || account.joiner() != null) {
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

    static Judgement recalled(Study study, Result result) {
        return new Judgement(
                result.decisions(), new Scores(study.reporting().criteria(), names(study), result.figures()));
    }

    /** Takes the study's own judgement, and its variations'. */
    static Robustness robustness(Study study, List<Judgement> all) {
        Function<Function<Decisions, List<String>>, List<String>> inAll = part -> {
            Set<String> common = new LinkedHashSet<>(names(study));
            all.forEach(each -> common.retainAll(new HashSet<>(part.apply(each.decisions()))));
            return List.copyOf(common);
        };
        Map.Entry<String, Double> least = names(study).stream()
                .map(strategy -> Map.entry(
                        strategy,
                        all.stream()
                                .mapToDouble(each -> each.scores()
                                        .regret(strategy, each.decisions().frontier()))
                                .max()
                                .orElseThrow()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow();
        return new Robustness(
                inAll.apply(Decisions::frontier),
                inAll.apply(decisions ->
                        decisions.map() == null ? List.of() : decisions.map().efficient()),
                least.getKey(),
                least.getValue());
    }

    private static List<Decisions.Difference> differences(Study study, List<Moments> moments) {
        Readings readings = Readings.of(study);
        List<Readings.At<Measure>> measures =
                readings.measuresIn(study.reporting().criteria().year());
        return IntStream.range(0, moments.size())
                .mapToObj(i -> {
                    Readings.Pair pair = readings.pairs().get(i / measures.size());
                    Estimate estimate = moments.get(i).estimate();
                    return new Decisions.Difference(
                            study.strategies().get(pair.first()).name(),
                            study.strategies().get(pair.second()).name(),
                            measures.get(i % measures.size()).subject().key(),
                            estimate.value(),
                            estimate.standardError());
                })
                .toList();
    }

    private static List<String> names(Study study) {
        return study.strategies().stream().map(Strategy::name).toList();
    }
}
