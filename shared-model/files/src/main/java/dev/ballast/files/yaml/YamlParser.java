package dev.ballast.files.yaml;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from the parser's events, refusing a document past the limits before it costs anything. */
public final class YamlParser {
    private static final String SYNTAX_ADVICE =
            "Check the indentation (spaces, not tabs), brackets and quotes on this line and the one before.";
    private static final Set<String> NOTHING = Set.of("~", "null", "Null", "NULL");

    private record Anchored(Node node, int values, int height) {}

    private final Place origin;
    private final boolean numbered;
    private final Iterator<Event> events;
    private final Problems problems = new Problems();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int aliases;
    private int deepest;

    private YamlParser(Place origin, boolean numbered, String text) {
        this.origin = origin;
        this.numbered = numbered;
        events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    }

    public static Node parseFile(String file, String text) {
        // JSON may be laid out with tabs, and has none inside its strings.
        return parse(Place.of(file), true, text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text);
    }

    /** Parses a value that was not written in a file, and so has no lines. */
    public static Node parseValue(Place place, String text) {
        return parse(place, false, text);
    }

    private static Node parse(Place origin, boolean numbered, String text) {
        try {
            return new YamlParser(origin, numbered, text).document();
        } catch (MarkedYamlEngineException e) {
            int line = numbered
                    ? e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0)
                    : 0;
            throw new Place(origin.file(), line, origin.field())
                    .refuse("This is not valid YAML: " + e.getProblem() + ".", SYNTAX_ADVICE);
        } catch (ReaderException e) {
            int at = text.indexOf(e.getCodePoint());
            int line = (int) text.chars()
                            .limit(Math.max(at, 0))
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new Place(origin.file(), line, origin.field())
                    .refuse("There is an invisible control character here.", "Type the line again.");
        } catch (YamlEngineException e) {
            throw origin.refuse("This is not valid YAML: " + e.getMessage() + ".", SYNTAX_ADVICE);
        }
    }

    private Node document() {
        Node root = new Node.Scalar(origin, "");
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                Node next = node(event, placeOf(event, origin.field()), 0);
                if (!root.isEmpty() && !next.isEmpty()) {
                    throw next.place().refuse("A second document starts here.", "Keep one study in each file.");
                }
                root = next.isEmpty() ? root : next;
            }
        }
        problems.refuseIfAny();
        return root;
    }

    private Node node(NodeEvent event, Place place, int depth) {
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place, depth);
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, depth, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean nothing = scalar.isPlain() && NOTHING.contains(scalar.getValue());
            node = new Node.Scalar(place, nothing ? "" : trim(scalar.getValue()));
        } else {
            node = event.getEventId() == Event.ID.MappingStart ? mapping(place, depth) : sequence(place, depth);
        }
        Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node aliased(String name, Place place, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.refuse(
                    "The alias *" + Wording.printable(name) + " refers to nothing before it.",
                    "Define its anchor first.");
        }
        if (++aliases > Limits.YAML_ALIASES) {
            throw place.refuse("There are more than " + Limits.YAML_ALIASES + " aliases.", "Write the values out.");
        }
        count(anchored.values(), depth + anchored.height(), place);
        return anchored.node();
    }

    private void count(int more, int depth, Place place) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.YAML_DEPTH) {
            throw new Place(place.file(), place.line(), "")
                    .refuse("Values are nested more than " + Limits.YAML_DEPTH + " deep.", "Check the brackets.");
        }
        if (values > Limits.YAML_VALUES) {
            throw place.refuse(
                    "With its aliases expanded, the study holds more than " + Decimals.grouped(Limits.YAML_VALUES)
                            + " values.",
                    "Use fewer aliases, or a grid in place of a list.");
        }
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(node(item, placeOf(item, place.field() + "[" + (items.size() + 1) + "]"), depth + 1));
        }
        return new Node.Sequence(place, items);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (events.next() instanceof NodeEvent keyEvent) {
            String key =
                    node(keyEvent, placeOf(keyEvent, place.field()), depth + 1).asText();
            Place keyPlace =
                    placeOf(keyEvent, (place.field().isEmpty() ? "" : place.field() + ".") + Wording.printable(key));
            if (entries.putIfAbsent(key, node((NodeEvent) events.next(), keyPlace, depth + 1)) != null) {
                problems.add(keyPlace.problem("This key is given twice.", "Keep one of them, or join their entries."));
            }
        }
        Node merged = entries.remove("<<");
        if (merged != null) {
            List<Node> sources = merged instanceof Node.Sequence several ? several.items() : List.of(merged);
            sources.forEach(source -> source.asMapping().entries().forEach(entries::putIfAbsent));
        }
        return new Node.Mapping(place, entries);
    }

    private Place placeOf(Event event, String field) {
        return new Place(
                origin.file(),
                numbered ? event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0) : 0,
                field);
    }

    private static String trim(String text) {
        return text.replace('\u00A0', ' ').strip();
    }
}
