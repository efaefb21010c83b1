package dev.ballast.domain.watch;

import dev.ballast.domain.fund.Investment;

/**
 * The mix that a watched fund's rule now aims for.
 *
 * @param steps how many of a glide path's steps the funding level has set off
 */
public record Allocation(Investment.ConstantMix mix, int steps) {}
