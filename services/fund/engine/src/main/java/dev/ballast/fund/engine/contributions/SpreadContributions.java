package dev.ballast.fund.engine.contributions;

import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/**
 * The spread method: the normal contribution, plus the deficit paid off over a term.
 *
 * <p>{@code c = max(0, NC + (L - f) / (payroll * annuity))}, Ngwira (2004) eq. B.1. The paper omits the payroll.
 */
public record SpreadContributions(Valuations valuations, Term term) implements ContributionRule {
    public interface Term {
        /** The contribution rate that clears a deficit of 1. */
        double[] factor(Tile tile, int year);
    }

    @Override
    public boolean reviewsIn(int year) {
        return year == 0 || valuations.fallIn(year);
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        if (!valuations.fallIn(year)) {
            Arrays.fill(adjustment, valuations.firstAdjustment());
            return;
        }
        double[] liability = tile.liability(year);
        double[] spread = term.factor(tile, year);
        for (int i = 0; i < adjustment.length; i++) {
            adjustment[i] = (liability[i] - assets[i]) * spread[i];
        }
    }
}
