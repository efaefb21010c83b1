package dev.ballast.risk.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every strategy's measures in the year of a study's decisions. */
final class Scores {
    private final Map<Measure, Map<String, Double>> values = new EnumMap<>(Measure.class);
    private final List<String> strategies;
    private final List<Measure> traded;

    Scores(Study study, List<StrategyFigure> figures) {
        Criteria criteria = study.reporting().criteria();
        strategies = study.strategies().stream().map(Strategy::name).toList();
        Set<Measure> wanted = criteria.allMeasures();
        wanted.addAll(study.fundModel().tradeOff());
        for (Measure measure : wanted) {
            values.put(
                    measure,
                    figures.stream()
                            .filter(figure -> figure.year() == criteria.year()
                                    && figure.statistic().equals(measure))
                            .collect(toMap(StrategyFigure::strategy, StrategyFigure::value)));
        }
        // Late in a watch, a funding level can have lost its meaning.
        values.values().removeIf(Map::isEmpty);
        traded = criteria.measures().stream().filter(values::containsKey).toList();
    }

    List<Measure> traded() {
        return traded;
    }

    boolean has(Measure measure) {
        return values.containsKey(measure);
    }

    double of(String strategy, Measure measure) {
        return requireNonNull(requireNonNull(values.get(measure)).get(strategy));
    }

    /** The Pareto frontier. In this order, no strategy can be bettered by one that comes after it. */
    List<String> frontier() {
        List<String> frontier = new ArrayList<>();
        for (String strategy : strategies.stream().sorted(inOrderOfMeasures()).toList()) {
            if (frontier.stream().noneMatch(other -> betters(other, strategy))) {
                frontier.add(strategy);
            }
        }
        return frontier;
    }

    /** A tie goes to the better on the traded measures. */
    Optional<String> choose(Criteria.Preference preference) {
        return strategies.stream()
                .filter(strategy -> preference.measures().allMatch(this::has)
                        && preference.atMost().entrySet().stream()
                                .allMatch(bound -> of(strategy, bound.getKey()) <= bound.getValue())
                        && preference.atLeast().entrySet().stream()
                                .allMatch(bound -> of(strategy, bound.getKey()) >= bound.getValue()))
                .min(Comparator.<String>comparingDouble(strategy -> preference.weights().entrySet().stream()
                                .mapToDouble(weight -> weight.getValue() * loss(strategy, weight.getKey()))
                                .sum())
                        .thenComparing(inOrderOfMeasures()));
    }

    /** The largest share by which one of some others betters a strategy on every measure at once. */
    double regret(String strategy, List<String> others) {
        return others.stream()
                .mapToDouble(other -> traded.stream()
                        .mapToDouble(measure -> {
                            double gain = loss(strategy, measure) - loss(other, measure);
                            return gain <= 0
                                    ? 0
                                    : gain / Math.max(Math.abs(of(strategy, measure)), Math.abs(of(other, measure)));
                        })
                        .min()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    private boolean betters(String one, String other) {
        return traded.stream().allMatch(measure -> loss(one, measure) <= loss(other, measure))
                && traded.stream().anyMatch(measure -> loss(one, measure) < loss(other, measure));
    }

    private Comparator<String> inOrderOfMeasures() {
        return traded.stream()
                .map(measure -> Comparator.<String>comparingDouble(strategy -> loss(strategy, measure)))
                .reduce(Comparator::thenComparing)
                .orElse(Comparator.naturalOrder());
    }

    private double loss(String strategy, Measure measure) {
        return measure.better().loss(of(strategy, measure));
    }
}
