package dev.ballast.stored.figures;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows that are taken one by one. A basis can be called "accounts" or "check", so a name can stand twice, and the first is taken first. */
final class FigurePool {
    private record Key(String strategy, int year, String measure) {}

    private final List<Figure> rows;
    private final Map<Key, Deque<Integer>> places = new HashMap<>();
    private final BitSet taken = new BitSet();

    FigurePool(List<Figure> rows) {
        this.rows = rows;
        for (int place = 0; place < rows.size(); place++) {
            Figure row = rows.get(place);
            places.computeIfAbsent(new Key(row.strategy(), row.year(), row.measure()), unused -> new ArrayDeque<>(1))
                    .add(place);
        }
    }

    Optional<Double> take(String strategy, int year, String measure) {
        return Optional.ofNullable(places.get(new Key(strategy, year, measure)))
                .map(Deque::poll)
                .map(place -> {
                    taken.set(place);
                    return rows.get(place).value();
                });
    }

    Optional<Double> take(String measure) {
        return take("", 0, measure);
    }

    /** A figure of year 0 that the rest of its group cannot be without. */
    double require(String strategy, String measure) {
        return take(strategy, 0, measure)
                .orElseThrow(() -> new IllegalArgumentException("It lacks the figure " + measure + "."));
    }

    double require(String measure) {
        return require("", measure);
    }

    /** The whole study's figures of year 0 that start with a prefix, by the rest of their names. */
    Map<String, Double> takeAll(String prefix) {
        Map<String, Double> found = new LinkedHashMap<>();
        left(row -> row.strategy().isEmpty() && row.year() == 0 && row.measure().startsWith(prefix))
                .forEach(row -> found.put(row.measure().substring(prefix.length()), require(row.measure())));
        return found;
    }

    /** Those of some keys that have a figure. */
    <K> Map<K, Double> takeEach(String strategy, int year, K[] keys, Function<K, String> name) {
        Map<K, Double> found = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> take(strategy, year, name.apply(key)).ifPresent(value -> found.put(key, value)));
        return found;
    }

    /** From year 1 to the last that has a figure, with zero in any that has none. */
    List<Double> takeYearly(String measure) {
        int last = left(row -> row.measure().equals(measure)).stream()
                .mapToInt(Figure::year)
                .max()
                .orElse(0);
        return IntStream.rangeClosed(1, last)
                .mapToObj(year -> take("", year, measure).orElse(0.0))
                .toList();
    }

    /** In their order. */
    List<Figure> left(Predicate<Figure> wanted) {
        return IntStream.range(0, rows.size())
                .filter(place -> !taken.get(place))
                .mapToObj(rows::get)
                .filter(wanted)
                .toList();
    }
}
