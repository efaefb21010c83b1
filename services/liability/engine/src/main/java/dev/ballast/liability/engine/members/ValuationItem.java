package dev.ballast.liability.engine.members;

import java.util.List;

/** The present values from which every funding method works out its liability and its normal cost. */
enum ValuationItem {
    /** Benefits earned so far. */
    ACCRUED_BENEFITS,
    /** Benefits earned in the coming year. */
    ACCRUING_BENEFITS,
    /** All the present members' benefits, past and future. */
    ALL_BENEFITS,
    PAYROLL,
    FUTURE_PAYROLL,
    ENTRY_AGE_COST,
    FUTURE_ENTRY_AGE_COST;

    private static final List<ValuationItem> OF_BENEFITS = List.of(ACCRUED_BENEFITS, ACCRUING_BENEFITS, ALL_BENEFITS);
    private static final List<ValuationItem> OF_SALARIES = List.of(PAYROLL, FUTURE_PAYROLL);
    private static final List<ValuationItem> OF_ENTRY_AGE_COSTS = List.of(ENTRY_AGE_COST, FUTURE_ENTRY_AGE_COST);

    /** Those that a kind of promise can count in. */
    static List<ValuationItem> of(BenefitType benefit) {
        return benefit.isOwed() ? OF_BENEFITS : benefit == BenefitType.SALARY ? OF_SALARIES : OF_ENTRY_AGE_COSTS;
    }

    /** The share of a slice that counts in a year's valuation, from joining until it is fixed. */
    double share(BenefitSlice slice, int year) {
        return switch (this) {
            case ACCRUED_BENEFITS -> slice.attribution().accrued(year);
            case ACCRUING_BENEFITS -> slice.attribution().accruing(year);
            case ALL_BENEFITS, FUTURE_PAYROLL, FUTURE_ENTRY_AGE_COST ->
                slice.attribution().isPaid() ? 1 : 0;
            case PAYROLL, ENTRY_AGE_COST -> slice.fixed() == year ? 1 : 0;
        };
    }
}
