package dev.ballast.fund.engine.account;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.StakeSums;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.fund.engine.model.Observer;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** The observer of each measure of a savings account. */
record AccountObservers(Tile tile, AccountState account) {
    Observer<AccountTracker> of(Measure measure) {
        double[] fund = account.fund(), member = account.member();
        return switch (measure) {
            case MEAN_FUND -> Observer.of(account::fund);
            case MEAN_MEMBER -> Observer.of(account::member);
            case MEAN_SPONSOR -> Observer.of(() -> account.each(i -> fund[i] - member[i]));
            case CREDIT_EXPOSURE -> Observer.of(() -> account.each(i -> Math.max(0, member[i] - fund[i])));
            case PEAK_CREDIT_EXPOSURE -> {
                PeakExposure exposure = new PeakExposure(account);
                yield Observer.of(exposure, () -> exposure.peak);
            }
            case RISKY_SHARE -> Observer.of(account::riskyShares);
            case AVERAGE_RISKY_SHARE -> {
                SummedShares shares = new SummedShares(account);
                yield Observer.of(
                        shares, () -> account.each(i -> shares.total[i] / (tile.stepsPerYear() * account.year())));
            }
            default -> throw new IllegalArgumentException("No scenario of a savings account has a " + measure.key());
        };
    }

    StakeSums sums(SavingsAccount scheme) {
        double[] fund = account.fund(), member = account.member();
        double floor = account.floor();
        return new StakeSums(
                PowerSums.of(account.each(i -> fund[i] - floor), StakeSums.POWERS),
                PowerSums.of(account.each(i -> member[i] - floor), StakeSums.POWERS),
                PowerSums.of(account.each(i -> fund[i] - member[i]), StakeSums.POWERS),
                PowerSums.ofExponentials(account.each(i -> -member[i] / scheme.memberTolerance())),
                PowerSums.ofExponentials(account.each(i -> (member[i] - fund[i]) / scheme.sponsorTolerance())));
    }

    /** The most that the member has been owed beyond the fund. */
    private static final class PeakExposure implements AccountTracker {
        private final double[] fund, member, peak;

        PeakExposure(AccountState account) {
            fund = account.fund();
            member = account.member();
            peak = new double[fund.length];
        }

        @Override
        public void opened() {
            Arrays.fill(peak, 0);
        }

        @Override
        public void shared() {
            for (int i = 0; i < peak.length; i++) {
                peak[i] = Math.max(peak[i], member[i] - fund[i]);
            }
        }
    }

    /** The risky shares of every step so far. */
    private static final class SummedShares implements AccountTracker {
        private final double[] shares, total;

        SummedShares(AccountState account) {
            shares = account.riskyShares();
            total = new double[shares.length];
        }

        @Override
        public void opened() {
            Arrays.fill(total, 0);
        }

        @Override
        public void invested() {
            for (int i = 0; i < total.length; i++) {
                total[i] += shares[i];
            }
        }
    }
}
