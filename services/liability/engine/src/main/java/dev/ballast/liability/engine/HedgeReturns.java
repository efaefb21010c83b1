package dev.ballast.liability.engine;

import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Map;

/**
 * What swaps that match the liability earn in a year, for each 1 of it. Like a real hedge they are struck at a few
 * terms, so the match is not perfect.
 *
 * <p>With {@code F} and {@code L} the shares of the liability that are fixed and linked at each term, the rate hedge
 * earns {@code sum((F + L) (bond - cash))} and the inflation hedge {@code sum(L (index-linked bond - bond))}, in the
 * year's returns on zero-coupon bonds of that term.
 */
final class HedgeReturns {
    private static final int[] TERMS = {0, 2, 5, 10, 15, 20, 30, 40, 50, 70, 100};

    private final Market market;
    private final Paths economy;

    HedgeReturns(Market market, Paths economy) {
        this.market = market;
        this.economy = economy;
    }

    /** Takes the liability's ladder at the start of each year, before the scenario's curves have moved it. */
    Paths of(List<Ladder> ladders, CurveMoves curves, int scenarios) {
        double[][] rates = new double[ladders.size()][], inflation = new double[ladders.size()][];
        AffineCurve nominal = market.nominalCurve().orElseThrow();
        for (int year = 0; year < ladders.size(); year++) {
            double[] cash = nominal.growth(economy, year, 1);
            double[] prices = Rows.divided(economy.get(Series.PRICES)[year + 1], economy.get(Series.PRICES)[year]);
            double[] fixed = atTerms(ladders.get(year).fixed()),
                    linked = atTerms(ladders.get(year).linked());
            DiscountRatios ratios = curves.in(year);
            double[] total = Rows.filled(fixed[0] + linked[0], scenarios),
                    onRates = new double[scenarios],
                    onInflation = new double[scenarios];
            for (int key = 1; key < TERMS.length; key++) {
                double[] bond = nominal.growth(economy, year, TERMS[key]),
                        realBond = market.realCurve().growth(economy, year, TERMS[key]);
                double[] fixedValue = Rows.scaled(ratios.fixed(TERMS[key]), fixed[key]),
                        linkedValue = Rows.scaled(ratios.linked(TERMS[key]), linked[key]);
                for (int i = 0; i < scenarios; i++) {
                    total[i] += fixedValue[i] + linkedValue[i];
                    onRates[i] += (fixedValue[i] + linkedValue[i]) * (bond[i] - cash[i]);
                    onInflation[i] += linkedValue[i] * (realBond[i] * prices[i] - bond[i]);
                }
            }
            boolean owed = ladders.get(year).total() > 0;
            rates[year] = owed ? Rows.divided(onRates, total) : new double[scenarios];
            inflation[year] = owed ? Rows.divided(onInflation, total) : new double[scenarios];
        }
        return Paths.of(Map.of(Series.RATE_HEDGE, rates, Series.INFLATION_HEDGE, inflation));
    }

    /**
     * A value at term {@code n} between {@code a} and {@code b} puts {@code (n - a) / (b - a)} at {@code b} and the
     * rest at {@code a}, which keeps its duration.
     */
    private static double[] atTerms(List<Double> byTerm) {
        double[] shared = new double[TERMS.length];
        for (int key = 1; key < TERMS.length; key++) {
            for (int term = TERMS[key - 1] + 1; term <= TERMS[key]; term++) {
                double upperWeight = (double) (term - TERMS[key - 1]) / (TERMS[key] - TERMS[key - 1]);
                shared[key] += upperWeight * byTerm.get(term);
                shared[key - 1] += (1 - upperWeight) * byTerm.get(term);
            }
        }
        shared[0] += byTerm.get(0);
        return shared;
    }
}
