package dev.ballast.files.table;

import dev.ballast.files.sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Puts back together the sentences under a table that their commas have split, and that could be as wide as its data. */
final class ClosingNotes {
    private static final Pattern MARKED =
            Pattern.compile("(?is)((notes?|sources?|n\\.?b\\.?)( \\d+)? ?:|\\*+ ?\\p{L}).*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d\\.?");

    private ClosingNotes() {}

    /** Takes the rows that are not empty, and the usual number of cells in one of data. */
    static List<Row> rejoined(List<Row> rows, int width) {
        int end = rows.size();
        while (end > 0 && (!Layout.hasData(rows.get(end - 1)) || isMarked(rows.get(end - 1)))) {
            end--;
        }
        List<Row> joined = new ArrayList<>(rows);
        boolean apart = false;
        for (int i = Math.max(1, end); i < rows.size(); i++) {
            Row row = rows.get(i);
            apart |= row.line() > rows.get(i - 1).line() + 1;
            if (!Layout.isNote(row, width) && (isMarked(row) || isSentence(row, apart))) {
                joined.set(
                        i,
                        new Row(
                                row.line(),
                                List.of(String.join(" ", row.cells()).strip())));
            }
        }
        return joined;
    }

    /** Such as "Source: the actuary, 2025". Any other figure may be data. */
    private static boolean isMarked(Row row) {
        return MARKED.matcher(row.cell(0)).matches()
                && row.cells().stream()
                        .skip(1)
                        .allMatch(cell -> isWords(cell) || YEAR.matcher(cell).matches());
    }

    /** Wordier than a row whose figures are missing, and either set apart from the data or running on in small letters. */
    private static boolean isSentence(Row row, boolean apart) {
        return words(row.cell(0)) > 1
                && words(String.join(" ", row.cells())) >= 2L * row.filled() - 1
                && row.cells().stream().skip(1).allMatch(ClosingNotes::isWords)
                && (apart || row.cell(1).matches("(?s)\\p{Ll}.*"));
    }

    private static boolean isWords(String cell) {
        return cell.isEmpty()
                || (Character.isLetter(cell.charAt(0))
                        && WrittenNumber.parse(cell).isEmpty());
    }

    private static long words(String text) {
        return WORD.matcher(text).results().count();
    }
}
