package dev.ballast.files.series;

import dev.ballast.files.Wording;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Something that a file says about its numbers.
 *
 * @param source the words that say it
 * @param inHeading false for a title, a note or another column, which may be about something else
 */
public record Sign<T>(T meaning, String source, boolean inHeading) {
    private static final int MOST_LABELS = 8;

    /** What a heading says, or failing that each different thing that the text around the table says. */
    public static <T> List<Sign<T>> in(String heading, List<String> around, Function<String, List<T>> meanings) {
        List<Sign<T>> own = meanings.apply(heading).stream()
                .map(meaning -> new Sign<>(meaning, heading, true))
                .toList();
        if (!own.isEmpty()) {
            return own;
        }
        Map<T, Sign<T>> found = new LinkedHashMap<>();
        around.forEach(text ->
                meanings.apply(text).forEach(meaning -> found.putIfAbsent(meaning, new Sign<>(meaning, text, false))));
        return List.copyOf(found.values());
    }

    /** The titles and notes, and what columns of words hold, such as "Compounding: continuous". Remarks on single rows are left out. */
    public static List<String> around(Table table) {
        return Stream.concat(
                        Stream.concat(table.remarks().stream(), table.sheetsOfNotes().stream()),
                        table.columns().stream()
                                .filter(column -> !UnusedColumns.isHarmless(column))
                                .flatMap(column -> labels(table, column).stream()))
                .toList();
    }

    /** Each different cell of a column of words, after its heading. Empty for any other column. */
    public static List<String> labels(Table table, Column column) {
        List<String> cells = table.rows().stream()
                .map(column::text)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_LABELS + 1L)
                .toList();
        return cells.size() > MOST_LABELS || holdsNumbers(table, column)
                ? List.of()
                : cells.stream()
                        .map(cell -> column.heading().whole() + ": " + cell)
                        .toList();
    }

    /** A column of "£000" does not, and nor does one headed as a scale that has the same number throughout. */
    public static boolean holdsNumbers(Table table, Column column) {
        boolean isScale = plain(column.name()).matches("units?|scale|multiplier")
                && table.rows().stream().map(column::text).distinct().count() == 1;
        return !isScale
                && table.rows().stream()
                        .anyMatch(
                                row -> column.isNumber(row) && !column.text(row).matches("[^\\d.,]*000"));
    }

    /** Matches whole words only, in text from {@link #plain}. */
    public static Pattern words(String alternatives) {
        return Pattern.compile("(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
    }

    /** In lower case, with single spaces for the underscores, hyphens and capitals that may part words. */
    public static String plain(String text) {
        return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[-_\\s\u2013]+", " ").toLowerCase(Locale.ROOT);
    }

    /** The start of a sentence. */
    public String said() {
        return "The file says " + Wording.quote(source);
    }
}
