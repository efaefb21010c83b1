package dev.ballast.fund.engine.contributions;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/**
 * The amortization method: Ngwira (2004) section 2.6.2.
 *
 * <p>A valuation's loss is the deficit less the value of the instalments already agreed. It is paid off by level
 * instalments, as a rate of the tile's base, over a term of its own.
 */
public final class AmortizedContributions implements ContributionRule {
    private final Contributions.Amortization terms;
    private final Instalments level;

    /** What was agreed at each valuation, by its year. */
    private final double[][] instalments;

    public AmortizedContributions(Contributions.Amortization terms, Instalments level, Tile tile) {
        this.terms = terms;
        this.level = level;
        instalments = new double[tile.years()][];
    }

    /** Instalments run out between valuations too. */
    @Override
    public boolean reviewsIn(int year) {
        return true;
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {

        if (year % terms.valuationEvery() == 0) {
            agree(tile, year, assets);
        }
        Arrays.fill(adjustment, 0);
        for (int agreed = 0; agreed <= year; agreed += terms.valuationEvery()) {
            if (year < agreed + terms.years()) {
                add(adjustment, instalments[agreed]);
            }
        }
    }

    private void agree(Tile tile, int year, double[] assets) {
        double[] loss = new double[tile.size()];
        double[] liability = tile.liability(year);
        Arrays.setAll(loss, i -> liability[i] - assets[i]);
        for (int agreed = 0; agreed < year; agreed += terms.valuationEvery()) {
            int left = agreed + terms.years() - year;
            if (left > 0) {
                subtractValue(loss, instalments[agreed], level.over(left, tile, year));
            }
        }
        double[] spread = level.over(terms.years(), tile, year);
        Arrays.setAll(loss, i -> loss[i] * spread[i]);
        instalments[year] = loss;
    }

    private static void subtractValue(double[] loss, double[] instalment, double[] spread) {
        for (int i = 0; i < loss.length; i++) {
            loss[i] -= instalment[i] / spread[i];
        }
    }

    private static void add(double[] total, double[] row) {
        for (int i = 0; i < total.length; i++) {
            total[i] += row[i];
        }
    }
}
