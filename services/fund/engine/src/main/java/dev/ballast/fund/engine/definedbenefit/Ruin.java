package dev.ballast.fund.engine.definedbenefit;

import java.util.Arrays;

/** Whether the fund has at some time been unable to pay its benefits. */
final class Ruin implements FundTracker {
    private final FundState fund;
    private final double[] happened;

    Ruin(FundState fund) {
        this.fund = fund;
        happened = new double[fund.assets().length];
    }

    @Override
    public void opened(FundRules rules) {
        Arrays.fill(happened, 0);
    }

    @Override
    public void toppingUp(int scenario, double overdraft, double rate) {
        if (overdraft > fund.negligible()) {
            happened[scenario] = 1;
        }
    }

    /** 1 where it has, and 0 elsewhere. */
    double[] happened() {
        return happened;
    }
}
