package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Problems;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Every combination of some variables' values. The last variable changes fastest. */
final class StrategyGrid {
    private static final Key<BigDecimal> FROM = Key.required("from", NumberShapes.EXACT, "The first value.");
    private static final Key<BigDecimal> TO = Key.required("to", NumberShapes.EXACT, "The value not to go beyond.");
    private static final Key<BigDecimal> STEP = Key.required("step", NumberShapes.EXACT, "The gap between values.");
    private static final Shape<List<Node>> RANGE = Shapes.mapping(List.of(FROM, TO, STEP), StrategyGrid::range);
    private static final Shape<List<Node>> AXIS = Shape.of(
            node -> node instanceof Node.Mapping
                    ? RANGE.read(node)
                    : Shapes.ANYTHING.oneOrMore().read(node),
            () -> Shapes.anyOf(
                    List.of(RANGE.schema(), Shapes.typed("array"), Shapes.typed("number"), Shapes.typed("string"))));

    static final Shape<List<Choice>> SHAPE = Shape.of(
            node -> combinations(node.asMapping()),
            () -> Shapes.typed("object").set("additionalProperties", AXIS.schema()));

    private StrategyGrid() {}

    private static List<Choice> combinations(Node.Mapping grid) {
        List<String> variables = List.copyOf(grid.entries().keySet());
        List<List<Node>> axes = Problems.readAll(List.copyOf(grid.entries().values()), AXIS::read);
        requireWithinLimit(axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b));

        List<Map<String, Node>> combinations = List.of(Map.of());
        for (int axis = 0; axis < axes.size(); axis++) {
            List<Map<String, Node>> longer = new ArrayList<>();
            for (Map<String, Node> partial : combinations) {
                for (Node value : axes.get(axis)) {
                    Map<String, Node> values = new LinkedHashMap<>(partial);
                    values.put(variables.get(axis), value);
                    longer.add(values);
                }
            }
            combinations = longer;
        }
        return Problems.readAll(combinations, values -> Choice.of(values, grid.place()));
    }

    private static List<Node> range(Fields fields) {
        BigDecimal from = fields.get(FROM), to = fields.get(TO), step = fields.get(STEP);
        Require.that(step.signum() > 0, "The step is not above zero.", "Give a positive step.");
        Require.that(from.compareTo(to) <= 0, "The range ends before it starts.", "Swap from and to.");
        // Rounded, so that a step of 1/6 still reaches 1.
        double steps =
                Math.floor(to.subtract(from).divide(step, MathContext.DECIMAL64).doubleValue());
        requireWithinLimit(steps + 1);
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i)), MathContext.DECIMAL64))
                .<Node>map(value -> new Node.Scalar(fields.place(), value.toString()))
                .toList();
    }

    static void requireWithinLimit(double strategies) {
        Require.that(
                strategies <= Limits.STRATEGIES,
                "This makes %s strategies, and the limit is %s.",
                "Use wider steps or fewer choices.",
                strategies,
                Limits.STRATEGIES);
    }
}
