package dev.ballast.files.shape;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.Require;
import dev.ballast.files.Problems;
import dev.ballast.files.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** How a value is written, and what it becomes. */
public final class Shape<T> {
    private final Function<Node, T> reader;
    private final Supplier<ObjectNode> schema;

    private Shape(Function<Node, T> reader, Supplier<ObjectNode> schema) {
        this.reader = reader;
        this.schema = schema;
    }

    public static <T> Shape<T> of(Function<Node, T> reader, Supplier<ObjectNode> schema) {
        return new Shape<>(reader, schema);
    }

    /**
     * Turns what was written into its value.
     *
     * @throws BadInputException with every problem in the value
     */
    public T read(Node node) {
        return node.place().build(() -> reader.apply(node));
    }

    public ObjectNode schema() {
        return schema.get();
    }

    /** A conversion may refuse the value, and the problem is then placed where the value was written. */
    public <U> Shape<U> map(Function<T, U> conversion) {
        return of(node -> conversion.apply(read(node)), schema);
    }

    public Shape<List<T>> list() {
        return of(
                node -> Problems.readAll(node.asList(), this::read),
                () -> Shapes.typed("array").set("items", schema()));
    }

    /** A mapping from names of the user's choosing, in the order written. */
    public Shape<Map<String, T>> byName() {
        return of(
                node -> {
                    Map<String, T> values = new LinkedHashMap<>();
                    Problems.readAll(
                                    List.copyOf(node.asMapping().entries().entrySet()),
                                    entry -> Map.entry(entry.getKey(), read(entry.getValue())))
                            .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
                    return values;
                },
                () -> Shapes.typed("object").set("additionalProperties", schema()));
    }

    /** For a shape that is used in many places: the schema refers to it by name. */
    public Shape<T> named(String name) {
        return of(reader, () -> {
            ObjectNode reference = JsonNodeFactory.instance.objectNode().put("$ref", "#/$defs/" + name);
            reference.putObject("$defs").set(name, schema());
            return reference;
        });
    }

    /** Says in the schema what sort of value it is. */
    Shape<T> titled(String title) {
        return of(reader, () -> schema().put("title", title));
    }

    /** A list, where a list of one may go without its brackets. */
    public Shape<List<T>> oneOrMore() {
        return list().map(items -> {
                    Require.that(!items.isEmpty(), "The list is empty.", "Give at least one value, or remove the key.");
                    return items;
                })
                .orScalar(map(List::of));
    }

    /** Also accepts a single value, as a short form. */
    public Shape<T> orScalar(Shape<T> shortForm) {
        return of(
                node -> node instanceof Node.Scalar ? shortForm.read(node) : read(node),
                () -> Shapes.anyOf(List.of(shortForm.schema(), schema())));
    }
}
