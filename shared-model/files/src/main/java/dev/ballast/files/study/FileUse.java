package dev.ballast.files.study;

import dev.ballast.files.Problems;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One place where a study names a file as {@code { file: ... }}, and what it says of the file there.
 *
 * @param key the dotted key of that place
 * @param wanted the words that choose among the file's tables
 * @param otherKeys those that not every table has, and that only the file's own reader understands
 */
public record FileUse(String file, String key, TableOptions options, String wanted, List<String> otherKeys) {
    /** Reads no file, and finds what it can in a study that has problems. */
    public static List<FileUse> allIn(String fileName, byte[] source) {
        return new Problems()
                .attempt(() -> StudyReader.parse(fileName, source, List.of())).stream()
                        .flatMap(FileUse::in)
                        .toList();
    }

    private static Stream<FileUse> in(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().flatMap(FileUse::in);
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return Stream.empty();
        }
        return Stream.concat(
                of(mapping).stream(), mapping.entries().values().stream().flatMap(FileUse::in));
    }

    private static Optional<FileUse> of(Node.Mapping mapping) {
        if (mapping.get(StudyFiles.FILE.name()).isEmpty()) {
            return Optional.empty();
        }
        List<Key<?>> common = StudyFiles.tableKeys(List.of());
        Fields fields = new Fields(mapping, List.copyOf(mapping.entries().keySet()));
        List<String> others = new ArrayList<>(mapping.entries().keySet());
        // Members' columns may be lists, which are then left among the others.
        common.stream().filter(key -> fields.read(key).isPresent()).forEach(key -> others.remove(key.name()));
        return fields.find(StudyFiles.FILE)
                .map(file -> others.isEmpty()
                        ? new FileUse(
                                file,
                                mapping.place().field(),
                                StudyContext.empty().files().options(fields),
                                StudyFiles.wanted(fields),
                                others)
                        : new FileUse(file, mapping.place().field(), TableOptions.NONE, "", others));
    }
}
