package dev.ballast.files.sheet;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Heap;
import dev.ballast.files.Place;

/** Counts a file's cells and the memory that they will take, so that a vast table is refused before it is built. */
public final class CellBudget {
    /** A string of up to eight Latin letters. */
    static final int STRING_BYTES = 48;

    /** A row with no cells, and its places in the lists that tables make of rows. */
    static final int ROW_BYTES = 76;

    static final int REFERENCE_BYTES = 4;

    /** What a reader keeps of a row, such as a member's totals and the keys that find repeats: some bytes for each of the first few cells. */
    static final int BYTES_KEPT = 34, CELLS_KEPT = 10;

    private final String file;
    private final long mostCells;
    private final Heap heap;
    private long cells;
    private long bytes;

    public CellBudget(String file) {
        this(file, Limits.CELLS, Heap.JAVA);
    }

    CellBudget(String file, long mostCells, Heap heap) {
        this.file = file;
        this.mostCells = mostCells;
        this.heap = heap;
    }

    /** Refuses at once if the cells are past their limit. Memory waits for {@link #requireRoom}, which can then say how much. */
    public void spend(long moreCells, long moreBytes) {
        cells += moreCells;
        bytes += moreBytes;
        if (cells > mostCells) {
            throw Place.of(file)
                    .refuse(
                            "The file is past the limit of " + Decimals.grouped(mostCells) + " cells.",
                            "Remove the columns and sheets that the study does not use, or divide the rows between files.");
        }
    }

    /** For what has been spent since the last call. */
    public void requireRoom() {
        long more = bytes;
        bytes = 0;
        Place.of(file).build(() -> {
            heap.requireRoom(more);
            return more;
        });
    }

    /** With nothing spent, for another count of the same file. */
    CellBudget afresh() {
        return new CellBudget(file, mostCells, heap);
    }

    String file() {
        return file;
    }

    /** The line is 0 if it is not known. */
    void requireWidth(long line, long width) {
        if (width > Limits.COLUMNS) {
            throw new Place(file, (int) line, "")
                    .refuse(
                            "A row is past the limit of " + Decimals.grouped(Limits.COLUMNS) + " cells.",
                            "Put each row on a line of its own, and remove the columns that the study does not use.");
        }
    }
}
