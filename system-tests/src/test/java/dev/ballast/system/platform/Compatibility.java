package dev.ballast.system.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.files.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What a later contract has taken away from an earlier one. Anything may be added, and any wording changed. */
final class Compatibility {

    private static final Set<String> WORDING = Set.of("description", "summary", "title", "tags");

    private Compatibility() {}

    /** The paths of the breaks. */
    static List<String> breaks(JsonNode released, JsonNode now) {
        return breaks("", "", released, now).toList();
    }

    /** A schema with each of its definitions written out where it is used, since which parts have names is no promise. */
    static JsonNode writtenOut(JsonNode schema) {
        ObjectNode whole = schema.deepCopy();
        writeOut(whole, whole.remove("$defs"));
        return whole;
    }

    private static void writeOut(JsonNode node, JsonNode definitions) {
        while (node instanceof ObjectNode reference && reference.has("$ref")) {
            String name = reference.remove("$ref").asText().substring("#/$defs/".length());
            reference.setAll(definitions.required(name).<ObjectNode>deepCopy());
        }
        node.forEach(part -> writeOut(part, definitions));
    }

    private static Stream<String> breaks(String path, String key, JsonNode released, JsonNode now) {
        if (released.isObject() && !released.has("anyOf") && now.has("anyOf")) {
            return missing(path, JsonNodeFactory.instance.arrayNode().add(released), alternatives(now.path("anyOf")));
        }
        if (released.isObject() && now.isObject()) {
            boolean ofNames = key.equals("properties");
            Stream<String> demands = ofNames
                    ? Stream.empty()
                    : missing(path + "/required", now.path("required"), released.path("required"));
            return Stream.concat(
                    demands,
                    released.propertyStream()
                            .filter(part -> ofNames
                                    || !(WORDING.contains(part.getKey())
                                            || (part.getKey().equals("required")
                                                    && part.getValue().isArray())))
                            .flatMap(part -> breaks(
                                    path + "/" + part.getKey(),
                                    part.getKey(),
                                    part.getValue(),
                                    now.path(part.getKey()))));
        }
        if (released.isArray()) {
            return key.equals("anyOf")
                    ? missing(path, alternatives(released), alternatives(now))
                    : missing(path, released, now);
        }
        boolean widened = now.isNumber()
                && (key.toLowerCase(Locale.ROOT).endsWith("minimum")
                        ? now.asDouble() <= released.asDouble()
                        : key.equals("maximum") && now.asDouble() >= released.asDouble());
        return released.equals(now) || widened ? Stream.empty() : Stream.of(path);
    }

    /** A choice among choices offers what they all do. */
    private static ArrayNode alternatives(JsonNode anyOf) {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        for (JsonNode each : anyOf) {
            if (each.size() == 1 && each.has("anyOf")) {
                all.addAll(alternatives(each.path("anyOf")));
            } else {
                all.add(each);
            }
        }
        return all;
    }

    private static Stream<String> missing(String path, JsonNode wanted, JsonNode offered) {
        return wanted.valueStream()
                .filter(item -> offered.valueStream()
                        .noneMatch(other -> breaks(item, other).isEmpty()))
                .map(item -> path + " " + Wording.printable(item.toString()));
    }
}
