package dev.ballast.domain.watch;

import dev.ballast.domain.market.MarketState;

/**
 * How a rerun relates to the valuation that its scheme was compiled for.
 *
 * @param years the nearest whole number of years since then, from where the scheme is projected
 * @param base the market then, against which the scheme's basis is moved
 * @param liability today's, to which that projection is scaled
 */
public record Roll(int years, MarketState base, double liability) {}
