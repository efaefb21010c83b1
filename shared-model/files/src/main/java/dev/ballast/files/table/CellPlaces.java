package dev.ballast.files.table;

import dev.ballast.files.Place;
import dev.ballast.files.sheet.Row;

/** Leads back from a table that has been laid out anew to where each of its cells was written. */
@FunctionalInterface
interface CellPlaces {
    CellPlaces UNMOVED = (row, column, unmoved) -> unmoved;

    /** The line is 0 for a cell that the file does not have. */
    Place of(Row row, int column, Place unmoved);
}
