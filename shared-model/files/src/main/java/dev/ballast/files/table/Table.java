package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Text;
import dev.ballast.files.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file's rows of data, under the names of its columns. */
public final class Table {
    private final String file;
    private final Row header;
    private final List<Row> rows;
    private final char separator;
    private final Optional<DecimalMark> statedMark;
    private final int width;

    private Table(String file, Layout layout, char separator, Optional<DecimalMark> statedMark) {
        this.file = file;
        this.separator = separator;
        this.statedMark = statedMark;
        header = layout.header();
        rows = layout.body();
        width = Stream.concat(Stream.of(header), rows.stream())
                .mapToInt(Table::reach)
                .max()
                .orElse(0);
    }

    /**
     * Finds the table in a text file, however it was saved.
     *
     * @param mark needed only where the file leaves it in doubt
     */
    public static Table read(String file, byte[] content, Optional<DecimalMark> mark) {
        DelimitedText text = DelimitedText.parse(file, Text.decode(file, content));
        Table table = new Table(file, Layout.of(text.rows()), text.separator(), mark);
        if (!Layout.holdsData(table.rows)) {
            throw Place.of(file).refuse("There are no rows of data.", "Check that this is the right file.");
        }
        table.requireAligned();
        return table;
    }

    public String file() {
        return file;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The columns that have a name or any data. */
    public List<Column> columns() {
        return IntStream.range(0, width)
                .filter(index -> !header.cell(index).isEmpty()
                        || rows.stream().anyMatch(row -> !row.cell(index).isEmpty()))
                .mapToObj(index -> new Column(this, index, header.cell(index)))
                .toList();
    }

    /** The column with one of these names, whatever its letter case, spacing and punctuation. */
    public Optional<Column> find(String... names) {
        Set<String> wanted = Stream.of(names).map(Table::simplified).collect(toSet());
        List<Column> found = columns().stream()
                .filter(column -> wanted.contains(simplified(column.name())))
                .toList();
        if (found.size() > 1) {
            throw new Place(file, header.line(), "")
                    .refuse(
                            "More than one column could be " + Wording.quote(names[0]) + ".",
                            "Rename or remove one of them.");
        }
        return found.stream().findFirst();
    }

    /**
     * The column that a study asks for by name, or by number from 1.
     *
     * @throws InvalidValueException if there is none
     */
    public Column column(String reference) {
        Optional<Column> found = reference.matches("\\d{1,3}(\\.0+)?")
                ? columns().stream()
                        .filter(column -> column.index() + 1 == Double.parseDouble(reference))
                        .findFirst()
                : find(reference);
        return found.orElseThrow(() -> new InvalidValueException(
                file + " has no column " + Wording.quote(reference) + ".",
                "Choose by name or number from: " + listing() + "."));
    }

    public String listing() {
        return columns().stream()
                .map(column ->
                        (column.index() + 1) + (column.name().isEmpty() ? "" : " " + Wording.quote(column.name())))
                .collect(joining(", "));
    }

    public Place headerPlace() {
        return new Place(file, header.line(), "");
    }

    /** The study's word, then what the column's own cells prove, then what the other columns do. */
    Optional<DecimalMark> markOf(int column) {
        return statedMark
                .or(() -> evidence(rows.stream().map(row -> row.cell(column))))
                .or(() -> evidence(rows.stream().limit(1000).flatMap(row -> row.cells().stream())));
    }

    /** What a lone point or comma means by custom. Semicolons are used because the comma is taken for decimals. */
    Optional<DecimalMark> customaryMark(String cell) {
        if (separator == ';') {
            return cell.contains(".") ? Optional.empty() : Optional.of(DecimalMark.COMMA);
        }
        return separator != ',' && cell.contains(",") ? Optional.empty() : Optional.of(DecimalMark.POINT);
    }

    /** A separator inside an unquoted value would silently move every later cell along. */
    private void requireAligned() {
        int expected = header.cells().isEmpty()
                ? rows.get(0).cells().size()
                : header.cells().size();
        Problems.readAll(rows, row -> {
            if (reach(row) > expected) {
                throw new Place(file, row.line(), "")
                        .refuse(
                                "This row has " + reach(row) + " cells, and the table has " + expected + " columns.",
                                "Put quotes round any value that holds a \"" + separator
                                        + "\", or name the extra column.");
            }
            return row;
        });
    }

    private static Optional<DecimalMark> evidence(Stream<String> cells) {
        return cells
                .flatMap(cell -> WrittenNumber.parse(cell).flatMap(WrittenNumber::evidence).stream())
                .collect(groupingBy(mark -> mark, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The number of cells up to the last that is filled. */
    private static int reach(Row row) {
        int cells = row.cells().size();
        while (cells > 0 && row.cell(cells - 1).isEmpty()) {
            cells--;
        }
        return cells;
    }

    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
