package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.FileSource;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.DecimalMark;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.Tables;
import dev.ballast.files.yaml.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** A file's tables, and the words by which the study chooses among them. */
    record Named(String file, List<Table> tables, String wanted) {
        Table one() {
            return Caption.choose(file, tables, Table::caption, wanted);
        }
    }

    private record Reading(String file, Optional<DecimalMark> mark) {}

    private final FileSource source;
    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Map<Reading, List<Table>> tables = new HashMap<>();
    private long bytes;

    StudyFiles(FileSource source, int studyBytes) {
        this.source = source;
        bytes = studyBytes;
    }

    /** A mapping that names a file, with more keys of its own. */
    <T> Shape<T> tables(List<Key<?>> more, BiFunction<Named, Fields, T> reader) {
        List<Key<?>> keys = Stream.concat(Stream.of(FILE, SHEET, TABLE, DECIMAL_MARK), more.stream())
                .toList();
        return Shapes.mapping(keys, fields -> {
            String name = fields.get(FILE);
            byte[] content = fields.placeOf(FILE).build(() -> read(name));
            List<Table> found = tables.computeIfAbsent(
                    new Reading(name, fields.find(DECIMAL_MARK)),
                    reading -> Tables.read(name, content, reading.mark()));
            return reader.apply(new Named(name, found, (fields.get(SHEET) + " " + fields.get(TABLE)).strip()), fields);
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

    Map<String, byte[]> contents() {
        return Collections.unmodifiableMap(contents);
    }

    byte[] read(String name) {
        return contents.computeIfAbsent(name, unused -> {
            byte[] content = source.read(name);
            bytes += content.length;
            Require.that(
                    bytes <= Limits.UPLOAD_BYTES,
                    "The study's files come to more than the limit of %s MiB.",
                    "Remove what the study does not use.",
                    Limits.UPLOAD_BYTES >> 20);
            return content;
        });
    }
}
