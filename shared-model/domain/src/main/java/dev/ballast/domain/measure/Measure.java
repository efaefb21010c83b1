package dev.ballast.domain.measure;

import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Strategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A figure over all scenarios, reported for every strategy at each report year. */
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
    COLLATERAL_EXHAUSTION_PROBABILITY,
    /** The deficit when the sponsor failed, with interest, as a share of opening assets: eq. 8.13. */
    DEFAULT_SHORTFALL,
    /** The chance that the sponsor has by then failed while there was a deficit. */
    DEFAULT_PROBABILITY,
    /** The mean shortfall in those scenarios that have one: eq. 5.11. It is a ratio of two other measures, and no mean itself. */
    MEAN_EXCESS_LOSS,
    /** Powers of the amount by which the funding level is below its target. */
    LOWER_PARTIAL_MOMENT_0,
    LOWER_PARTIAL_MOMENT_1,
    LOWER_PARTIAL_MOMENT_2,
    /** The chance that the funding level has by then reached its target, at some year's end. */
    FULL_FUNDING_PROBABILITY,
    /** The years until it does, counting all of them so far if it has not. */
    YEARS_TO_FULL_FUNDING;

    private static final Set<Measure> ON_REQUEST = EnumSet.range(MEAN_EXCESS_LOSS, YEARS_TO_FULL_FUNDING);

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return key().replace('_', ' ');
    }

    /** Whether it reads naturally as a percentage. */
    public boolean isShare() {
        return this != AVERAGE_CONTRIBUTION && this != YEARS_TO_FULL_FUNDING && this != LOWER_PARTIAL_MOMENT_2;
    }

    /** 1 where less is better, and -1 where more is. */
    public int sign() {
        return this == MEAN_FUNDING_LEVEL || this == FULL_FUNDING_PROBABILITY ? -1 : 1;
    }

    /** Whether it is worked out only for a study that asks for it. */
    public boolean isOnRequest() {
        return ON_REQUEST.contains(this);
    }

    /** What contributions are measured by. */
    public static Measure costOf(Scheme scheme) {
        return scheme.hasLastingPayroll() ? AVERAGE_CONTRIBUTION_RATE : AVERAGE_CONTRIBUTION;
    }

    /** The year counts from the scheme's own valuation date. */
    public boolean appliesTo(Scheme scheme, List<Strategy> strategies, int year) {
        return switch (this) {
            case EXCESS_CONTRIBUTION_RATE, AVERAGE_CONTRIBUTION_RATE -> scheme.hasLastingPayroll();
            case AVERAGE_CONTRIBUTION -> !scheme.hasLastingPayroll();
            case COLLATERAL_EXHAUSTION_PROBABILITY ->
                strategies.stream()
                        .anyMatch(each -> each.fund().investment().hedge().isPresent());
            case DEFAULT_SHORTFALL, DEFAULT_PROBABILITY ->
                strategies.stream().anyMatch(each -> each.fund().sponsorDefault() != null);
            case MEAN_FUNDING_LEVEL, LOWER_PARTIAL_MOMENT_0, LOWER_PARTIAL_MOMENT_1, LOWER_PARTIAL_MOMENT_2 ->
                scheme.owesAt(year);
            case MEAN_SHORTFALL,
                    SHORTFALL_PROBABILITY,
                    RUIN_PROBABILITY,
                    MEAN_EXCESS_LOSS,
                    FULL_FUNDING_PROBABILITY,
                    YEARS_TO_FULL_FUNDING -> true;
        };
    }
}
