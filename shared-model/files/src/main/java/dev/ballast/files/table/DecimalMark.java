package dev.ballast.files.table;

/** What separates a number's whole part from its fraction. The other of the two then separates thousands. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    private final char symbol;

    DecimalMark(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
