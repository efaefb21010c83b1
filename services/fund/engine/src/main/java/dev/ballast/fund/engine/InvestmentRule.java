package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Investment;

/** Decides how a whole tile is invested for a year. Strategies that invest alike share one rule, in one thread. */
interface InvestmentRule {
    /** The factor, above zero, by which the portfolio grows from {@code year} to the next. The caller only reads it. */
    double[] growth(Tile tile, int year, double[] assets);

    /** At the end of that year, adds what any swaps have earned, and marks with 1 where their collateral has run out. */
    default void settle(double[] assets, double[] exhausted) {}

    static InvestmentRule of(Investment definition) {
        if (definition instanceof Investment.LiabilityHedge hedge) {
            return new HedgedInvestment(hedge);
        }
        if (definition instanceof Investment.ConstantMix mix) {
            return new ConstantMixInvestment(mix);
        }
        throw new IllegalArgumentException("No rule for " + definition.getClass());
    }
}
