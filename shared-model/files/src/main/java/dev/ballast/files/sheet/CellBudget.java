package dev.ballast.files.sheet;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Place;

/** Refuses a small file that describes a vast table, before the table is built. */
final class CellBudget {
    private final String file;
    private long cells;

    CellBudget(String file) {
        this.file = file;
    }

    void spend(int more) {
        cells += more;
        if (cells > Limits.CELLS) {
            throw Place.of(file)
                    .refuse(
                            "There are more than " + Decimals.grouped(Limits.CELLS) + " cells.",
                            "Remove what the study does not use.");
        }
    }
}
