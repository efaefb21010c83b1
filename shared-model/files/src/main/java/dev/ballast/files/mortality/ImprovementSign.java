package dev.ballast.files.mortality;

/** How a scale writes a year's fall in mortality of 2%. */
public enum ImprovementSign {
    /** 0.02. */
    FALLS_POSITIVE,
    /** -0.02. */
    FALLS_NEGATIVE,
    /** 0.98. */
    MULTIPLIER,
    /** 0.98 of the year before's figure, since each is a share of one earlier year's mortality. */
    CUMULATIVE;

    double fall(double written) {
        return switch (this) {
            case FALLS_POSITIVE -> written;
            case FALLS_NEGATIVE -> 0 - written;
            case MULTIPLIER, CUMULATIVE -> 1 - written;
        };
    }
}
