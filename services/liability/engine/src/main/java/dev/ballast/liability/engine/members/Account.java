package dev.ballast.liability.engine.members;

import java.util.List;

/** The present values from which every funding method works out its liability and its normal cost. */
enum Account {
    /** Benefits earned so far. */
    ACCRUED,
    /** Benefits earned in the coming year. */
    ACCRUING,
    /** All the present members' benefits, past and future. */
    BENEFITS,
    PAYROLL,
    FUTURE_PAYROLL,
    LEVEL_COST,
    FUTURE_LEVEL_COST;

    private static final List<Account> OF_BENEFITS = List.of(ACCRUED, ACCRUING, BENEFITS);
    private static final List<Account> OF_SALARIES = List.of(PAYROLL, FUTURE_PAYROLL);
    private static final List<Account> OF_LEVEL_COSTS = List.of(LEVEL_COST, FUTURE_LEVEL_COST);

    /** Those that a kind of promise can count in. */
    static List<Account> of(Benefit benefit) {
        return benefit.isOwed() ? OF_BENEFITS : benefit == Benefit.SALARY ? OF_SALARIES : OF_LEVEL_COSTS;
    }

    /** The share of a slice that counts in a year's valuation, from joining until it is fixed. */
    double share(Slice slice, int year) {
        return switch (this) {
            case ACCRUED -> slice.earning().accrued(year);
            case ACCRUING -> slice.earning().accruing(year);
            case BENEFITS, FUTURE_PAYROLL, FUTURE_LEVEL_COST -> slice.earning().isPaid() ? 1 : 0;
            case PAYROLL, LEVEL_COST -> slice.fixed() == year ? 1 : 0;
        };
    }
}
