package dev.ballast.rounds;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.search.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The candidates that a search has tried, all on the same scenarios, and how good each was. */
final class Trials {

    /** The cost of each spread by which a bound is broken, in spreads of the objective. */
    private static final double PENALTY = 10;

    private final Search search;
    private final Map<String, Map<Statistic, StrategyFigure>> figures = new LinkedHashMap<>();
    private final Map<Measure, Double> spreads = new EnumMap<>(Measure.class), ideals = new EnumMap<>(Measure.class);

    /**
     * The first round covers the whole space, so it sets each measure's scale. A loss is a figure signed so that lower is
     * better. The spread is the interquartile range of the losses, and at least a tenth of their whole range. The ideal is
     * a tenth of a spread below the least loss.
     */
    Trials(Search search, Result first) {
        this.search = search;
        add(first);
        for (Measure measure : search.measures()) {
            double[] losses = names().stream()
                    .mapToDouble(name -> loss(name, measure))
                    .sorted()
                    .toArray();
            double middle = losses[losses.length * 3 / 4] - losses[losses.length / 4],
                    whole = losses[losses.length - 1] - losses[0];
            double spread = whole > 0 ? Math.max(middle, whole / 10) : Math.max(1, Math.abs(losses[0]));
            spreads.put(measure, spread);
            ideals.put(measure, losses[0] - spread / 10);
        }
    }

    void add(Result round) {
        List<? extends Statistic> wanted = search.measures();
        round.figures().stream()
                .filter(figure -> figure.year() == search.year() && wanted.contains(figure.statistic()))
                .forEach(figure -> figures.computeIfAbsent(figure.strategy(), unused -> new HashMap<>())
                        .put(figure.statistic(), figure));
    }

    Set<String> names() {
        return figures.keySet();
    }

    /**
     * Lower is better. An objective's distance is {@code d = (loss - ideal) / spread}. Two are joined by Chebyshev's
     * {@code max(w d1, (1 - w) d2) + (d1 + d2) / 100}, which reaches every part of a frontier as the weight {@code w} goes
     * from 0 to 1. Broken bounds add their penalty.
     */
    double cost(String name, double weight) {
        double[] distances = search.objectives().stream()
                .mapToDouble(measure -> (loss(name, measure) - requireNonNull(ideals.get(measure))) / spread(measure))
                .toArray();
        double objective = distances.length == 1
                ? distances[0]
                : Math.max(weight * distances[0], (1 - weight) * distances[1]) + (distances[0] + distances[1]) / 100;
        return objective + PENALTY * breach(name, search.margin());
    }

    /** {@code sum(max(0, excess over the bound + margin * standard error) / spread)}, over the bounds. */
    double breach(String name, double margin) {
        return search.bounds().stream()
                .mapToDouble(bound -> {
                    StrategyFigure figure = figure(name, bound.measure());
                    return Math.max(0, bound.breach(figure.value()) + margin * figure.error())
                            / spread(bound.measure());
                })
                .sum();
    }

    /** The efficient candidates within the bounds, in order of the first objective. If none is within them, the nearest. */
    List<String> best() {
        Measure first = search.objectives().get(0),
                second = search.objectives().get(search.objectives().size() - 1);
        double least = names().stream()
                .mapToDouble(name -> breach(name, search.margin()))
                .min()
                .orElseThrow();
        List<String> frontier = new ArrayList<>();
        names().stream()
                .filter(name -> breach(name, search.margin()) == least)
                .sorted(Comparator.<String>comparingDouble(name -> loss(name, first))
                        .thenComparingDouble(name -> loss(name, second)))
                .forEach(name -> {
                    if (frontier.isEmpty()
                            || (least == 0 && loss(name, second) < loss(frontier.get(frontier.size() - 1), second))) {
                        frontier.add(name);
                    }
                });
        return frontier;
    }

    /** Points at even steps along a frontier, whose length is the sum of each objective's change over its whole range. */
    List<String> spaced(List<String> frontier, int count) {
        double[] along = new double[frontier.size()];
        for (int i = 1; i < along.length; i++) {
            String from = frontier.get(i - 1), to = frontier.get(i);
            along[i] = along[i - 1]
                    + search.objectives().stream()
                            .mapToDouble(measure -> Math.abs((loss(to, measure) - loss(from, measure))
                                    / (loss(frontier.get(0), measure) - loss(frontier.get(along.length - 1), measure))))
                            .sum();
        }
        return IntStream.range(0, count)
                .mapToObj(step -> IntStream.range(0, along.length)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> Math.abs(along[i] - along[along.length - 1] * step / (count - 1))))
                        .orElseThrow())
                .distinct()
                .map(frontier::get)
                .toList();
    }

    private double loss(String name, Measure measure) {
        return measure.better().loss(figure(name, measure).value());
    }

    private double spread(Measure measure) {
        return requireNonNull(spreads.get(measure));
    }

    private StrategyFigure figure(String name, Measure measure) {
        return requireNonNull(requireNonNull(figures.get(name)).get(measure));
    }
}
