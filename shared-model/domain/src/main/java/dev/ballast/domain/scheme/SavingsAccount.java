package dev.ballast.domain.scheme;

import dev.ballast.domain.fundmodel.AccountModel;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.path.Series;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One member's savings, which a rule of the fund shares with a sponsor. It has no liability apart from that rule.
 *
 * @param memberTolerance of risk, in money: the scale of an exponential utility
 * @param joiner the career that it saves for, or null if it has only its contributions
 */
public record SavingsAccount(
        double memberTolerance,
        double sponsorTolerance,
        @Nullable Joiner joiner) implements Scheme {
    @Override
    public Set<Series> needs() {
        return Set.of();
    }

    @Override
    public FundModel fundModel() {
        return new AccountModel(this);
    }

    @Override
    public boolean hasLastingPayroll() {
        return false;
    }

    @Override
    public boolean canBeMatched() {
        return false;
    }

    @Override
    public Timing timing() {
        return Timing.START_OF_YEAR;
    }

    @Override
    public boolean owesAt(int year) {
        return false;
    }
}
