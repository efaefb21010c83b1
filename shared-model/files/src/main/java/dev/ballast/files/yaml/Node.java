package dev.ballast.files.yaml;

import dev.ballast.files.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value in a document. Scalars stay text: what they mean depends on the key that holds them. */
public sealed interface Node {
    Place place();

    record Scalar(Place place, String text) implements Node {}

    record Sequence(Place place, List<Node> items) implements Node {}

    record Mapping(Place place, Map<String, Node> entries) implements Node {
        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        public Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(place, changed);
        }

        public Mapping without(String key) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(place, changed);
        }
    }

    /** Whether this is a key with nothing after it. */
    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }

    default Mapping asMapping() {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (isEmpty()) {
            return new Mapping(place(), Map.of());
        }
        throw place().refuse("Keys and values belong here.", "Write them as { key: value }, or indented below.");
    }

    default List<Node> asList() {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        }
        throw place().refuse("A list belongs here.", "Write it as [first, second].");
    }

    default String asText() {
        if (this instanceof Scalar scalar && !isEmpty()) {
            return scalar.text();
        }
        throw isEmpty()
                ? place().refuse("There is no value here.", "Give one, or remove the key.")
                : place().refuse("A single value belongs here.", "Remove the brackets or the lines below it.");
    }
}
