package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Investment;

/** Decides how a whole tile is invested for a year. */
interface InvestmentRule {
    /** Sets the factor by which the portfolio grows from {@code year} to the next. */
    void invest(Tile tile, int year, double[] assets, double[] growth);

    static InvestmentRule of(Investment definition) {
        if (definition instanceof Investment.ConstantMix mix) {
            return new ConstantMixInvestment(mix);
        }
        throw new IllegalArgumentException("No rule for " + definition.getClass());
    }
}
