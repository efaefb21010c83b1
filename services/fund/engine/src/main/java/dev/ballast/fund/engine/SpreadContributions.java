package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Contributions;

/**
 * The spread method: the normal rate, plus the deficit paid off over a fixed term.
 *
 * <p>{@code c = max(0, NC + (L - f) / (payroll * annuity))}, Ngwira (2004) eq. B.1. The paper omits the payroll.
 */
record SpreadContributions(Contributions.Spread terms) implements ContributionRule {
    @Override
    public boolean reviewsIn(int year) {
        return year % terms.valuationEvery() == 0;
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] rate) {
        double normalRate = terms.normalRate();
        double[] liability = tile.liability(year);
        double[] spread = tile.spreadFactor(terms.spreadYears(), year);
        for (int i = 0; i < rate.length; i++) {
            rate[i] = Math.max(0, normalRate + (liability[i] - assets[i]) * spread[i]);
        }
    }
}
