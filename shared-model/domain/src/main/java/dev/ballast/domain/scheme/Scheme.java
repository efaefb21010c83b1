package dev.ballast.domain.scheme;

import dev.ballast.domain.path.Series;
import java.util.Set;

/** A source of benefit payments and liabilities along a scenario. */
public sealed interface Scheme permits StationaryScheme, CashFlowScheme {
    /** The series of the economy that the scheme follows. */
    Set<Series> needs();

    /** Whether there are salaries, and so whether contributions can be stated as rates. */
    boolean hasPayroll();

    /** When in each year the benefits are paid. */
    Timing timing();

    /** False once the last payment has been made, after which a funding level has no meaning. */
    boolean owesAt(int year);

    default Set<Series> provides() {
        return hasPayroll()
                ? Set.of(Series.LIABILITY, Series.OUTGO, Series.VALUATION_RATE, Series.PAYROLL)
                : Set.of(Series.LIABILITY, Series.OUTGO, Series.VALUATION_RATE);
    }
}
