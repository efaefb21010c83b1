package dev.ballast.domain.measure;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Study;
import java.util.Locale;

/** Something whose whole distribution is kept for focus strategies, at the end of every year. */
public enum Quantity {
    FUNDING_LEVEL,
    /** The share of payroll paid in the year just ended. */
    CONTRIBUTION_RATE,
    /** The money paid in the year just ended, for a scheme with no lasting payroll. */
    CONTRIBUTION,
    /** Liability less assets, in money; negative for a surplus. */
    DEFICIT,

    /** In the sponsor's accounts: the year's charge to profit or loss, what it paid, and its balance sheet. */
    PENSION_EXPENSE,
    SPONSOR_CASH,
    NET_PENSION_ASSET;

    public boolean isInAccounts() {
        return compareTo(PENSION_EXPENSE) >= 0;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of a percentile in results, such as {@code funding_level_p5}. */
    public String percentileKey(double percentile) {
        return key() + "_p" + Decimals.plain(percentile);
    }

    public String valueAtRiskKey() {
        return key() + "_value_at_risk";
    }

    public String tailExpectationKey() {
        return key() + "_conditional_tail_expectation";
    }

    boolean appliesTo(Study study, int year) {
        Scheme scheme = study.model().scheme();
        return !(scheme instanceof SavingsAccount)
                && switch (this) {
                    case FUNDING_LEVEL -> scheme.owesAt(year);
                    case CONTRIBUTION_RATE -> scheme.hasLastingPayroll();
                    case CONTRIBUTION -> !scheme.hasLastingPayroll();
                    case DEFICIT -> true;
                    case PENSION_EXPENSE, SPONSOR_CASH, NET_PENSION_ASSET ->
                        study.reporting().accounts() != null;
                };
    }
}
