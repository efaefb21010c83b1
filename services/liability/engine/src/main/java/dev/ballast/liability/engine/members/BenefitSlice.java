package dev.ballast.liability.engine.members;

/**
 * Part of a benefit, with the years of service that it is attributed to.
 *
 * @param salaryYear the year whose pay sets it: it follows wages until then, and is revalued from then until it starts
 */
record BenefitSlice(int salaryYear, ServiceAttribution attribution) {
    /** An amount that is already known on the valuation date: a pension in payment, deferred or career average. */
    static final BenefitSlice AT_VALUATION_DATE = new BenefitSlice(0, ServiceAttribution.StraightLine.PAST);

    /** Earned in one year, on that year's salary. */
    static BenefitSlice earnedIn(int year) {
        return new BenefitSlice(year, new ServiceAttribution.StraightLine(year, year + 1));
    }
}
