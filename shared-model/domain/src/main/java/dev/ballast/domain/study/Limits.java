package dev.ballast.domain.study;

/** Bounds on what one study can ask for, set well above real use. */
public final class Limits {
    public static final int SCENARIOS = 10_000_000;
    public static final int YEARS = 120;
    public static final int STRATEGIES = 10_000;
    public static final int FOCUS_STRATEGIES = 12;
    /** Strategies times report years, in a study and its variations together, which sets the size of the result. */
    public static final int STRATEGY_YEARS = 60_000;

    public static final int VARIATIONS = 7;
    public static final int ASSETS = 100;
    public static final int BASES = 6;
    public static final int TRANCHES = 40;

    /** Series times scenarios times years, of a scenario set that is imported. */
    public static final int IMPORTED_VALUES = 6_000_000;

    public static final int STUDY_BYTES = 1 << 20;
    /** The study and all of its files together. */
    public static final int UPLOAD_BYTES = 256 << 20;

    /** A workbook, unzipped. */
    public static final int WORKBOOK_BYTES = 512 << 20;

    /** In one file, counting the empty ones between those that are filled. */
    public static final int CELLS = 40_000_000;

    /** Cells in one row, which is as many as a spreadsheet has. */
    public static final int COLUMNS = 16_384;

    /** In one line of text, or one cell of a workbook. */
    public static final int LINE_CHARACTERS = 16 << 20;

    public static final int YAML_DEPTH = 32;
    public static final int YAML_ALIASES = 1_000;
    /** Counted with aliases expanded. */
    public static final int YAML_VALUES = 250_000;

    private Limits() {}
}
