package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Curve;

/** The value at a valuation of 1 due after a whole term. */
public final class DiscountFactors extends Compounded {

    private final MovedRates rates;
    private final Curve basis;

    public DiscountFactors(MovedRates rates, Curve basis, int scenarios) {
        super(scenarios);
        this.rates = rates;
        this.basis = basis;
    }

    @Override
    double[] aYearOn(int term, double[] level) {
        Growth interest = rates.interest(basis, term);
        double[] next = new double[level.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = level[i] / interest.in(i);
        }
        return next;
    }

    /** A margin over the market's rate does not compound with a move in it, so the share is a little under 1. */
    @Override
    void addShareThatMoves(double[] total, int term, double[] amounts) {
        Growth interest = rates.interest(basis, term);
        for (int i = 0; i < total.length; i++) {
            total[i] += amounts[i] * interest.ofMarket(i) / interest.in(i);
        }
    }
}
