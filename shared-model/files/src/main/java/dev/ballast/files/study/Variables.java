package dev.ballast.files.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.files.Place;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The {@code $name} values under {@code fund}, which strategies fill in. */
final class Variables {
    static final String NAME = "[A-Za-z_][A-Za-z0-9_]*";

    private Variables() {}

    /** Each place where a variable stands, with its name. */
    static Map<Place, String> uses(Node template) {
        Map<Place, String> used = new LinkedHashMap<>();
        replace(template, (name, use) -> {
            used.put(use.place(), name);
            return use;
        });
        return used;
    }

    /** A value keeps the place where the strategy gave it, which is where a fault in it must be mended. */
    static Node fill(Node template, Map<String, Node> values) {
        return replace(template, values::getOrDefault);
    }

    /** Lets every value that a schema describes be a variable instead. */
    static ObjectNode allowedIn(ObjectNode schema) {
        schema.path("anyOf").forEach(alternative -> allowedIn((ObjectNode) alternative));
        if (schema.get("properties") instanceof ObjectNode properties) {
            properties
                    .properties()
                    .forEach(property -> property.setValue(orVariable((ObjectNode) property.getValue())));
        }
        for (String part : List.of("additionalProperties", "items")) {
            if (schema.get(part) instanceof ObjectNode value) {
                schema.set(part, orVariable(value));
            }
        }
        return schema;
    }

    private static ObjectNode orVariable(ObjectNode schema) {
        JsonNode description = schema.remove("description");
        ObjectNode either =
                Shapes.anyOf(List.of(allowedIn(schema), Shapes.typed("string").put("pattern", "^\\$" + NAME + "$")));
        return description == null ? either : either.set("description", description);
    }

    private static Node replace(Node node, BiFunction<String, Node, Node> replacement) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, replace(value, replacement)));
            return new Node.Mapping(node.place(), entries);
        }
        if (node instanceof Node.Sequence sequence) {
            return new Node.Sequence(
                    node.place(),
                    sequence.items().stream()
                            .map(item -> replace(item, replacement))
                            .toList());
        }
        String text = ((Node.Scalar) node).text();
        return text.matches("\\$" + NAME) ? replacement.apply(text.substring(1), node) : node;
    }
}
