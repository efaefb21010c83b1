package dev.ballast.domain.watch;

import dev.ballast.domain.fund.Portfolio;
import dev.ballast.domain.market.MarketState;

/** All that is carried from one snapshot's valuation to the next. */
public record Checkpoint(
        MarketState market,
        PriceIndices indices,
        Owed liability,
        Portfolio portfolio,
        Allocation allocation,
        PoolRecord pool) {

    public double fundingLevel() {
        return portfolio.total() / liability.total();
    }
}
