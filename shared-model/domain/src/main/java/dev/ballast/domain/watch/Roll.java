package dev.ballast.domain.watch;

import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.market.MarketState;
import org.jspecify.annotations.Nullable;

/**
 * How a rerun relates to the valuation that its scheme was compiled for.
 *
 * @param years the nearest whole number of years since then, from where the scheme is projected
 * @param base the market then, against which the scheme's basis is moved
 * @param inflation since then, or null if it is taken to have been as the base market expected
 * @param liability today's, to which that projection is scaled
 */
public record Roll(int years, MarketState base, @Nullable PastInflation inflation, double liability) {}
