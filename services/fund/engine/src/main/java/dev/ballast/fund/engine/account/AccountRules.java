package dev.ballast.fund.engine.account;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Sharing;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;

/**
 * One strategy's rules on one tile.
 *
 * @param risky by step, the growth of the rule's risky portfolio, which is all there is to a rule that is not insured
 * @param safe likewise
 */
@SuppressWarnings("ArrayRecordComponent") // Never written again.
record AccountRules(FundPolicy policy, double[][] risky, double[][] safe) {
    static AccountRules of(FundPolicy policy, Tile tile) {
        if (policy.investment() instanceof Cppi cppi) {
            return new AccountRules(policy, new Blend(cppi.risky()).growth(tile), new Blend(cppi.safe()).growth(tile));
        }
        double[][] growth = Blend.growth(policy.investment().schedule().orElseThrow(), tile);
        return new AccountRules(policy, growth, growth);
    }

    /** For the next strategy on the tile, which keeps the portfolios if it invests alike. */
    AccountRules then(FundPolicy next, Tile tile) {
        return next.investment().equals(policy.investment()) ? new AccountRules(next, risky, safe) : of(next, tile);
    }

    Sharing sharing() {
        return requireNonNull(policy.sharing());
    }

    double contribution(int year) {
        return ((Contributions.Fixed) policy.contributions()).amountAt(year);
    }
}
