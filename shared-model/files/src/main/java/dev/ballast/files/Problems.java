package dev.ballast.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers problems, so that a user learns of them all at once. */
public final class Problems {
    /** A file that is wrong in every row is usually wrong for one reason. */
    private static final int MOST_PER_FILE = 50;

    private final Map<String, Set<Problem>> byFile = new LinkedHashMap<>();

    public void add(Problem problem) {
        Set<Problem> found = byFile.computeIfAbsent(problem.file(), unused -> new LinkedHashSet<>());
        found.add(
                found.size() < MOST_PER_FILE || found.contains(problem)
                        ? problem
                        : Place.of(problem.file())
                                .problem(
                                        "There are more problems in this file.",
                                        "Mend those listed, and check again."));
    }

    /** The reader's value, or nothing if it found problems. */
    public <T> Optional<T> attempt(Supplier<T> reader) {
        // Every reader of many rows comes through here for each.
        Heap.requireProgress();
        try {
            return Optional.of(reader.get());
        } catch (BadInputException e) {
            e.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    /** Runs a check, and notes whatever it refuses. */
    public void check(Runnable check) {
        attempt(() -> {
            check.run();
            return check;
        });
    }

    /** Reads every item, and refuses only after trying them all. */
    public static <S, T> List<T> readAll(List<S> items, Function<S, T> reader) {
        Problems problems = new Problems();
        List<T> values = new ArrayList<>();
        items.forEach(item -> problems.attempt(() -> reader.apply(item)).ifPresent(values::add));
        problems.refuseIfAny();
        return values;
    }

    public void refuseIfAny() {
        if (!byFile.isEmpty()) {
            Comparator<Problem> byLine = Comparator.comparingInt(p -> p.line() > 0 ? p.line() : Integer.MAX_VALUE);
            throw new BadInputException(byFile.values().stream()
                    .flatMap(found -> found.stream().sorted(byLine))
                    .toList());
        }
    }
}
