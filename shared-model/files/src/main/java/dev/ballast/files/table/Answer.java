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
 * @param roles the roles that it gives to columns
 */
public record Answer(
        String inStudy, String onCommandLine, String meaning, List<String> ignored, Map<String, String> roles) {
    public Answer(String inStudy, String onCommandLine, String meaning) {
        this(inStudy, onCommandLine, meaning, List.of(), Map.of());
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
                Map.of());
    }

    /** Takes each role's column, by name or number. */
    public static Answer columns(Map<String, String> byRole, String meaning) {
        Answer lines = mapping("columns", "column", byRole, meaning);
        return new Answer(lines.inStudy, lines.onCommandLine, meaning, List.of(), byRole);
    }

    /**
     * The line to take the place of one that a study has, with that one's entries. Empty if the study lacks the key.
     * Options need no such care, since they are repeated.
     */
    Optional<String> replacing(TableOptions stated) {
        if (!ignored.isEmpty() && !stated.ignore().isEmpty()) {
            return Optional.of(ignoring(
                            Stream.concat(stated.ignore().stream(), ignored.stream())
                                    .distinct()
                                    .toList(),
                            meaning)
                    .inStudy);
        }
        if (!roles.isEmpty() && !stated.columns().isEmpty()) {
            Map<String, String> all = new LinkedHashMap<>(stated.columns());
            // A column has one role.
            all.values().removeIf(column -> roles.values().stream().anyMatch(column::equalsIgnoreCase));
            all.putAll(roles);
            return Optional.of(columns(all, meaning).inStudy);
        }
        return Optional.empty();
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
                meaning);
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
