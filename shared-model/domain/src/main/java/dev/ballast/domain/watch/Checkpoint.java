package dev.ballast.domain.watch;

import dev.ballast.domain.market.MarketState;

/**
 * All that is carried from one snapshot's valuation to the next.
 *
 * @param prices the price index, 1 on the study's valuation date
 * @param pricesPerLevel that index over the published level when one was last seen, or 0 if none has been
 */
public record Checkpoint(MarketState market, double assets, double prices, double pricesPerLevel) {}
