package dev.ballast.standalone.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Rows lined up in columns: words to the left, and then numbers to the right. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final int wordColumns;

    private TextTable(int wordColumns) {
        this.wordColumns = wordColumns;
    }

    static TextTable withWords(int columns) {
        return new TextTable(columns);
    }

    public static TextTable ofNumbers() {
        return withWords(1);
    }

    public static TextTable ofWords() {
        return withWords(Integer.MAX_VALUE);
    }

    public TextTable row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    public String render() {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("   ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(column >= wordColumns ? padding + row.get(column) : row.get(column) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
