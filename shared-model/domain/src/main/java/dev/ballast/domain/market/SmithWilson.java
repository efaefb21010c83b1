package dev.ballast.domain.market;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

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

    /**
     * Keeps a curve to its last liquid term, and extrapolates with the {@code Qb} that solves
     * {@code H Qb = P(u) exp(w u) - 1} at the whole years until then.
     */
    public YieldCurve extend(YieldCurve quoted) {
        int liquid = (int) Math.max(
                1, Math.min(lastLiquid, quoted.terms().get(quoted.terms().size() - 1)));
        double[][] kernel = new double[liquid][liquid];
        double[] excess = new double[liquid];
        for (int term = 1; term <= liquid; term++) {
            for (int node = 1; node <= liquid; node++) {
                kernel[term - 1][node - 1] = kernel(term, node);
            }
            excess[term - 1] = Math.expm1(quoted.logPrice(term) + Math.log1p(ultimateRate) * term);
        }
        double[] solved = new LUDecomposition(MatrixUtils.createRealMatrix(kernel), 0)
                .getSolver()
                .solve(MatrixUtils.createRealVector(excess))
                .toArray();
        YieldCurve fitted = curve(IntStream.range(0, liquid)
                .boxed()
                .collect(toMap(i -> i + 1.0, i -> solved[i], Double::sum, TreeMap::new)));
        Set<Double> terms = new TreeSet<>(fitted.terms());
        quoted.terms().stream().filter(term -> term < liquid).forEach(terms::add);
        return YieldCurve.of(terms, term -> (term < liquid ? quoted : fitted).spot(term));
    }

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
    private double kernel(double term, double node) {
        double sum = alpha * (term + node), gap = alpha * Math.abs(term - node);
        return (sum + Math.exp(-sum) - gap - Math.exp(-gap)) / 2;
    }
}
