package dev.ballast.files.sheet;

import java.util.List;

/** The trimmed cells of one line of a file. */
public record Row(int line, List<String> cells) {
    /** Empty beyond the end of a short row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        int filled = 0;
        for (int column = 0; column < cells.size(); column++) {
            filled += isEmpty(column) ? 0 : 1;
        }
        return filled;
    }

    public String firstFilled() {
        for (int column = 0; column < cells.size(); column++) {
            if (!isEmpty(column)) {
                return cells.get(column);
            }
        }
        return "";
    }

    /** The number of cells up to the last that is filled. */
    public int reach() {
        int reach = cells.size();
        while (reach > 0 && isEmpty(reach - 1)) {
            reach--;
        }
        return reach;
    }

    public Row between(int from, int until) {
        return new Row(line, cells.subList(Math.min(from, cells.size()), Math.min(until, cells.size())));
    }

    /** Without unpacking the cell. */
    private boolean isEmpty(int column) {
        return cells instanceof PackedCells packed
                ? packed.isEmpty(column)
                : cells.get(column).isEmpty();
    }
}
