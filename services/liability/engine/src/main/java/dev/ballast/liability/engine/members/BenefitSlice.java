package dev.ballast.liability.engine.members;

/** Part of a benefit. It follows wages until the year in which it is fixed, and is revalued from then until it starts. */
record BenefitSlice(int fixed, ServiceAttribution attribution) {
    static final BenefitSlice ALREADY_FIXED = new BenefitSlice(0, ServiceAttribution.StraightLine.PAST);

    /** Earned in one year, on that year's salary. */
    static BenefitSlice earnedIn(int year) {
        return new BenefitSlice(year, new ServiceAttribution.StraightLine(year, year + 1));
    }
}
