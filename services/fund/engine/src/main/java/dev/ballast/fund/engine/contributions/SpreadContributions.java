package dev.ballast.fund.engine.contributions;

import dev.ballast.fund.engine.tile.Tile;

/**
 * The spread method: the normal contribution, plus the deficit paid off over a term.
 *
 * <p>{@code c = max(0, NC + (L - f) / (payroll * annuity))}, Ngwira (2004) eq. B.1. The paper omits the payroll.
 */
public record SpreadContributions(int valuationEvery, Term term) implements ContributionRule {
    public interface Term {
        /** The contribution rate that clears a deficit of 1. */
        double[] factor(Tile tile, int year);
    }

    @Override
    public boolean reviewsIn(int year) {
        return year % valuationEvery == 0;
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        double[] liability = tile.liability(year);
        double[] spread = term.factor(tile, year);
        for (int i = 0; i < adjustment.length; i++) {
            adjustment[i] = (liability[i] - assets[i]) * spread[i];
        }
    }
}
