package dev.ballast.fund.engine.definedbenefit;

import java.util.Arrays;

/** The share of the fund that its rule has held in the risky portfolio. */
final class RiskyShares implements FundTracker {
    private final double[] total;
    private double[] last;

    RiskyShares(int scenarios) {
        total = new double[scenarios];
        last = total;
    }

    @Override
    public void opened(FundRules rules) {
        Arrays.fill(total, 0);
    }

    @Override
    public void yearEnded(FundRules rules) {
        last = rules.investment().riskyShares().orElseThrow();
        Arrays.setAll(total, i -> total[i] + last[i]);
    }

    /** In the year just ended. */
    double[] last() {
        return last;
    }

    /** Summed over the years so far. */
    double[] total() {
        return total;
    }
}
