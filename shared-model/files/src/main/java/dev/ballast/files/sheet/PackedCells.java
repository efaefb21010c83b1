package dev.ballast.files.sheet;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A row's cells in one string. A cell takes two bytes more than its letters, where a string of its own takes over forty. */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    /** A packed row with no cells, and its places in the lists that tables make of rows. */
    static final int ROW_BYTES = 120;

    private final String text;

    /** Where each cell ends in the text, as unsigned numbers of 16 bits. */
    private final char[] ends;

    private PackedCells(String text, char[] ends) {
        this.text = text;
        this.ends = ends;
    }

    /** A row that is too long to pack is left as it is. */
    static List<String> of(List<String> cells) {
        char[] ends = new char[cells.size()];
        int end = 0;
        for (int i = 0; i < ends.length; i++) {
            end += cells.get(i).length();
            ends[i] = (char) end;
        }
        return end > Character.MAX_VALUE ? List.copyOf(cells) : new PackedCells(String.join("", cells), ends);
    }

    @Override
    public String get(int column) {
        return text.substring(start(column), ends[column]);
    }

    @Override
    public int size() {
        return ends.length;
    }

    boolean isEmpty(int column) {
        return start(column) == ends[column];
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }
}
