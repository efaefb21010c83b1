package dev.ballast.files.study;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The study's {@code strategies}: which choices to compare, and which to look at closely. */
final class StrategiesFormat {
    /** With no focus given, a study with no more strategies than this has them all in focus. */
    private static final int FEW = 4;

    /** The grid is empty for a list, and leaves out any focus point that is not on it. */
    record Choices(List<Choice> all, Set<String> focus, List<Choice> grid) {
        static Choices only(Place place) {
            return new Choices(List.of(Choice.of(Map.of(), place)), Set.of(""), List.of());
        }
    }

    private static final Key<String> NAME = Key.required("name", Shapes.TEXT, "What results call this strategy.");
    private static final Key<List<Choice>> GRID = Key.optional(
            "grid",
            StrategyGrid.SHAPE,
            "Each variable's values, as a list or as from, to and step. All combinations run.");
    private static final Key<List<Choice>> LIST = Key.optional(
            "list",
            Shape.of(
                            StrategiesFormat::named,
                            () -> Shapes.schemaOf(List.of(NAME)).put("additionalProperties", true))
                    .list(),
            "Strategies one by one, each with a name and a value for every variable.");
    private static final Key<List<Node>> FOCUS = Key.optional(
            "focus",
            Shapes.ANYTHING.list(),
            "The strategies to follow year by year: by name, or by their variables' values.");

    static final Shape<Choices> SHAPE = Shapes.mapping(List.of(GRID, LIST, FOCUS), StrategiesFormat::choices);

    private StrategiesFormat() {}

    private static Choice named(Node node) {
        Node.Mapping entry = node.asMapping();
        Node name = entry.get(NAME.name())
                .orElseThrow(
                        () -> node.place().refuse("This strategy has no name.", "Add one, such as name: cautious."));
        return new Choice(Shapes.TEXT.read(name), entry.without(NAME.name()).entries(), node.place());
    }

    private static Choices choices(Fields fields) {
        List<Choice> written = Stream.of(GRID, LIST)
                .flatMap(key -> fields.find(key).stream())
                .flatMap(List::stream)
                .toList();
        Require.that(!written.isEmpty(), "There are no strategies.", "Give a grid, a list or both.");
        StrategyGrid.requireWithinLimit(written.size());
        Map<String, Choice> byName = new LinkedHashMap<>();
        for (Choice choice : written) {
            if (byName.putIfAbsent(choice.name(), choice) != null) {
                throw choice.place()
                        .refuse(
                                "The strategy " + Wording.quote(choice.name()) + " appears twice.",
                                "Remove or rename one.");
            }
        }

        List<Choice> focus = fields.find(FOCUS)
                .map(entries -> Problems.readAll(entries, entry -> focused(entry, byName)))
                .orElse(written.size() <= FEW ? written : List.of());
        if (focus.size() > Limits.FOCUS_STRATEGIES) {
            throw fields.placeOf(FOCUS)
                    .refuse(
                            focus.size() + " strategies are in focus, and the limit is " + Limits.FOCUS_STRATEGIES
                                    + ".",
                            "Choose fewer.");
        }
        // A point between the grid's lines, such as today's policy, joins the study.
        focus.forEach(choice -> byName.putIfAbsent(choice.name(), choice));
        return new Choices(
                List.copyOf(byName.values()),
                focus.stream().map(Choice::name).collect(toSet()),
                fields.find(GRID).orElse(List.of()));
    }

    private static Choice focused(Node entry, Map<String, Choice> byName) {
        if (entry instanceof Node.Mapping point) {
            Map<String, Node> inStudyOrder = new LinkedHashMap<>();
            byName.values()
                    .iterator()
                    .next()
                    .values()
                    .keySet()
                    .forEach(variable -> point.get(variable).ifPresent(value -> inStudyOrder.put(variable, value)));
            inStudyOrder.putAll(point.entries());
            return Choice.of(inStudyOrder, entry.place());
        }
        String name = entry.asText();
        Choice named = byName.get(name);
        if (named == null) {
            throw entry.place()
                    .refuse(
                            "There is no strategy " + Wording.quote(name) + ".",
                            Wording.nearest(name, byName.keySet())
                                    .map(near -> "Did you mean " + Wording.quote(near) + "?")
                                    .orElse("Give a listed name, or values such as { equity: 0.6 }."));
        }
        return named;
    }
}
