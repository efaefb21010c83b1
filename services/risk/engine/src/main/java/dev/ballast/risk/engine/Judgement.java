package dev.ballast.risk.engine;

import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.Robustness;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One study's or variation's decisions, with the scores that they came from. */
record Judgement(Decisions decisions, Scores scores) {
    static Judgement of(Study study, List<StrategyFigure> figures, List<Moments> differences) {
        Criteria criteria = study.reporting().criteria();
        Scores scores = new Scores(study, figures);
        List<Decisions.Chosen> choices = criteria.preferences().stream()
                .map(preference -> new Decisions.Chosen(
                        preference.name(),
                        preference.measures().distinct().toList(),
                        scores.choose(preference).orElse(null)))
                .toList();
        return new Judgement(
                new Decisions(
                        criteria.year(),
                        scores.traded(),
                        scores.frontier(),
                        choices,
                        differences(study, differences),
                        criteria.plane() == null ? null : new MapMaker(criteria, criteria.plane(), scores).map(),
                        Summaries.of(study).bargain(scores).orElse(null)),
                scores);
    }

    static Judgement recalled(Study study, Result result) {
        return new Judgement(result.decisions(), new Scores(study, result.figures()));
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
                            measures.get(i % measures.size()).subject(),
                            estimate.value(),
                            estimate.standardError());
                })
                .toList();
    }

    private static List<String> names(Study study) {
        return study.strategies().stream().map(Strategy::name).toList();
    }
}
