package dev.ballast.files.table;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.Heap;
import dev.ballast.files.Place;
import dev.ballast.files.Text;
import dev.ballast.files.sheet.CellBudget;
import dev.ballast.files.sheet.Row;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** XTbML, the XML of the Society of Actuaries' table site. No document type is read, and so no entity is resolved. */
final class Xtbml {
    private static final Set<String> FACTS = Set.of("TableName", "TableIdentity", "ContentType", "ScalingFactor");

    private record Block(SoaHeading heading, int line, List<String> keys, List<Row> rows) {}

    /** A value and its key are two strings and an entry in a map. In a table with one axis, each is a map and a row too. */
    private static final int VALUE_BYTES = 140, ROW_BYTES = 340;

    private final XMLStreamReader xml;
    private final CellBudget budget;
    private final Map<String, String> facts = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> axes = new ArrayList<>();

    /** By the first axis, then by the second. */
    private final Map<String, Map<String, String>> values = new LinkedHashMap<>();

    private final Map<String, Integer> lines = new HashMap<>();
    private @Nullable String outerKey;

    private Xtbml(XMLStreamReader xml, CellBudget budget) {
        this.budget = budget;
        this.xml = xml;
    }

    static boolean isXml(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 200), StandardCharsets.US_ASCII);
        return start.replaceAll("[^!-~]", "").matches("<(\\?xml|!|XTbML).*");
    }

    static List<Table> read(String file, byte[] content, TableOptions options) {
        requireRoom(file, content);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            List<Block> blocks = new Xtbml(
                            factory.createXMLStreamReader(
                                    new StringReader(Text.decode(file, content).stripLeading())),
                            new CellBudget(file))
                    .blocks(file);
            Table.Origin origin = Table.Origin.typed(file, options);
            return IntStream.range(0, blocks.size())
                    .mapToObj(i -> {
                        Block block = blocks.get(i);
                        return block.heading()
                                .table(origin, i + 1, blocks.size(), block.line(), block.keys(), block.rows());
                    })
                    .toList();
        } catch (XMLStreamException e) {
            throw new Place(
                            file,
                            e.getLocation() == null
                                    ? 0
                                    : Math.max(0, e.getLocation().getLineNumber()),
                            "")
                    .refuse("This is not well-formed XML.", "Fetch the table again.");
        }
    }

    /** Counts the tags of values before any is parsed. */
    private static void requireRoom(String file, byte[] content) {
        long values = 0, axes = 0;
        for (int at = 0; at + 2 < content.length; at++) {
            if (content[at] == '<') {
                values += content[at + 1] == 'Y' ? 1 : 0;
                axes += content[at + 1] == 'A' && content[at + 2] == 'x' ? 1 : 0;
            }
        }
        CellBudget budget = new CellBudget(file);
        // Only a table with two axes has a tag for each row, and none of those is a thousand values wide.
        budget.spend(values, content.length + values * (VALUE_BYTES + (values > 1000 * axes ? ROW_BYTES : 0)));
        budget.requireRoom();
    }

    private List<Block> blocks(String file) throws XMLStreamException {
        while (xml.hasNext()) {
            Heap.requireProgress();
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw Place.of(file)
                        .refuse(
                                "This XML declares a document type, which XTbML does not.",
                                "Remove its DOCTYPE, or name an XTbML table.");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                start(xml.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("Table")) {
                finishTable();
            }
        }
        return blocks;
    }

    private void start(String element) throws XMLStreamException {
        String key = xml.getAttributeValue(null, "t");
        if (FACTS.contains(element)) {
            facts.put(element, xml.getElementText().strip());
        } else if (element.equals("AxisName")) {
            axes.add(xml.getElementText().strip());
        } else if (element.equals("Axis") && key != null) {
            outerKey = key.strip();
        } else if (element.equals("Y") && key != null) {
            String row = requireNonNullElse(outerKey, key.strip());
            lines.putIfAbsent(row, xml.getLocation().getLineNumber());
            values.computeIfAbsent(row, unused -> new LinkedHashMap<>())
                    .put(
                            outerKey == null ? "" : key.strip(),
                            xml.getElementText().strip());
        }
    }

    private void finishTable() {
        List<String> keys = values.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        long cells = values.size() * (keys.size() + 1L);
        budget.spend(cells, cells * Integer.BYTES);
        budget.requireRoom();
        List<Row> rows = values.entrySet().stream()
                .map(row -> new Row(
                        lines.getOrDefault(row.getKey(), 0),
                        Stream.concat(
                                        Stream.of(row.getKey()),
                                        keys.stream().map(key -> row.getValue().getOrDefault(key, "")))
                                .toList()))
                .toList();
        if (!rows.isEmpty()) {
            // Some tables declare a second axis that has one value, and do not nest it.
            List<String> used = List.copyOf(outerKey == null ? axes.subList(0, Math.min(1, axes.size())) : axes);
            SoaHeading heading = new SoaHeading(
                    fact("TableName"), fact("TableIdentity"), fact("ContentType"), used, fact("ScalingFactor"));
            blocks.add(new Block(heading, rows.get(0).line(), keys, rows));
        }
        axes.clear();
        values.clear();
        lines.clear();
        outerKey = null;
    }

    private String fact(String element) {
        return facts.getOrDefault(element, "");
    }
}
