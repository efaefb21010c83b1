package dev.ballast.files.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Correlations;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Correlations, matched by name: pair by pair, as the rows of a matrix or of a triangle, or as a table in a file. */
final class CorrelationsFormat {
    private static final Shape<Double> VALUE = NumberShapes.between(-1, 1);

    /** A table or a set of rows is whole, and names everything that it covers. */
    record Written(List<Entry> entries, boolean whole) {
        static final Written NONE = new Written(List.of(), false);
    }

    record Entry(String first, String second, double value, Place place) {}

    private CorrelationsFormat() {}

    static Key<Written> key(StudyFiles files) {
        Shape<Written> inStudy = Shapes.either(
                node -> node.asMapping().entries().values().stream().anyMatch(Node.Sequence.class::isInstance),
                Shape.of(
                        node -> rows(VALUE.list().byName().read(node), node.place()),
                        VALUE.list().byName()::schema),
                Shape.of(
                        node -> pairs(VALUE.byName().byName().read(node), node.place()),
                        VALUE.byName().byName()::schema));
        return Key.optional(
                        "correlations",
                        Shapes.either(
                                Shapes.having(StudyFiles.FILE)
                                        .or(node -> node instanceof Node.Scalar && !node.isEmpty()),
                                StudyFiles.orFileName(files.table(
                                        List.of(CorrelationsFile.MATRIX, RatesFormat.UNIT),
                                        (table, fields) -> new Written(
                                                new CorrelationsFile(table, fields).read(files.notes()), true))),
                                inStudy),
                        "As { equity: { bonds: 0.1 } }, as rows by name, or in a file. Pairs that are not given are independent.")
                .orElse(Written.NONE);
    }

    /** A whole matrix that covers every known name may have others too. */
    static List<Correlations.Pair> among(List<String> known, Written written) {
        Map<String, String> byPlainName =
                known.stream().collect(toMap(CorrelationsFormat::plain, name -> name, (first, second) -> first));
        boolean coversAll = written.whole()
                && written.entries().stream()
                        .flatMap(entry -> Stream.of(entry.first(), entry.second()))
                        .map(CorrelationsFormat::plain)
                        .collect(toSet())
                        .containsAll(byPlainName.keySet());
        Map<Set<String>, Correlations.Pair> pairs = new LinkedHashMap<>();
        for (Entry entry : written.entries()) {
            Optional<String> unknown = Stream.of(entry.first(), entry.second())
                    .filter(name -> !byPlainName.containsKey(plain(name)))
                    .findFirst();
            if (unknown.isPresent()) {
                if (!coversAll) {
                    throw entry.place()
                            .refuse(
                                    "There is nothing called " + Wording.quote(unknown.get()) + " to correlate.",
                                    Wording.suggest(unknown.get(), known));
                }
                continue;
            }
            String first = requireNonNull(byPlainName.get(plain(entry.first()))),
                    second = requireNonNull(byPlainName.get(plain(entry.second())));
            Correlations.Pair other = first.equals(second)
                    ? new Correlations.Pair(first, second, 1)
                    : pairs.put(Set.of(first, second), new Correlations.Pair(first, second, entry.value()));
            if (other != null && Math.abs(other.value() - entry.value()) > 1e-12) {
                throw entry.place()
                        .refuse(
                                "The correlation of " + first + " with " + second + " is given as "
                                        + Decimals.plain(entry.value()) + ", and is also "
                                        + Decimals.plain(other.value()) + ".",
                                "Give each pair one value, and 1 on the diagonal.");
            }
        }
        return List.copyOf(pairs.values());
    }

    private static Written pairs(Map<String, Map<String, Double>> written, Place place) {
        return new Written(
                written.entrySet().stream()
                        .flatMap(row -> row.getValue().entrySet().stream()
                                .map(cell -> new Entry(row.getKey(), cell.getKey(), cell.getValue(), place)))
                        .toList(),
                false);
    }

    private static Written rows(Map<String, List<Double>> written, Place place) {
        List<String> names = List.copyOf(written.keySet());
        List<List<Double>> rows = List.copyOf(written.values());
        Predicate<IntUnaryOperator> lengthsAre = length ->
                IntStream.range(0, rows.size()).allMatch(row -> rows.get(row).size() == length.applyAsInt(row));
        boolean upper = lengthsAre.test(row -> rows.size() - row);
        Require.that(
                upper
                        || lengthsAre.test(row -> row + 1)
                        || lengthsAre.test(row -> row)
                        || lengthsAre.test(row -> rows.size()),
                "These rows make neither a square nor a triangle.",
                "Give each row its correlations with the rows above it, and then 1.");
        return new Written(
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(row -> IntStream.range(0, rows.get(row).size())
                                .mapToObj(i -> new Entry(
                                        names.get(row),
                                        names.get(upper ? row + i : i),
                                        rows.get(row).get(i),
                                        place)))
                        .toList(),
                true);
    }

    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "");
    }
}
