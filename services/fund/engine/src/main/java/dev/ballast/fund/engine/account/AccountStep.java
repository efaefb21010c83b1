package dev.ballast.fund.engine.account;

import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.Sharing;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;

/** Takes a savings account through one year: Scheller and Pézier (2009) eqs. 5 to 12. It measures nothing, and only tells the trackers what happens. */
final class AccountStep {
    private final Tile tile;
    private final AccountState account;
    private final double[] fund, member;

    /** The fund at the start of the year in hand. */
    private final double[] opening;

    AccountStep(Tile tile, AccountState account) {
        this.tile = tile;
        this.account = account;
        fund = account.fund();
        member = account.member();
        opening = new double[tile.size()];
    }

    void advance(AccountRules rules, List<AccountTracker> trackers) {
        int year = account.year(), steps = tile.stepsPerYear();
        boolean inArrears = rules.policy().paysInArrears();
        receive(inArrears ? 0 : rules.contribution(year));
        System.arraycopy(fund, 0, opening, 0, fund.length);
        for (int step = steps * year; step < steps * (year + 1); step++) {
            if (rules.policy().investment() instanceof Cppi cppi) {
                insure(cppi, rules, step);
            } else {
                grow(rules.risky()[step]);
            }
            trackers.forEach(AccountTracker::invested);
        }
        share(rules.sharing());
        trackers.forEach(AccountTracker::shared);
        receive(inArrears ? rules.contribution(year) : 0);
        account.endYear();
    }

    private void receive(double contribution) {
        account.raiseFloor(contribution);
        for (int i = 0; i < fund.length; i++) {
            fund[i] += contribution;
            member[i] += contribution;
        }
    }

    private void grow(double[] growth) {
        for (int i = 0; i < fund.length; i++) {
            fund[i] *= growth[i];
        }
    }

    /**
     * The cushion is the fund less {@code guaranteed / (1 + yield)^wait}, with the wait in years. Under cumulative sharing the guarantee
     * falls due at the end of the last year. The paper's eq. 12 has it a year early.
     */
    private void insure(Cppi cppi, AccountRules rules, int step) {
        Sharing sharing = rules.sharing();
        int due = sharing.yearly() ? account.year() + 1 : tile.years();
        double floor = account.floor(),
                guaranteed = floor * Math.pow(1 + sharing.guarantee(), due - account.year()),
                wait = due - (double) step / tile.stepsPerYear();
        double[] yields = tile.yields(cppi.atCashYield(), step),
                shares = account.riskyShares(),
                risky = rules.risky()[step],
                safe = rules.safe()[step];
        for (int i = 0; i < fund.length; i++) {
            double owed =
                    (guaranteed + (sharing.yearly() ? member[i] - floor : 0)) * Math.exp(-wait * Math.log1p(yields[i]));
            shares[i] = cppi.share(fund[i], owed + (cppi.ringFenced() ? Math.max(0, opening[i] - member[i]) : 0));
            fund[i] *= safe[i] + shares[i] * (risky[i] - safe[i]);
        }
    }

    private void share(Sharing sharing) {
        double interest = sharing.guarantee() * account.floor(),
                least = sharing.floored() ? 0 : Double.NEGATIVE_INFINITY;
        account.raiseFloor(interest);
        double floor = account.floor();
        for (int i = 0; i < fund.length; i++) {
            member[i] = sharing.yearly()
                    ? member[i] + Math.max(interest, sharing.participation() * (fund[i] - opening[i]))
                    : floor + sharing.participation() * Math.max(least, fund[i] - floor);
        }
    }
}
