package dev.ballast.standalone.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Rows lined up in columns: the first to the left, and the rest to the right unless they are words. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final boolean numeric;

    private TextTable(boolean numeric) {
        this.numeric = numeric;
    }

    public static TextTable ofNumbers() {
        return new TextTable(true);
    }

    public static TextTable ofWords() {
        return new TextTable(false);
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
                line.add(numeric && column > 0 ? padding + row.get(column) : row.get(column) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
