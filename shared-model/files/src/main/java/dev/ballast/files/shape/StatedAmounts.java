package dev.ballast.files.shape;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Unit;
import dev.ballast.files.yaml.Node;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the money in a document by following its schema, so that there is no list of keys to keep. */
public record StatedAmounts(JsonNode schema) {
    private static final Set<String> MEASURES_IN_MONEY = Stream.of(Measure.values())
            .filter(measure -> measure.unit() == Unit.MONEY)
            .map(Measure::key)
            .collect(toSet());

    /** The document has been read without a problem, and holds no variables. */
    public Stream<StatedAmount> in(Node document) {
        return in("", document, schema);
    }

    private Stream<StatedAmount> in(String key, Node node, JsonNode part) {
        if (part.has("$ref")) {
            return in(key, node, schema.at(part.path("$ref").asText().substring(1)));
        }
        if (part.has("anyOf")) {
            return part.path("anyOf").valueStream().flatMap(alternative -> in(key, node, alternative));
        }
        if (part.isMissingNode()) {
            return Stream.empty();
        }
        if (node instanceof Node.Mapping mapping) {
            return isAnotherVariant(mapping, part)
                    ? Stream.empty()
                    : mapping.entries().entrySet().stream()
                            .flatMap(entry -> in(entry.getKey(), entry.getValue(), under(entry.getKey(), part)));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().flatMap(item -> in(key, item, part.path("items")));
        }
        return MoneyKind.markedIn(part)
                .filter(kind -> kind != MoneyKind.AS_MEASURE || MEASURES_IN_MONEY.contains(Shapes.word(key)))
                .map(kind -> new StatedAmount(node.place(), kind, NumberShapes.ANY.read(node)))
                .stream();
    }

    private static JsonNode under(String key, JsonNode part) {
        return part.path("properties").has(key) ? part.path("properties").path(key) : part.path("additionalProperties");
    }

    /** Whether its tag, such as {@code kind}, chooses some other shape. */
    private static boolean isAnotherVariant(Node.Mapping mapping, JsonNode part) {
        return mapping.entries().entrySet().stream().anyMatch(entry -> {
            JsonNode tag = part.path("properties").path(entry.getKey()).path("const");
            return !tag.isMissingNode()
                    && entry.getValue() instanceof Node.Scalar written
                    && !Shapes.word(written.text()).equals(tag.asText());
        });
    }
}
