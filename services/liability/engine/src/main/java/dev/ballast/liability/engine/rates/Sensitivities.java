package dev.ballast.liability.engine.rates;

import dev.ballast.liability.engine.NumberedRows;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects how a value depends on the market in each scenario: which discount factors and indices it is in proportion to.
 *
 * <p>Its sensitivity to the forward rate of the year from term {@code k} is {@code S(k)}: over each factor, what is in proportion
 * to it at a later term, times the share of that rate which reaches it. Zero-coupon bonds or inflation swaps of
 * {@code S(n - 1) - S(n)} at each term {@code n} then hedge it.
 */
public final class Sensitivities {

    private final int scenarios;

    /** Takes whatever is in proportion to an index that no market moves. */
    private final double[] ignored;

    private final Map<Compounded, NumberedRows> discounted = new LinkedHashMap<>(), indexed = new LinkedHashMap<>();

    public Sensitivities(int scenarios) {
        this.scenarios = scenarios;
        ignored = new double[scenarios];
    }

    /** The row to add values to that are in proportion to a term's discount factor, and to subtract those divided by it from. */
    public double[] discounted(DiscountFactors factors, int term) {
        return discounted
                .computeIfAbsent(factors, unused -> new NumberedRows(scenarios))
                .at(term);
    }

    /** Likewise for an index's level. */
    public double[] indexed(ExpectedIndex index, int term) {
        return !index.followsInflation()
                ? ignored
                : indexed.computeIfAbsent(index, unused -> new NumberedRows(scenarios))
                        .at(term);
    }

    /** Takes the whole value. What the bonds leave of it is cash. */
    public Ladders ladders(double[] value) {
        double[][] bonds = hedges(discounted);
        bonds[0] = value.clone();
        for (int term = 1; term < bonds.length; term++) {
            Rows.addMultiple(bonds[0], -1, bonds[term]);
        }
        return new Ladders(bonds, hedges(indexed));
    }

    private double[][] hedges(Map<Compounded, NumberedRows> inProportion) {
        int terms =
                inProportion.values().stream().mapToInt(NumberedRows::end).max().orElse(1);
        double[][] hedges = new double[terms][scenarios];
        inProportion.forEach((factor, amounts) -> {
            double[] later = new double[scenarios];
            for (int term = amounts.end() - 1; term > 0; term--) {
                Rows.addMultiple(later, 1, amounts.at(term));
                factor.addShareThatMoves(hedges[term], term - 1, later);
            }
        });
        for (int term = 1; term + 1 < terms; term++) {
            Rows.addMultiple(hedges[term], -1, hedges[term + 1]);
        }
        return hedges;
    }
}
