package dev.ballast.fund.engine.definedbenefit;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Whether, and in which year, something has first come true. */
final class Milestone implements FundTracker {
    /** A condition on each scenario as the fund stands. */
    private interface Condition {
        IntPredicate under(FundRules rules);
    }

    private final FundState fund;
    private final Condition condition;

    /** 1 for a condition on the year just ended, which dates from that year's start. 0 for one on the day. */
    private final int lag;

    private final double[] reached, when;

    private Milestone(FundState fund, int lag, Condition condition) {
        this.fund = fund;
        this.lag = lag;
        this.condition = condition;
        reached = new double[fund.assets().length];
        when = new double[reached.length];
    }

    /** The funding level is at its target, or above. */
    static Milestone fullFunding(FundState fund, double target) {
        return new Milestone(fund, 0, rules -> {
            double[] assets = fund.assets(), liability = fund.liability();
            return i -> assets[i] >= target * liability[i] - fund.negligible();
        });
    }

    /** A year begins with nothing asked beyond the normal contribution. */
    static Milestone contributionsStop(FundState fund) {
        return new Milestone(fund, 1, rules -> i -> fund.adjustment()[i] <= 0);
    }

    /** A hedge's collateral runs out, or already had when the fund opened. */
    static Milestone collateralExhausted(FundState fund) {
        return new Milestone(
                fund, 1, rules -> rules.policy().opening().hasLostItsHedge() ? i -> true : rules.investment()::wasCut);
    }

    @Override
    public void opened(FundRules rules) {
        Arrays.fill(reached, 0);
        if (lag == 0) {
            observe(rules);
        }
    }

    @Override
    public void yearEnded(FundRules rules) {
        observe(rules);
    }

    /** 1 where it has, and 0 elsewhere. */
    double[] reached() {
        return reached;
    }

    /** All the years so far, where it has not. */
    double[] yearsTaken() {
        Arrays.setAll(when, i -> reached[i] == 0 ? fund.year() : when[i]);
        return when;
    }

    private void observe(FundRules rules) {
        IntPredicate holds = condition.under(rules);
        for (int i = 0; i < reached.length; i++) {
            if (reached[i] == 0 && holds.test(i)) {
                reached[i] = 1;
                when[i] = fund.year() - lag;
            }
        }
    }
}
