package dev.ballast.domain.measure;

import dev.ballast.domain.scheme.Scheme;
import java.util.Locale;

/** An average over scenarios, reported for every strategy at each report year. */
public enum Measure {
    /** The deficit, or zero, as a share of opening assets: Ngwira (2004) eq. 6.1. */
    MEAN_SHORTFALL,
    /** The discounted average of contribution rates above the normal rate: eq. 6.2. */
    EXCESS_CONTRIBUTION_RATE,
    AVERAGE_CONTRIBUTION_RATE,
    /** Money a year, for a scheme with no lasting payroll. */
    AVERAGE_CONTRIBUTION,
    SHORTFALL_PROBABILITY,
    MEAN_FUNDING_LEVEL,
    /** The chance that the fund has by then been unable to pay a year's benefits. */
    RUIN_PROBABILITY,
    /** The chance that a liability hedge has by then lost more in a year than its collateral was worth. */
    COLLATERAL_EXHAUSTION_PROBABILITY;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean appliesTo(Scheme scheme, boolean hedged, int year) {
        return switch (this) {
            case EXCESS_CONTRIBUTION_RATE, AVERAGE_CONTRIBUTION_RATE -> scheme.hasLastingPayroll();
            case AVERAGE_CONTRIBUTION -> !scheme.hasLastingPayroll();
            case COLLATERAL_EXHAUSTION_PROBABILITY -> hedged;
            case MEAN_FUNDING_LEVEL -> scheme.owesAt(year);
            case MEAN_SHORTFALL, SHORTFALL_PROBABILITY, RUIN_PROBABILITY -> true;
        };
    }
}
