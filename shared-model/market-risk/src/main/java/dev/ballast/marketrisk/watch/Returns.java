package dev.ballast.marketrisk.watch;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.marketrisk.Holdings;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What a fund's holdings earn in one move. A portfolio of bonds keeps its duration, and the matching portfolio earns just what the
 * liability does.
 *
 * @param matching the liability's own growth factor at each stage, before benefits and accrual
 */
record Returns(MarketMove move, Market market, ToDoubleFunction<MarketMove.Stage> matching) {

    private static final Holdings.Zero CASH = new Holdings.Zero(0, false, false, 1);

    /** What a fund is worth at a stage, with some share of its whole hedge in place. Growth assets have yet to move. */
    double value(Fund fund, MarketMove.Stage stage, double hedgeShare) {
        return fund.assets().entrySet().stream()
                        .mapToDouble(asset -> asset.getValue() * growth(asset.getKey(), stage))
                        .sum()
                + fund.pool() * move.growth(CASH, stage)
                + hedgeShare * onWholeHedge(fund, stage);
    }

    double onGrowthAssets(Fund fund) {
        return Holdings.of(fund.assets(), market).inGrowthAssets(asset -> move.growth(asset) - 1);
    }

    double onWholeHedge(Fund fund, MarketMove.Stage stage) {
        double cash = move.growth(CASH, stage);
        return Holdings.swaps(fund.legs()).weighted(bond -> move.growth(bond, stage) - cash);
    }

    /** Brings a fund to the end of the move. What its swaps have made or lost goes to the pool, which may be left overdrawn. */
    void applyTo(Fund fund) {
        MarketMove.Stage end = MarketMove.Stage.CREDIT;
        fund.setPool(fund.pool() * move.growth(CASH, end) + fund.hedgeShare() * onWholeHedge(fund, end));
        fund.setLegs(fund.legs().stream()
                .filter(leg -> leg.term() > move.years())
                .map(leg -> new Portfolio.Leg(
                        leg.term() - move.years(),
                        leg.fixed() * move.growth(new Holdings.Zero(leg.term(), false, false, 1), end),
                        leg.linked() * move.growth(new Holdings.Zero(leg.term(), true, false, 1), end)))
                .toList());
        Map.copyOf(fund.assets())
                .forEach((asset, value) -> fund.hold(
                        asset, value * (market.growth().containsKey(asset) ? move.growth(asset) : growth(asset, end))));
    }

    private double growth(String asset, MarketMove.Stage stage) {
        if (asset.equals(Investment.MATCHING)) {
            return matching.applyAsDouble(stage);
        }
        Holdings one = Holdings.of(Map.of(asset, 1.0), market);
        return one.weighted(bond -> move.growth(bond, stage)) + one.inGrowthAssets(unused -> 1);
    }
}
