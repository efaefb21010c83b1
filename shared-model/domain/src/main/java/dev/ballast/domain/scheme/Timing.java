package dev.ballast.domain.scheme;

/** When in a year its payments are made. */
public enum Timing {
    START_OF_YEAR,
    MID_YEAR,
    END_OF_YEAR;

    /** The part of the year that has passed. */
    public double delay() {
        return this == START_OF_YEAR ? 0 : this == MID_YEAR ? 0.5 : 1;
    }

    /** The part of a whole year's growth factor that has built up by the time of payment. */
    public double growthUntilPaid(double growth) {
        return switch (this) {
            case START_OF_YEAR -> 1;
            case MID_YEAR -> Math.sqrt(growth);
            case END_OF_YEAR -> growth;
        };
    }
}
