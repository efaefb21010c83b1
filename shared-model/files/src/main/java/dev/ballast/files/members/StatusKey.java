package dev.ballast.files.members;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file's own key to its status codes, such as "D = deceased", which may differ from their usual meanings. */
final class StatusKey {
    /** A code and its meaning: joined by a sign or a bracket, or alone on a line as in a table of two columns. */
    private static final Pattern ENTRY = Pattern.compile(
            "(?:(?<![\\p{L}\\d])(?!(?i:key)\\b)(\\p{L}{1,4})['\"]? *(?:[=:(\u2013]|- |means ) *|^(\\p{L}{1,4}) +(?=\\p{L}+(?: \\p{L}+)?$))"
                    + "(\\p{L}+(?:[ -](?!\\p{L}{1,4} *[=:(\u2013]|\\p{L}{1,4} - )\\p{L}+)*)");

    private StatusKey() {}

    /** Asks about each code whose usual meaning the key contradicts, unless the study has said what it means. */
    static void check(MemberTable source, ValuedRows valuedRows) {
        source.columns().get(MemberField.STATUS).ifPresent(column -> check(source, valuedRows, column));
    }

    /** Less the entries for codes that the study gives a meaning. */
    static String withoutSettled(String text, Codes codes) {
        return ENTRY.matcher(text)
                .replaceAll(entry -> codes.isStated(code(entry)) ? " " : Matcher.quoteReplacement(entry.group()));
    }

    private static void check(MemberTable source, ValuedRows valuedRows, Column column) {
        Codes codes = source.layout().codes();
        Map<String, String> usual = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Status status : Status.values()) {
            LenientCells.kinds(column, valuedRows.valued(status)).stream()
                    .filter(code -> !codes.isStated(code))
                    .forEach(code -> usual.put(code, status.key()));
        }
        Map<String, String> keyed = new TreeMap<>();
        Stream.concat(source.table().remarks().stream(), source.table().sheetsOfNotes().stream())
                .flatMap(text -> ENTRY.matcher(text).results())
                .filter(entry -> usual.containsKey(code(entry)))
                .forEach(entry -> meaning(entry.group(3))
                        .filter(meaning -> !meaning.equals(usual.get(code(entry))))
                        .ifPresent(meaning -> keyed.put(code(entry), meaning)));
        if (!keyed.isEmpty()) {
            usual.keySet().removeIf(code -> keyed.keySet().stream().noneMatch(code::equalsIgnoreCase));
            throw source.ask(
                    "The file has a key to " + column.label() + ", which gives an unusual meaning to "
                            + String.join(", ", keyed.keySet()) + ".",
                    List.of(
                            codes.with("status", keyed, "if the key is right"),
                            codes.with("status", usual, "if it is wrong")));
        }
    }

    private static String code(MatchResult entry) {
        return requireNonNullElse(entry.group(1), entry.group(2));
    }

    private static Optional<String> meaning(String words) {
        Label label = Label.of(words);
        return NoteTopic.EXIT.starts(label) && !label.has(Label.SPOUSE)
                ? Optional.of(Codes.EXCLUDE)
                : Codes.COMMON.statusNamed(words).map(Status::key);
    }
}
