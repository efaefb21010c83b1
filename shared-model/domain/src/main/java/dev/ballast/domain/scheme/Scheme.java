package dev.ballast.domain.scheme;

import dev.ballast.domain.fundmodel.DefinedBenefitModel;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.path.Series;
import java.util.Set;

/** A source of benefit payments and liabilities along a scenario. */
public sealed interface Scheme permits StationaryScheme, GrowingPension, SavingsAccount, CashFlowScheme, MemberScheme {
    /** The series of the economy that the scheme follows. The long yield stands for whatever curves the economy has. */
    Set<Series> needs();

    /** Whether there are salaries in every year, so that contributions can be stated as rates and not as money. */
    boolean hasLastingPayroll();

    /** When in each year the outgo is paid. */
    Timing timing();

    /** False once the last payment has been made, after which a funding level has no meaning. */
    boolean owesAt(int year);

    default FundModel fundModel() {
        return new DefinedBenefitModel(hasLastingPayroll());
    }

    /** Whether it is known what a portfolio must earn to keep pace with the liability. */
    default boolean canBeMatched() {
        return true;
    }

    /** Whether its discount rate moves with the credit spread. */
    default boolean followsCredit() {
        return false;
    }

    /** A year's growth factor of CPI over that of prices, as the scheme assumes it. Years count from 0. */
    default double cpiOverPrices(int year) {
        return 1;
    }

    default Set<Series> provides() {
        return hasLastingPayroll()
                ? Set.of(Series.LIABILITY, Series.OUTGO, Series.VALUATION_RATE, Series.PAYROLL)
                : Set.of(Series.LIABILITY, Series.OUTGO, Series.VALUATION_RATE);
    }
}
