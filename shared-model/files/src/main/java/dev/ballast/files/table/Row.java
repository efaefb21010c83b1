package dev.ballast.files.table;

import java.util.List;

/** The trimmed cells of one line of a file. */
public record Row(int line, List<String> cells) {
    /** Empty beyond the end of a short row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    String firstFilled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
}
