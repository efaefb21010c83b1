package dev.ballast.domain.exposure;

import dev.ballast.domain.market.MarketState;

/** All that a liability is repriced on: a market, on the scheme's valuation date or later, and inflation since that date. */
public record MarketDay(MarketState market, PastInflation inflation) {

    /** The same day in another market, as under a stress. */
    public MarketDay in(MarketState other) {
        return new MarketDay(other, inflation);
    }
}
