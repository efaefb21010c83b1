package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Rows of data, under the names of their columns. */
public final class Table {
    /** Comes before a table's number on the Society of Actuaries' site, in its caption's subject. */
    public static final String SOA_IDENTITY = "SOA table ";

    /** A heading's unit or currency, which is no part of its name. */
    private static final Pattern UNIT = Pattern.compile("(?i)\\((\\p{Sc}|%|GBP|USD|EUR|years|yrs)? ?(p\\.?a\\.?)?\\)$");

    private static final String IN_PLACE = "in place of the one that is there";

    /**
     * How the cells were written.
     *
     * @param file with the sheet, for a workbook
     * @param options those that apply to these cells
     * @param stated those that the user gave for the file
     * @param mappings by key, any others that the user gave, such as {@code where}
     */
    record Origin(
            String file,
            char separator,
            TableOptions options,
            TableOptions stated,
            Map<String, Map<String, String>> mappings,
            List<String> sheetsOfNotes) {
        Origin(String file, char separator, TableOptions options, List<String> sheetsOfNotes) {
            this(file, separator, options, options, Map.of(), sheetsOfNotes);
        }

        Origin(String file, char separator, TableOptions options) {
            this(file, separator, options, List.of());
        }

        /** For cells that a typed format has written. */
        static Origin typed(String file, TableOptions options) {
            return typed(file, options, options, Map.of());
        }

        /** For cells that Ballast has made from these, to which the user's names and numbers do not refer. */
        Origin derived() {
            return typed(file, TableOptions.NONE, stated, mappings);
        }

        Origin given(String key, Map<String, String> entries) {
            Map<String, Map<String, String>> all = new HashMap<>(mappings);
            all.put(key, entries);
            return new Origin(file, separator, options, stated, all, sheetsOfNotes);
        }

        private static Origin typed(
                String file, TableOptions options, TableOptions stated, Map<String, Map<String, String>> mappings) {
            return new Origin(
                    file,
                    Sheet.TYPED,
                    new TableOptions(
                            Optional.of(DecimalMark.POINT),
                            Optional.empty(),
                            Optional.empty(),
                            options.columns(),
                            options.ignore(),
                            stated.onCommandLine()),
                    stated,
                    mappings,
                    List.of());
        }
    }

    private final Origin origin;
    private final Caption caption;
    private final Layout layout;
    private final List<Column> columns;

    Table(Origin origin, Caption caption, Layout layout) {
        this.origin = origin;
        this.caption = caption;
        this.layout = layout;
        int width = Stream.concat(Stream.of(layout.header()), rows().stream())
                .mapToInt(Row::reach)
                .max()
                .orElse(0);
        columns = IntStream.range(0, width)
                .filter(index -> !layout.header().cell(index).isEmpty()
                        || rows().stream().anyMatch(row -> !row.cell(index).isEmpty()))
                .filter(index -> origin.options().ignore().stream().noneMatch(reference -> refersTo(reference, index)))
                .mapToObj(index -> new Column(this, index, layout.heading(index), role(index)))
                .toList();
    }

    public String file() {
        return origin.file();
    }

    public Caption caption() {
        return caption;
    }

    public List<Row> rows() {
        return layout.body();
    }

    /** The totals and notes below the header, which are not among the rows. */
    public List<Row> leftOut() {
        return layout.leftOut();
    }

    /** The columns that have a name or any data. */
    public List<Column> columns() {
        return columns;
    }

    /** The columns with any of these names, whatever their letter case, spacing and punctuation. */
    public List<Column> findAll(String... names) {
        Set<String> wanted = Stream.of(names).map(Table::simplified).collect(toSet());
        List<Column> found = columns.stream()
                .filter(column -> wanted.contains(simplified(column.name()))
                        || (!column.hasRole()
                                && wanted.contains(simplified(column.heading().whole()))))
                .toList();
        if (found.isEmpty()) {
            return columns.stream()
                    .filter(column ->
                            !column.hasRole() && Stream.of(names).anyMatch(name -> isUnder(name, column.heading())))
                    .toList();
        }
        // The user's word settles any rivalry.
        return found.stream().anyMatch(Column::hasRole)
                ? found.stream().filter(Column::hasRole).toList()
                : found;
    }

    public Optional<Column> findFirst(String... names) {
        return findAll(names).stream().findFirst();
    }

    /** The column with one of these names, refusing if there are two. */
    public Optional<Column> find(String... names) {
        List<Column> found = findAll(names);
        if (found.size() > 1) {
            throw headerPlace()
                    .refuse(
                            "More than one column could be " + Wording.quote(names[0]) + ".",
                            "Say which under columns, or list the other under ignore. They are: " + listing(found)
                                    + ".");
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
                ? columns.stream()
                        .filter(column -> column.index() + 1 == Double.parseDouble(reference))
                        .findFirst()
                : find(reference)
                        .or(() -> columns.stream()
                                .filter(column -> isUnder(reference, column.heading()))
                                .findFirst());
        return found.orElseThrow(() -> new InvalidValueException(
                file() + " has no column " + Wording.quote(reference) + ".",
                "Choose by name or number from: " + listing() + "."));
    }

    /**
     * Only the rows with these values in these columns.
     *
     * @throws InvalidValueException if there are none
     */
    public Table where(Map<String, String> wanted) {
        List<Row> kept = rows();
        for (Map.Entry<String, String> condition : wanted.entrySet()) {
            Column column = column(condition.getKey());
            List<String> seen = kept.stream()
                    .map(column::text)
                    .distinct()
                    .limit(20)
                    .map(Wording::printable)
                    .toList();
            kept = kept.stream()
                    .filter(row -> column.text(row).equalsIgnoreCase(condition.getValue()))
                    .toList();
            Require.that(
                    !kept.isEmpty(),
                    "No row of %s has %s in %s.",
                    Wording.suggest(condition.getValue(), seen),
                    file(),
                    Wording.quote(condition.getValue()),
                    column.label());
        }
        return new Table(origin.given("where", wanted), caption, layout.with(kept));
    }

    /** The same table, whose lines to paste keep these entries that the study has under a key. */
    public Table given(String key, Map<String, String> entries) {
        return new Table(origin.given(key, entries), caption, layout);
    }

    /** The same rows, from the last to the first. */
    public Table reversed() {
        List<Row> rows = new ArrayList<>(rows());
        Collections.reverse(rows);
        return with(layout.with(rows));
    }

    /** The rows, with those among them that were left out for starting with a word such as "Average". */
    public List<Row> rowsAndSummaries() {
        return Stream.concat(rows().stream(), leftOut().stream().filter(Layout::isData))
                .sorted(Comparator.comparingInt(Row::line))
                .toList();
    }

    /** With these in place of its rows. */
    public Table withRows(List<Row> rows) {
        return with(layout.with(rows));
    }

    /** No longer counting these lines as left out, since something else has read them. */
    public Table havingRead(Set<Integer> lines) {
        return with(new Layout(
                layout.titles(),
                layout.header(),
                layout.headings(),
                rows(),
                leftOut().stream().filter(row -> !lines.contains(row.line())).toList(),
                layout.places()));
    }

    /** With each empty cell of these columns taken from the row above, as a merged cell is meant. */
    public Table filledDown(List<Column> some) {
        List<Row> filled = new ArrayList<>(rows());
        for (Column column : some) {
            for (int i = 1; i < filled.size(); i++) {
                if (column.text(filled.get(i)).isEmpty()) {
                    filled.set(i, filled.get(i).with(column.index(), column.text(filled.get(i - 1))));
                }
            }
        }
        return some.isEmpty() ? this : withRows(filled);
    }

    /** A table for each value in a column, named after it. */
    public List<Table> splitBy(Column column) {
        return rows().stream()
                .collect(groupingBy(column::text, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(part -> new Table(origin, caption.and(part.getKey()), layout.with(part.getValue())))
                .toList();
    }

    /** With the rows of another that has the same columns, and with both their names. */
    public Table followedBy(Table next) {
        String rest = next.caption
                .name()
                .substring(StringUtils.getCommonPrefix(caption.name(), next.caption.name())
                                .lastIndexOf(' ')
                        + 1);
        return new Table(
                origin,
                caption.and("+ " + rest),
                layout.with(Stream.concat(rows().stream(), next.rows().stream()).toList()));
    }

    /** Other cells from the same place, with their numbers written plainly. */
    public Table derived(List<String> header, List<Row> rows) {
        return new Table(
                origin.derived(),
                caption,
                new Layout(
                        layout.titles(),
                        new Row(layout.header().line(), header),
                        rows,
                        leftOut().stream()
                                .map(row -> new Row(row.line(), List.of()))
                                .toList()));
    }

    /** What is written over a column's name, in the last row of titles. */
    public String above(Column column) {
        return layout.titles().isEmpty()
                ? ""
                : layout.titles().get(layout.titles().size() - 1).cell(column.index());
    }

    /** False of a column of remarks. */
    public boolean hasNumbersIn(Column column) {
        return rows().stream().anyMatch(column::isNumber);
    }

    public String listing() {
        return listing(columns);
    }

    /** Everything that is written around the data: the sheet's name, the titles and the notes. */
    public List<String> remarks() {
        return Stream.concat(
                        Stream.of(caption.name(), caption.subject()),
                        Stream.concat(
                                        layout.titles().stream(),
                                        leftOut().stream().filter(row -> !Layout.isData(row)))
                                .map(row -> String.join(" ", row.cells()).strip()))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The lines of any sheets in the same workbook that hold words and no table. They may be about any of its tables. */
    public List<String> sheetsOfNotes() {
        return origin.sheetsOfNotes();
    }

    /** A refusal that the user can settle by pasting one of some answers. Ask once for the file, and not once a row. */
    public BadInputException ask(Place place, String cause, List<Answer> answers) {
        String lead = (origin.options().onCommandLine()
                        ? "Add"
                        : "Where the study names this file, as { file: ..., KEY: VALUE }, add")
                + (answers.size() == 1 ? ":" : " one of:");
        return place.refuse(cause, answers.stream().map(this::line).collect(joining("", lead, "")));
    }

    /** As a key or as an option, whichever the user is writing. */
    public String written(Answer answer) {
        return replacement(answer).map(line -> line + " " + IN_PLACE).orElseGet(() -> alone(answer));
    }

    private String line(Answer answer) {
        Optional<String> replacement = replacement(answer);
        String comment = Stream.of(answer.meaning(), replacement.isPresent() ? IN_PLACE : "")
                .filter(words -> !words.isEmpty())
                .collect(joining("; "));
        return "\n    " + replacement.orElseGet(() -> alone(answer)) + (comment.isEmpty() ? "" : "   # " + comment);
    }

    private Optional<String> replacement(Answer answer) {
        return origin.stated().onCommandLine()
                ? Optional.empty()
                : answer.replacing(origin.stated(), origin.mappings());
    }

    private String alone(Answer answer) {
        return origin.stated().onCommandLine() ? answer.onCommandLine() : answer.inStudy();
    }

    Layout layout() {
        return layout;
    }

    /** The same place and options, with the cells laid out anew. */
    Table with(Layout other) {
        return new Table(origin, caption, other);
    }

    /** How many of its columns a user's name or number stands for, ignored or not. */
    long countOf(String reference) {
        int width = Math.max(layout.headings().size(), rows().get(0).cells().size());
        return IntStream.range(0, width)
                .filter(index -> refersTo(reference, index))
                .count();
    }

    private Optional<String> role(int index) {
        return origin.options().columns().entrySet().stream()
                .filter(role -> refersTo(role.getValue(), index))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private boolean refersTo(String reference, int index) {
        ColumnHeading heading = layout.heading(index);
        if (reference.matches("\\d{1,3}")) {
            return Integer.parseInt(reference) == index + 1;
        }
        String wanted = simplified(reference);
        return wanted.isEmpty()
                ? reference.equals(heading.name())
                : wanted.equals(simplified(heading.name()))
                        || wanted.equals(simplified(heading.whole()))
                        || isUnder(reference, heading);
    }

    private static boolean isUnder(String reference, ColumnHeading heading) {
        return !heading.alone().isEmpty() && simplified(heading.alone()).equals(simplified(reference));
    }

    private static String listing(List<Column> some) {
        return some.stream()
                .map(column -> (column.index() + 1) + (column.heading().name().isEmpty() ? "" : " " + column.label()))
                .collect(joining(", "));
    }

    public Place headerPlace() {
        return new Place(file(), layout.header().line(), "");
    }

    DecimalMarks marks() {
        return new DecimalMarks(origin.options().mark(), origin.separator(), rows());
    }

    /** A separator inside an unquoted value would silently move every later cell along. */
    Table aligned() {
        int expected = (layout.header().cells().isEmpty() ? rows().get(0) : layout.header())
                .cells()
                .size();
        Problems problems = new Problems();
        rows().stream()
                .filter(row -> origin.separator() != Sheet.TYPED && row.reach() > expected)
                .forEach(row -> problems.add(new Place(file(), row.line(), "")
                        .problem(
                                "This row has " + row.reach() + " cells, and the table has " + expected + " columns.",
                                "Put quotes round any value that holds a \"" + origin.separator()
                                        + "\", or name the extra column.")));
        problems.refuseIfAny();
        return this;
    }

    static String simplified(String name) {
        return UNIT.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
