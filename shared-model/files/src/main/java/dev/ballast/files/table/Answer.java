package dev.ballast.files.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * One way to settle a question about a file, as the user would write it.
 *
 * @param meaning when it is the right one, such as "if each amount is a month's"
 * @param ignored the names that it adds to those that are ignored
 * @param key the mapping that it adds to, or empty
 * @param entries those that it adds to that mapping
 */
public record Answer(
        String inStudy,
        String onCommandLine,
        String meaning,
        List<String> ignored,
        String key,
        Map<String, String> entries) {
    private static final String COLUMNS = "columns";

    public Answer(String inStudy, String onCommandLine, String meaning) {
        this(inStudy, onCommandLine, meaning, List.of(), "", Map.of());
    }

    /** A key beside the file's name, whose option has the same name. */
    public static Answer of(String key, Object value, String meaning) {
        return new Answer(key + ": " + yaml(value.toString()), option(key, value.toString()), meaning);
    }

    public static Answer ignoring(Iterable<String> names, String meaning) {
        List<String> all = StreamSupport.stream(names.spliterator(), false).toList();
        return new Answer(
                all.stream().map(Answer::yaml).collect(Collectors.joining(", ", "ignore: [", "]")),
                all.stream().map(name -> option("ignore", name)).collect(Collectors.joining(" ")),
                meaning,
                all,
                "",
                Map.of());
    }

    /** Takes each role's column, by name or number. */
    public static Answer columns(Map<String, String> byRole, String meaning) {
        return mapping(COLUMNS, "column", byRole, meaning);
    }

    /**
     * The line to take the place of one that a study has, with that one's entries. Empty if the study lacks the key.
     * Options need no such care, since they are repeated.
     *
     * @param mappings by key, those that the study has besides {@code columns}
     */
    Optional<String> replacing(TableOptions stated, Map<String, Map<String, String>> mappings) {
        if (!ignored.isEmpty() && !stated.ignore().isEmpty()) {
            return Optional.of(ignoring(
                            Stream.concat(stated.ignore().stream(), ignored.stream())
                                    .distinct()
                                    .toList(),
                            meaning)
                    .inStudy);
        }
        Map<String, String> all =
                new LinkedHashMap<>(key.equals(COLUMNS) ? stated.columns() : mappings.getOrDefault(key, Map.of()));
        if (entries.isEmpty() || all.isEmpty()) {
            return Optional.empty();
        }
        if (key.equals(COLUMNS)) {
            // A column has one role.
            all.values().removeIf(column -> entries.values().stream().anyMatch(column::equalsIgnoreCase));
        }
        all.putAll(entries);
        return Optional.of(mapping(key, all, meaning).inStudy);
    }

    /** A key whose value is a mapping, and whose option is repeated. */
    public static Answer mapping(String key, Map<String, String> entries, String meaning) {
        return mapping(key, key, entries, meaning);
    }

    private static Answer mapping(String key, String option, Map<String, String> entries, String meaning) {
        return new Answer(
                entries.entrySet().stream()
                        .map(entry -> yaml(entry.getKey()) + ": " + yaml(entry.getValue()))
                        .collect(Collectors.joining(", ", key + ": { ", " }")),
                entries.entrySet().stream()
                        .map(entry -> option(option, entry.getKey() + "=" + entry.getValue()))
                        .collect(Collectors.joining(" ")),
                meaning,
                List.of(),
                key,
                entries);
    }

    /** Users' text as a YAML value that reads back as that text. */
    public static String yaml(String text) {
        String plain = text.replaceAll("\\p{Cc}", " ");
        return plain.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_. -]*") ? plain : "'" + plain.replace("'", "''") + "'";
    }

    private static String option(String key, String value) {
        String plain = value.replaceAll("\\p{Cc}", " ");
        return "--" + key.replace('_', '-') + " "
                + (plain.matches("[\\w.=-]+") ? plain : "'" + plain.replace("'", "'\\''") + "'");
    }
}
