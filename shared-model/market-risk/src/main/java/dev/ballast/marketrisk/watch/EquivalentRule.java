package dev.ballast.marketrisk.watch;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.Owed;
import dev.ballast.marketrisk.Holdings;
import java.util.Map;

/** The investment rule that would buy just what a watched fund holds, so that a simulation can start from it. */
final class EquivalentRule {

    private EquivalentRule() {}

    /** Takes a checkpoint with some assets, and the fund's own rule. */
    static Investment of(Checkpoint at, Investment own) {
        Portfolio portfolio = at.portfolio();
        Portfolio.Hedge hedge = portfolio.hedge();
        Investment.ConstantMix mix = portfolio.mix().orElse(at.allocation().mix());
        if (hedge == null || hedge.pool() == 0) {
            return mix;
        }
        Holdings swaps = Holdings.swaps(hedge.legs());
        Owed owed = at.liability();
        double rates =
                Math.max(0, owed.ratesHedgedBy(hedge.share() * swaps.rateRisk()).orElse(0.0));
        double inflation = Math.max(
                0, owed.inflationHedgedBy(hedge.share() * swaps.inflationRisk()).orElse(0.0));
        double hedged = Math.max(rates, inflation) * owed.total();
        if (hedged == 0) {
            return mix.towards(
                    new Investment.ConstantMix(Map.of(Investment.CASH, 1.0)), hedge.pool() / portfolio.total());
        }
        Investment.LiabilityHedge terms = own.hedge().orElseThrow();
        return new Investment.LiabilityHedge(
                mix, rates, inflation, hedged / hedge.pool(), terms.collateral(), terms.refillDays());
    }
}
