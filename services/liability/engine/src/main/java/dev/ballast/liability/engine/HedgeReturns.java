package dev.ballast.liability.engine;

import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.liability.engine.rates.Ladders;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What swaps that match the liability earn in a year, for each 1 of it. They are struck on each scenario's own valuation, so a
 * cap that has come to bite is no longer hedged. Like a real hedge they have only a few terms, so the match is not perfect.
 *
 * <p>With {@code V} the share of the liability that is due at each term and {@code L} the share that is linked there, the rate
 * hedge earns {@code sum(V (bond - cash))} and the inflation hedge {@code sum(L (index-linked bond - bond))}, in the year's
 * returns on zero-coupon bonds of that term.
 */
final class HedgeReturns {

    private static final int[] TERMS = {0, 1, 2, 5, 10, 15, 20, 30, 40, 50, 70, 100};

    private final AffineCurve nominal, real;
    private final Paths economy;

    /** By key term. What is due at once has been indexed already. */
    private final double[] nominalDurations, realDurations, indexed;

    HedgeReturns(Market market, Paths economy) {
        nominal = market.nominalCurve().orElseThrow();
        real = market.realCurve();
        this.economy = economy;
        nominalDurations =
                IntStream.of(TERMS).mapToDouble(market::nominalDuration).toArray();
        realDurations = IntStream.of(TERMS).mapToDouble(market::realDuration).toArray();
        indexed = IntStream.of(TERMS).mapToDouble(Integer::signum).toArray();
    }

    /** Takes the liability at the start of the year, and gives the year's row of each of {@link HedgeSeries}. */
    Map<Series, double[]> in(int year, Ladders liability) {
        double[] cash = nominal.growth(economy, year, 1);
        double[] prices = Rows.divided(economy.get(Series.PRICES)[year + 1], economy.get(Series.PRICES)[year]);
        int scenarios = cash.length;
        double[][] values = atTerms(liability.bonds(), scenarios), linked = atTerms(liability.linked(), scenarios);
        makeShares(values, linked);
        double[][] bonds = growth(nominal, year, scenarios), realBonds = growth(real, year, scenarios);
        double[] onRates = new double[scenarios], onInflation = new double[scenarios];
        for (int key = 1; key < TERMS.length; key++) {
            double[] bond = bonds[key], realBond = realBonds[key];
            for (int i = 0; i < scenarios; i++) {
                onRates[i] += values[key][i] * (bond[i] - cash[i]);
                onInflation[i] += linked[key][i] * (realBond[i] * prices[i] - bond[i]);
            }
        }
        EquivalentBond rates = new EquivalentBond(values, nominalDurations, bonds),
                paid = new EquivalentBond(linked, nominalDurations, bonds),
                received = new EquivalentBond(linked, realDurations, realBonds);
        return Map.of(
                HedgeSeries.RATE_GAIN, onRates,
                HedgeSeries.RATE_SIZE, rates.size(),
                HedgeSeries.RATE_DURATION, rates.duration(),
                HedgeSeries.INFLATION_GAIN, onInflation,
                HedgeSeries.PAID_SIZE, paid.size(),
                HedgeSeries.PAID_DURATION, paid.duration(),
                HedgeSeries.RECEIVED_SIZE, received.size(),
                HedgeSeries.RECEIVED_DURATION, received.duration(),
                HedgeSeries.INDEXATION, received.sensitivity(indexed));
    }

    private double[][] growth(AffineCurve curve, int year, int scenarios) {
        return IntStream.of(TERMS)
                .mapToObj(term -> term == 0 ? Rows.filled(1, scenarios) : curve.growth(economy, year, term))
                .toArray(double[][]::new);
    }

    /**
     * A value at term {@code n} between {@code a} and {@code b} puts {@code (n - a) / (b - a)} at {@code b} and the rest at
     * {@code a}, which keeps its duration.
     */
    private static double[][] atTerms(double[][] byTerm, int scenarios) {
        double[][] shared = new double[TERMS.length][scenarios];
        int key = 1;
        for (int term = 0; term < byTerm.length; term++) {
            key += term > TERMS[key] && key < TERMS.length - 1 ? 1 : 0;
            double upperWeight = Math.min(1, (double) (term - TERMS[key - 1]) / (TERMS[key] - TERMS[key - 1]));
            Rows.addMultiple(shared[key], upperWeight, byTerm[term]);
            Rows.addMultiple(shared[key - 1], 1 - upperWeight, byTerm[term]);
        }
        return shared;
    }

    /** Of the whole liability, or zeros where nothing is owed. */
    private static void makeShares(double[][] values, double[][] linked) {
        double[] perTotal = new double[values[0].length];
        Stream.of(values).forEach(row -> Rows.addMultiple(perTotal, 1, row));
        Arrays.setAll(perTotal, i -> perTotal[i] > 0 ? 1 / perTotal[i] : 0);
        Arrays.setAll(values, key -> Rows.product(values[key], perTotal));
        Arrays.setAll(linked, key -> Rows.product(linked[key], perTotal));
    }
}
