package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.FileSource;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.DecimalMark;
import dev.ballast.files.table.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that one study names: each is read once, and remembered so that it can be stored or uploaded. */
final class StudyFiles {
    private static final Key<String> FILE =
            Key.required("file", Shapes.TEXT, "The file's name, relative to the study.");
    private static final Key<DecimalMark> DECIMAL_MARK = Key.optional(
            "decimal_mark",
            Shapes.choice(DecimalMark.class),
            "Needed only where the file leaves 1.234 or 1,234 in doubt.");

    private final FileSource source;
    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private long bytes;

    StudyFiles(FileSource source, int studyBytes) {
        this.source = source;
        bytes = studyBytes;
    }

    /** A mapping that names a table, with more keys of its own. */
    <T> Shape<T> table(List<Key<?>> more, BiFunction<Table, Fields, T> reader) {
        List<Key<?>> keys =
                Stream.concat(Stream.of(FILE, DECIMAL_MARK), more.stream()).toList();
        return Shapes.mapping(keys, fields -> {
            String name = fields.get(FILE);
            byte[] content = fields.placeOf(FILE).build(() -> read(name));
            return reader.apply(Table.read(name, content, fields.find(DECIMAL_MARK)), fields);
        });
    }

    /** A table that needs nothing said about it, and so may be given by its name alone. */
    <T> Shape<T> table(Function<Table, T> reader) {
        return table(List.of(), (table, fields) -> reader.apply(table))
                .orScalar(Shapes.TEXT.map(name -> reader.apply(Table.read(name, read(name), Optional.empty()))));
    }

    Map<String, byte[]> contents() {
        return Collections.unmodifiableMap(contents);
    }

    private byte[] read(String name) {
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
