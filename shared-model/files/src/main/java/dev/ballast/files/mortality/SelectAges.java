package dev.ballast.files.mortality;

/** Whether a select table is used, and what its rows' ages mean. */
public enum SelectAges {
    /** Only the ultimate rates are used. */
    UNUSED,
    /** Whichever of the other two the file shows itself to be. */
    DETECTED,
    /** A row follows lives selected at its age. */
    SELECTION,
    /** A row holds the rates of lives now at its age. */
    ATTAINED
}
