package dev.ballast.files.shape;

import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.yaml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A mapping while it is being read: the values so far, and the problems so far. */
public final class Fields {
    private final Node.Mapping mapping;
    private final Problems problems = new Problems();
    private final Map<String, Object> values = new HashMap<>();
    private final Set<String> misspelt = new HashSet<>();

    /** Notes any key that is not among the known ones. */
    public Fields(Node node, List<String> known) {
        mapping = node.asMapping();
        mapping.entries().forEach((name, value) -> {
            if (!known.contains(name)) {
                Wording.nearest(name, known).ifPresent(misspelt::add);
                problems.add(value.place()
                        .problem(Wording.quote(name) + " is not a key here.", Wording.suggest(name, known)));
            }
        });
    }

    /** The key's value or its default. Empty if it has neither, or has a problem, which is then noted. */
    public <T> Optional<T> read(Key<T> key) {
        Optional<Node> written = mapping.get(key.name());
        if (written.isEmpty() && key.isRequired() && !misspelt.contains(key.name())) {
            problems.add(place().problem("The key " + key.name() + " is missing.", "Add it: " + key.meaning()));
        }
        Optional<T> value =
                written.isPresent() ? problems.attempt(() -> key.shape().read(written.get())) : key.fallback();
        value.ifPresent(found -> values.put(key.name(), found));
        return value;
    }

    /** The value of a key that is required or has a default, once all have been read without a problem. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    @SuppressWarnings("unchecked") // Only read() stores values, each under the key that made it.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key.name()));
    }

    public Optional<Node> written(Key<?> key) {
        return mapping.get(key.name());
    }

    public boolean isWritten(Key<?> key) {
        return mapping.get(key.name()).isPresent();
    }

    public Place place() {
        return mapping.place();
    }

    public Place placeOf(Key<?> key) {
        return mapping.get(key.name()).orElse(mapping).place();
    }

    public Problems problems() {
        return problems;
    }

    /** Notes a problem unless exactly one of two alternatives is given. */
    public void requireOneOf(Key<?> first, Key<?> second) {
        if (isWritten(first) == isWritten(second)
                && !misspelt.contains(first.name())
                && !misspelt.contains(second.name())) {
            String cause = isWritten(first) ? "Both %s and %s are given." : "Neither %s nor %s is given.";
            problems.add(place().problem(cause.formatted(first.name(), second.name()), "Give exactly one of them."));
        }
    }
}
