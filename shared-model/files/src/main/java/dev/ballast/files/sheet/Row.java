package dev.ballast.files.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The trimmed cells of one line of a file.
 *
 * @param formats by column, a workbook's number format where that may say what the number is in
 */
public record Row(int line, List<String> cells, List<String> formats) {
    public Row(int line, List<String> cells) {
        this(line, cells, List.of());
    }

    /** Empty for most cells. */
    public String format(int column) {
        return column < formats.size() ? formats.get(column) : "";
    }

    public Row with(int column, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        changed.set(column, text);
        return new Row(line, PackedCells.of(changed), formats);
    }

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
        return new Row(line, part(cells, from, until), part(formats, from, until));
    }

    private static List<String> part(List<String> all, int from, int until) {
        return all.isEmpty() ? all : all.subList(Math.min(from, all.size()), Math.min(until, all.size()));
    }

    /** Without unpacking the cell. */
    private boolean isEmpty(int column) {
        return cells instanceof PackedCells packed
                ? packed.isEmpty(column)
                : cells.get(column).isEmpty();
    }
}
