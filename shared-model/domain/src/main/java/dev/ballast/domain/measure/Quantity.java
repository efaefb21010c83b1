package dev.ballast.domain.measure;

import dev.ballast.domain.study.Study;
import java.util.Locale;

/** Something whose whole distribution is kept for focus strategies, at the end of every year. */
public enum Quantity {
    FUNDING_LEVEL(Scope.OWING),
    /** The share of payroll paid in the year just ended. */
    CONTRIBUTION_RATE(Scope.PAYROLL),
    /** The money paid in the year just ended. */
    CONTRIBUTION(Scope.NO_PAYROLL),
    /** Liability less assets, in money; negative for a surplus. */
    DEFICIT(Scope.ALWAYS),
    /** In the sponsor's accounts: the year's charge to profit or loss, what it paid, and its balance sheet. */
    PENSION_EXPENSE(Scope.ALWAYS),
    SPONSOR_CASH(Scope.ALWAYS),
    NET_PENSION_ASSET(Scope.ALWAYS);

    private final Scope scope;

    Quantity(Scope scope) {
        this.scope = scope;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What contributions are counted in. */
    public static Quantity paidIn(boolean hasLastingPayroll) {
        return hasLastingPayroll ? CONTRIBUTION_RATE : CONTRIBUTION;
    }

    /** The level is between 0 and 100. */
    public Statistic percentile(double level) {
        return new Statistic.Percentile(this, level);
    }

    boolean isReportedBy(Study study, int year) {
        return scope.holds(
                study.model().economy(),
                study.model().scheme(),
                study.strategies(),
                study.workflow().elapsedYears() + year);
    }
}
