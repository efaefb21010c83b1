package dev.ballast.domain.market;

import dev.ballast.domain.Require;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * Smith and Wilson's extrapolation as EIOPA uses it: 1 due in {@code t} years costs
 * {@code P(t) = exp(-w t) (1 + sum(H(t, u) Qb(u)))}, summed over the liquid terms {@code u}, with
 * {@code w = ln(1 + ultimateRate)}.
 *
 * @param ultimateRate the annual forward rate that the curve tends to
 * @param alpha the speed of convergence, a year
 * @param lastLiquid the last term whose quote is used
 */
public record SmithWilson(double ultimateRate, double alpha, int lastLiquid) {
    private static final int LAST_TERM = 150;

    /** From the calibration vector Qb, by term. */
    public YieldCurve curve(SortedMap<Double, Double> weights) {
        return YieldCurve.of(
                IntStream.rangeClosed(1, LAST_TERM)
                        .mapToObj(term -> (double) term)
                        .toList(),
                term -> {
                    double excess = weights.entrySet().stream()
                            .mapToDouble(node -> kernel(term, node.getKey()) * node.getValue())
                            .sum();
                    Require.that(
                            excess > -1,
                            "Smith-Wilson gives a price below zero at %s years.",
                            "Raise alpha, or the ultimate rate.",
                            term);
                    return Math.log1p(ultimateRate) - Math.log1p(excess) / term;
                });
    }

    /**
     * {@code H(t, u) = (s + exp(-s) - d - exp(-d)) / 2}, with {@code s = alpha (t + u)} and {@code d = alpha |t - u|}.
     */
    public double kernel(double term, double node) {
        double sum = alpha * (term + node), gap = alpha * Math.abs(term - node);
        return (sum + Math.exp(-sum) - gap - Math.exp(-gap)) / 2;
    }
}
