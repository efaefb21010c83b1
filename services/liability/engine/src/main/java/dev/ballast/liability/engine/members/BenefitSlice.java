package dev.ballast.liability.engine.members;

/** Part of a benefit, with the years of service that it is attributed to. */
record BenefitSlice(SalaryLink link, ServiceAttribution attribution) {

    /** An amount that is already known on the valuation date: a pension in payment, deferred or career average. */
    static final BenefitSlice AT_VALUATION_DATE =
            new BenefitSlice(new SalaryLink(0, 0), ServiceAttribution.StraightLine.PAST);

    /** Earned in one year, on that year's salary. */
    static BenefitSlice earnedIn(int year) {
        return new BenefitSlice(new SalaryLink(year, year), new ServiceAttribution.StraightLine(year, year + 1));
    }

    int salaryYear() {
        return link.salaryYear();
    }
}
