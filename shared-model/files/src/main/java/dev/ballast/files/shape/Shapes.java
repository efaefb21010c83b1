package dev.ballast.files.shape;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.table.Dates;
import dev.ballast.files.yaml.Node;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The shapes of text and of mappings. */
public final class Shapes {
    private static final int LONGEST_TEXT = 1000;

    public static final Shape<String> TEXT = Shape.of(Shapes::text, () -> typed("string"));
    public static final Shape<LocalDate> DATE =
            Shape.of(Shapes::date, () -> typed("string").put("format", "date"));
    public static final Shape<Boolean> FLAG = Shape.of(
            choice(Map.of("true", true, "yes", true, "false", false, "no", false))::read, () -> typed("boolean"));

    /** Left as written, for a reader that needs to know more first. */
    public static final Shape<Node> ANYTHING = Shape.of(node -> node, JsonNodeFactory.instance::objectNode);

    private Shapes() {}

    /** The constants of an enum, in lower case. */
    public static <E extends Enum<E>> Shape<E> choice(Class<E> type) {
        Map<String, E> byWord = new LinkedHashMap<>();
        Stream.of(type.getEnumConstants())
                .forEach(value -> byWord.put(value.name().toLowerCase(Locale.ROOT), value));
        return choice(byWord);
    }

    /** One of some words. Letter case does not matter, and a hyphen or a space will do for an underscore. */
    public static <T> Shape<T> choice(Map<String, T> byWord) {
        return Shape.of(
                node -> {
                    T value = byWord.get(word(node.asText()));
                    if (value == null) {
                        throw new InvalidValueException(
                                Wording.quote(node.asText()) + " is not one of the choices.",
                                Wording.suggest(node.asText(), new TreeSet<>(byWord.keySet())));
                    }
                    return value;
                },
                () -> {
                    ObjectNode schema = JsonNodeFactory.instance.objectNode();
                    new TreeSet<>(byWord.keySet()).forEach(schema.putArray("enum")::add);
                    return schema;
                });
    }

    static String word(String written) {
        return written.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_");
    }

    /** A mapping with these keys and no others. It is built only if all of them read cleanly. */
    public static <T> Shape<T> mapping(List<? extends Key<?>> keys, Function<Fields, T> builder) {
        return mapping(keys, fields -> {}, builder);
    }

    /**
     * A mapping with a rule of its own.
     *
     * @param check a rule about which keys go together, applied even if some have problems
     */
    public static <T> Shape<T> mapping(
            List<? extends Key<?>> keys, Consumer<Fields> check, Function<Fields, T> builder) {
        List<String> names = keys.stream().map(Key::name).toList();
        return Shape.of(
                node -> {
                    Fields fields = new Fields(node, names);
                    keys.forEach(fields::read);
                    check.accept(fields);
                    fields.problems().refuseIfAny();
                    return builder.apply(fields);
                },
                () -> schemaOf(keys));
    }

    /** A mapping whose keys all have defaults, and which may therefore be left out. */
    public static <T> Key<T> section(String name, Shape<T> shape, String meaning) {
        return Key.optional(name, shape, meaning).orElse(shape.read(new Node.Mapping(Place.of(name), Map.of())));
    }

    /** One of two ways to write the same thing. */
    public static <T> Shape<T> either(Predicate<Node> isFirst, Shape<T> first, Shape<T> second) {
        return Shape.of(
                node -> (isFirst.test(node) ? first : second).read(node),
                () -> anyOf(List.of(first.schema(), second.schema())));
    }

    /** True of a mapping with any of these keys. */
    public static Predicate<Node> having(Key<?>... keys) {
        return node -> node instanceof Node.Mapping mapping
                && Stream.of(keys).anyMatch(key -> mapping.get(key.name()).isPresent());
    }

    public static boolean isFlag(Node node) {
        return node instanceof Node.Scalar word && word.text().matches("(?i)true|false|yes|no");
    }

    /** One of several mappings, chosen by the word under a key such as {@code kind}. */
    public static <T> Shape<T> tagged(String tag, Map<String, Shape<? extends T>> variants) {
        Shape<Shape<? extends T>> chosen = choice(variants);
        Set<String> words = new TreeSet<>(variants.keySet());
        return Shape.of(
                node -> {
                    Node.Mapping mapping = node.asMapping();
                    Node word = mapping.get(tag).orElseThrow(() -> missingTag(mapping, tag, words));
                    return chosen.read(word).read(mapping.without(tag));
                },
                () -> anyOf(words.stream()
                        .map(word -> {
                            ObjectNode schema =
                                    requireNonNull(variants.get(word)).schema();
                            schema.withObjectProperty("properties")
                                    .putObject(tag)
                                    .put("const", word);
                            schema.withArrayProperty("required").add(tag);
                            return schema;
                        })
                        .toList()));
    }

    public static ObjectNode schemaOf(List<? extends Key<?>> keys) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Key<?> key : keys) {
            properties
                    .putObject(key.name())
                    .put("description", key.meaning())
                    .setAll(key.shape().schema());
            if (key.isRequired()) {
                schema.withArrayProperty("required").add(key.name());
            }
        }
        return schema;
    }

    public static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    public static ObjectNode textOrInteger() {
        return anyOf(List.of(typed("string"), typed("integer")));
    }

    /** Moves each named shape to the schema's {@code $defs}, so that it is written once. */
    public static ObjectNode withDefinitions(ObjectNode schema) {
        ObjectNode definitions = JsonNodeFactory.instance.objectNode();
        hoist(schema, definitions);
        return schema.set("$defs", definitions);
    }

    private static void hoist(JsonNode node, ObjectNode definitions) {
        node.forEach(child -> hoist(child, definitions));
        if (node instanceof ObjectNode reference && reference.remove("$defs") instanceof ObjectNode own) {
            definitions.setAll(own);
        }
    }

    public static ObjectNode anyOf(List<? extends JsonNode> schemas) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schemas.forEach(schema.putArray("anyOf")::add);
        return schema;
    }

    private static BadInputException missingTag(Node.Mapping mapping, String tag, Set<String> words) {
        return Wording.nearest(tag, mapping.entries().keySet())
                .map(slip -> mapping.get(slip)
                        .orElseThrow()
                        .place()
                        .refuse(Wording.quote(slip) + " is not a key here.", Wording.suggest(slip, List.of(tag))))
                .orElseGet(() -> mapping.place()
                        .refuse(
                                "The key " + tag + " is missing.",
                                "Add it, with one of: " + String.join(", ", words) + "."));
    }

    private static String text(Node node) {
        String text = node.asText();
        Require.that(text.length() <= LONGEST_TEXT, "This is over %s characters long.", "Shorten it.", LONGEST_TEXT);
        Require.that(
                text.codePoints()
                        .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE),
                "This holds a line break or a control character.",
                "Write it as plain text on one line.");
        return text;
    }

    private static LocalDate date(Node node) {
        String text = node.asText();
        // A study is kept for years, so the century has to be written.
        List<LocalDate> readings = text.matches(".*\\d{4}.*") ? Dates.readings(text, 0) : List.of();
        Require.that(
                readings.size() == 1,
                readings.isEmpty() ? "%s is not a date." : "%s could have its day or its month first.",
                "Write it as year-month-day, such as 2025-03-31.",
                Wording.quote(text));
        return readings.get(0);
    }
}
