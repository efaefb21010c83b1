package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Investment;
import java.util.List;

/** Decides how a whole tile is invested for a year. Strategies that invest alike take turns with one rule, each from year 0. */
interface InvestmentRule {
    /** The factor, above zero, by which the portfolio grows from {@code year} to the next. The caller only reads it. */
    double[] growth(Tile tile, int year, double[] assets);

    /** At the end of that year, adds what any swaps have earned, and marks with 1 where their collateral has run out. */
    default void settle(double[] assets, double[] exhausted) {}

    static InvestmentRule of(Investment definition, Tile tile) {
        if (definition instanceof Investment.LiabilityHedge hedge) {
            return new HedgedInvestment(hedge, tile);
        }
        if (definition instanceof Investment.ConstantMix mix) {
            return new ScheduledInvestment(List.of(mix));
        }
        if (definition instanceof Investment.DatedGlide glide) {
            return new ScheduledInvestment(glide.mixes());
        }
        if (definition instanceof Investment.TriggeredGlide glide) {
            return new TriggeredInvestment(glide, tile);
        }
        if (definition instanceof Investment.Tilt tilt) {
            return new TiltedInvestment(tilt, tile);
        }
        throw new IllegalArgumentException("No rule for " + definition.getClass());
    }
}
