package dev.ballast.files.mortality;

import java.util.Map;

/** Whether a select table is used, and what its rows' ages mean. */
public enum SelectAges {
    /** Only the ultimate rates are used. */
    UNUSED,
    /** Whichever of the next two the file shows itself to be. */
    DETECTED,
    /** A row follows lives selected at its age. */
    SELECTION,
    /** A row holds the rates of lives now at its age. */
    ATTAINED,
    /** Only the ultimate rates, at the end of rows that follow lives selected at their age. */
    ULTIMATE_BY_SELECTION,
    /** Only the ultimate rates, each for the age of its row. */
    ULTIMATE_BY_ATTAINED;

    public static final Map<String, SelectAges> BY_WORD = Map.of(
            "by_selection_age",
            SELECTION,
            "by_attained_age",
            ATTAINED,
            "ultimate_by_selection_age",
            ULTIMATE_BY_SELECTION,
            "ultimate_by_attained_age",
            ULTIMATE_BY_ATTAINED);

    boolean startsOnSelectRates() {
        return this == DETECTED || this == SELECTION || this == ATTAINED;
    }
}
