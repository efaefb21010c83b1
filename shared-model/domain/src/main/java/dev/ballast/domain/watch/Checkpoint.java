package dev.ballast.domain.watch;

import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.market.MarketState;

/** All that is carried from one snapshot's valuation to the next. */
public record Checkpoint(MarketState market, PriceIndices indices, Owed liability, double assets) {

    public MarketDay day() {
        return new MarketDay(market, indices.past());
    }
}
