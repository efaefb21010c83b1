package dev.ballast.files.table;

import dev.ballast.domain.Require;
import dev.ballast.files.sheet.Row;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of a sheet, as a spreadsheet names it. Columns count from 0 and lines from 1, and both ends are included. */
public record CellRange(int firstColumn, int firstLine, int lastColumn, int lastLine) {
    private static final Pattern FORM = Pattern.compile("([A-Z]{1,3})(\\d{1,8})?:([A-Z]{1,3})(\\d{1,8})?");

    /** Such as {@code B5:L108}, or {@code B5:L} to the last row. */
    public static CellRange parse(String text) {
        Matcher form = FORM.matcher(text.replace("$", "").strip().toUpperCase(Locale.ROOT));
        Require.that(
                form.matches(),
                "That is not a range of cells.",
                "Write it like B5:L108, or B5:L to go to the last row.");
        CellRange range = new CellRange(
                column(form.group(1)), form.group(2) == null ? 1 : Integer.parseInt(form.group(2)),
                column(form.group(3)), form.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(form.group(4)));
        Require.that(
                range.firstColumn <= range.lastColumn && range.firstLine <= range.lastLine,
                "The range ends before it starts.",
                "Give its top left cell first.");
        return range;
    }

    List<Row> of(List<Row> rows) {
        return rows.stream()
                .filter(row -> firstLine <= row.line() && row.line() <= lastLine)
                .map(row -> row.between(firstColumn, lastColumn + 1))
                .toList();
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }
}
