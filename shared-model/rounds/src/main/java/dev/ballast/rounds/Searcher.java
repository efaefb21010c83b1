package dev.ballast.rounds;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.result.Result;
import dev.ballast.domain.search.Found;
import dev.ballast.domain.search.Search;
import dev.ballast.domain.search.Space;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.files.study.SearchFormat;
import dev.ballast.search.AllowedPoints;
import dev.ballast.search.Evolution;
import dev.ballast.solvers.StandardSolvers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/** A search: one round over the whole space, rounds of evolution from the best of that, and then the answers on fresh scenarios. */
final class Searcher {

    /** Added to the study's seed for rounds of candidates. No study's seed is this large, so it also marks their results. */
    private static final long OWN_SEEDS = 3L << 56;

    private static final int FIRST_ROUND = 128, POPULATION = 48, FRONTIER_POPULATION = 24, FRONTIER_ANSWERS = 9;
    private static final List<Double> FRONTIER_WEIGHTS = List.of(0.0, 0.15, 0.35, 0.5, 0.65, 0.85, 1.0);

    /** The cost of a position whose strategy the fund's rules refuse: worse than any that can be run. */
    private static final double REFUSED = 1e6;

    /**
     * A position costs what its nearest allowed point does, plus this times the squared distance between them. Without it
     * the cost would be flat outside the limits, and the evolution could drift away.
     */
    private static final double PULL = 0.05;

    private static final String ANSWER = "Search answer";

    private final Study study;
    private final Search search;
    private final List<Result> results;
    private final AllowedPoints allowedPoints;
    private final Function<Space.Point, Optional<Strategy>> reader;
    private final Map<String, Space.Point> points = new HashMap<>();

    Searcher(Study study, Search search, List<Result> results) {
        this.study = study;
        this.search = search;
        this.results = results;
        allowedPoints = new AllowedPoints(search.space());
        reader = SearchFormat.strategies(study, search, new StandardSolvers());
    }

    Rounds.Next next() {
        SobolSequenceGenerator sequence =
                new SobolSequenceGenerator(search.space().variables().size());
        List<Space.Point> first = allowed(Stream.generate(sequence::nextVector).limit(FIRST_ROUND));
        if (results.isEmpty()) {
            return round(first);
        }
        Trials trials = new Trials(search, results.get(0));
        List<Double> weights = search.objectives().size() == 1 ? List.of(1.0) : FRONTIER_WEIGHTS;
        List<Evolution> evolutions = weights.stream()
                .map(weight -> new Evolution(
                        first.stream()
                                .filter(point -> trials.names().contains(point.name()))
                                .min(Comparator.comparingDouble(point -> trials.cost(point.name(), weight)))
                                .orElseThrow()
                                .position(),
                        weights.size() == 1 ? POPULATION : FRONTIER_POPULATION,
                        study.model().simulation().seed() + weights.indexOf(weight)))
                .toList();
        List<Result> rounds = results.stream()
                .takeWhile(result -> result.simulation().seed() >= OWN_SEEDS)
                .toList();
        rounds.forEach(trials::add);
        List<Space.Point> wanted = allowed(IntStream.range(0, weights.size())
                .boxed()
                .flatMap(i -> evolutions.get(i).ask(position -> cost(trials, position, weights.get(i))).stream()));
        return wanted.isEmpty() || rounds.size() >= search.rounds()
                ? conclude(trials, rounds.size(), wanted.isEmpty())
                : round(wanted);
    }

    private OptionalDouble cost(Trials trials, double[] position, double weight) {
        Optional<Space.Point> near = allowedPoints.near(position);
        if (near.isPresent() && trials.names().contains(near.get().name())) {
            Space.Point point = near.get();
            points.put(point.name(), point);
            return OptionalDouble.of(trials.cost(point.name(), weight)
                    + PULL
                            * IntStream.range(0, position.length)
                                    .mapToDouble(i -> Math.pow(
                                            position[i] - point.position().get(i), 2))
                                    .sum());
        }
        return near.flatMap(reader).isPresent() ? OptionalDouble.empty() : OptionalDouble.of(REFUSED);
    }

    private List<Space.Point> allowed(Stream<double[]> positions) {
        Map<String, Space.Point> distinct = new LinkedHashMap<>();
        positions
                .flatMap(position -> allowedPoints.near(position).stream())
                .forEach(point -> distinct.putIfAbsent(point.name(), point));
        points.putAll(distinct);
        return List.copyOf(distinct.values());
    }

    private Rounds.Next round(List<Space.Point> candidates) {
        Simulation own = study.model().simulation();
        return new Rounds.Another(study.trying(
                candidates.stream()
                        .flatMap(point -> reader.apply(point).stream())
                        .toList(),
                new Simulation(search.scenarios(), search.year(), own.seed() + OWN_SEEDS, own.sampling(), null)));
    }

    private Rounds.Next conclude(Trials trials, int rounds, boolean settled) {
        List<String> best = trials.spaced(trials.best(), FRONTIER_ANSWERS);
        Map<String, Space.Point> answers = new LinkedHashMap<>();
        best.forEach(name -> answers.put(
                best.size() == 1 ? ANSWER : ANSWER + " " + (answers.size() + 1), requireNonNull(points.get(name))));
        List<Strategy> found = new ArrayList<>();
        answers.forEach((name, point) -> found.add(
                new Strategy(name, reader.apply(point).orElseThrow().fund(), found.size() == best.size() / 2)));
        Rounds.Next scoring = Rounds.toPrecision(study.scoring(found), results.subList(rounds, results.size()));
        if (!(scoring instanceof Rounds.Done done)) {
            return scoring;
        }
        return new Rounds.Done(done.result()
                .with(new Found(
                        search.year(),
                        search.objectives(),
                        search.bounds(),
                        rounds,
                        trials.names().size(),
                        results.get(0).simulation().scenarios(),
                        settled,
                        trials.names().stream().anyMatch(name -> trials.breach(name, 0) == 0),
                        answers.entrySet().stream()
                                .map(answer -> answer(done.result(), answer.getKey(), answer.getValue()))
                                .toList())));
    }

    private Found.Answer answer(Result fresh, String strategy, Space.Point point) {
        Map<String, Double> values = new LinkedHashMap<>();
        point.values().forEach((name, value) -> values.put(name, value.doubleValue()));
        return new Found.Answer(
                strategy,
                values,
                search.bounds().stream()
                        .filter(bound -> bound.breach(fresh.find(strategy, search.year(), bound.measure())
                                        .orElseThrow()
                                        .value())
                                > 0)
                        .toList());
    }
}
