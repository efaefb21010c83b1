package dev.ballast.liability.engine.members;

import java.util.List;

/** The present values from which every funding method works out its liability and its normal cost. All are money. */
enum ValuationItem {
    /** Benefits for past service. */
    ACCRUED_BENEFITS,
    /** Benefits for the coming year's service. */
    ACCRUING_BENEFITS,
    /** Present members' benefits for past and future service. */
    ALL_BENEFITS,
    /** The coming year's salaries. */
    PAYROLL,
    /** Present members' salaries until they leave, the coming year's included. */
    FUTURE_PAYROLL,
    /** The entry age method's normal cost for the coming year. */
    ENTRY_AGE_COST,
    /** Its normal costs until present members leave, the coming year's included. */
    FUTURE_ENTRY_AGE_COST;

    private static final List<ValuationItem> OF_BENEFITS = List.of(ACCRUED_BENEFITS, ACCRUING_BENEFITS, ALL_BENEFITS);
    private static final List<ValuationItem> OF_SALARIES = List.of(PAYROLL, FUTURE_PAYROLL);
    private static final List<ValuationItem> OF_ENTRY_AGE_COSTS = List.of(ENTRY_AGE_COST, FUTURE_ENTRY_AGE_COST);

    /** The items that a promise of this type counts in. */
    static List<ValuationItem> of(BenefitType type) {
        return type.isBenefit() ? OF_BENEFITS : type == BenefitType.SALARY ? OF_SALARIES : OF_ENTRY_AGE_COSTS;
    }

    /** Whether all of a benefit counts in it once its salary year has passed. */
    boolean includesPastService() {
        return this == ACCRUED_BENEFITS || this == ALL_BENEFITS;
    }

    boolean isEntryAgeCost() {
        return OF_ENTRY_AGE_COSTS.contains(this);
    }

    /** The share of a slice that counts in this item at a valuation in some year, no later than its salary year. */
    double share(BenefitSlice slice, int year) {
        return switch (this) {
            case ACCRUED_BENEFITS -> slice.attribution().accrued(year);
            case ACCRUING_BENEFITS -> slice.attribution().accruing(year);
            case ALL_BENEFITS, FUTURE_PAYROLL, FUTURE_ENTRY_AGE_COST ->
                slice.attribution().isPaid() ? 1 : 0;
            case PAYROLL, ENTRY_AGE_COST -> slice.salaryYear() == year ? 1 : 0;
        };
    }
}
