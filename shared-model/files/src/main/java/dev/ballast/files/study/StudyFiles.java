package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.FileSource;
import dev.ballast.files.Notes;
import dev.ballast.files.mortality.MortalityReview;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.CellRange;
import dev.ballast.files.table.DecimalMark;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import dev.ballast.files.yaml.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that one study names: each is read once, and remembered so that it can be stored or uploaded. */
final class StudyFiles {
    static final Key<String> FILE = Key.required("file", Shapes.TEXT, "The file's name, relative to the study.");

    private static final Shape<String> WORDS = Shape.of(Shapes.TEXT::read, Shapes::textOrInteger);
    private static final Key<String> SHEET = Key.optional("sheet", WORDS, "The sheet, in a workbook that has several.")
            .orElse("");
    private static final Key<String> TABLE = Key.optional(
                    "table", WORDS, "Words from the table's name, in a file that has several.")
            .orElse("");
    private static final Key<DecimalMark> DECIMAL_MARK = Key.optional(
            "decimal_mark",
            Shapes.choice(DecimalMark.class),
            "Needed only where the file leaves 1.234 or 1,234 in doubt.");

    private static final Key<CellRange> RANGE = Key.optional(
            "range", Shapes.TEXT.map(CellRange::parse), "Where the table is, with its headings, such as B5:L108.");
    private static final Key<Integer> HEADING_ROWS = Key.optional(
            "heading_rows",
            NumberShapes.whole(0, Tables.MOST_HEADING_ROWS),
            "How many rows the headings take, or 0 for none.");
    private static final Key<Map<String, String>> COLUMNS = Key.optional(
                    "columns", WORDS.byName(), "By role, the name or number of each column that is not recognised.")
            .orElse(Map.of());
    private static final Key<List<String>> IGNORE = Key.optional(
                    "ignore", WORDS.oneOrMore(), "Columns, sheets or tables that change nothing.")
            .orElse(List.of());

    /** A file's tables, and the words by which the study chooses among them. */
    record Named(String file, List<Table> tables, String wanted) {
        Table one() {
            return Caption.choose(file, tables, Table::caption, wanted);
        }
    }

    private record Reading(String file, TableOptions options) {}

    /** What every reading of one study shares. */
    private static final class Cache {
        private final Map<String, byte[]> contents = new LinkedHashMap<>();
        private final Map<Reading, List<Table>> tables = new HashMap<>();
        private long bytes;
    }

    private final FileSource source;
    private final Cache cache;
    private final MortalityReview mortality;
    private final boolean answeredWithOptions;

    StudyFiles(FileSource source, int studyBytes) {
        this(source, new Cache(), new MortalityReview(new Notes()), false);
        cache.bytes = studyBytes;
    }

    private StudyFiles(FileSource source, Cache cache, MortalityReview mortality, boolean answeredWithOptions) {
        this.mortality = mortality;
        this.answeredWithOptions = answeredWithOptions;
        this.source = source;
        this.cache = cache;
    }

    /** The same files with notes of their own, for another reading of the study. */
    StudyFiles afresh() {
        return new StudyFiles(source, cache, new MortalityReview(new Notes()), answeredWithOptions);
    }

    static StudyFiles forCommand(FileSource source, MortalityReview mortality, boolean answeredWithOptions) {
        return new StudyFiles(source, new Cache(), mortality, answeredWithOptions);
    }

    /** For a file whose keys have no options of their own. */
    StudyFiles answeredWithKeys() {
        return new StudyFiles(source, cache, mortality, false);
    }

    String written(Answer answer) {
        return answeredWithOptions ? answer.onCommandLine() : answer.inStudy();
    }

    MortalityReview mortality() {
        return mortality;
    }

    Notes notes() {
        return mortality.notes();
    }

    /** A mapping that names a file, with more keys of its own. A reader that has its own {@code columns} is left to apply them. */
    <T> Shape<T> tables(List<Key<?>> more, BiFunction<Named, Fields, T> reader) {
        boolean ownColumns = more.stream().anyMatch(key -> key.name().equals(COLUMNS.name()));
        List<Key<?>> keys = tableKeys(more).stream()
                .filter(key -> !ownColumns || !key.equals(COLUMNS))
                .toList();
        return Shapes.mapping(keys, fields -> {
            String name = fields.get(FILE);
            byte[] content = fields.placeOf(FILE).build(() -> read(name));
            List<Table> found = cache.tables.computeIfAbsent(
                    new Reading(name, options(fields, ownColumns ? Map.of() : fields.get(COLUMNS))),
                    reading -> Tables.read(name, content, reading.options()));
            return reader.apply(new Named(name, found, wanted(fields)), fields);
        });
    }

    <T> Shape<T> table(List<Key<?>> more, BiFunction<Table, Fields, T> reader) {
        return tables(more, (named, fields) -> reader.apply(named.one(), fields));
    }

    /** A table that needs nothing said about it. */
    <T> Shape<T> table(Function<Table, T> reader) {
        return orFileName(table(List.of(), (table, fields) -> reader.apply(table)));
    }

    /** Lets a file's name stand for a mapping with nothing else in it. */
    static <T> Shape<T> orFileName(Shape<T> mapping) {
        return mapping.orScalar(Shape.of(
                name -> mapping.read(new Node.Mapping(name.place(), Map.of(FILE.name(), name))), Shapes.TEXT::schema));
    }

    /** The keys of any file of tables, and some more. */
    static List<Key<?>> tableKeys(List<Key<?>> more) {
        return Stream.concat(
                        Stream.<Key<?>>of(FILE, SHEET, TABLE, RANGE, HEADING_ROWS, COLUMNS, IGNORE, DECIMAL_MARK),
                        more.stream())
                .toList();
    }

    TableOptions options(Fields fields) {
        return options(fields, fields.get(COLUMNS));
    }

    private TableOptions options(Fields fields, Map<String, String> columns) {
        return new TableOptions(
                fields.find(DECIMAL_MARK),
                fields.find(RANGE),
                fields.find(HEADING_ROWS),
                columns,
                fields.get(IGNORE),
                answeredWithOptions);
    }

    static String wanted(Fields fields) {
        return (fields.get(SHEET) + " " + fields.get(TABLE)).strip();
    }

    Map<String, byte[]> contents() {
        return Collections.unmodifiableMap(cache.contents);
    }

    byte[] read(String name) {
        return cache.contents.computeIfAbsent(name, unused -> {
            byte[] content = source.read(name);
            cache.bytes += content.length;
            Require.that(
                    cache.bytes <= Limits.UPLOAD_BYTES,
                    "The study's files come to more than the limit of %s MiB.",
                    "Remove what the study does not use.",
                    Limits.UPLOAD_BYTES >> 20);
            return content;
        });
    }
}
