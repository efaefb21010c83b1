package dev.ballast.calibration;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.YieldCurve;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/** Fits a {@link SmithWilson} curve to quotes, in the notation given there. */
public final class SmithWilsonFit {
    private SmithWilsonFit() {}

    /** With no method a curve is left as it is, and so keeps its last forward rate. */
    public static UnaryOperator<YieldCurve> extrapolation(@Nullable SmithWilson method) {
        return quoted -> method == null ? quoted : extend(quoted, method);
    }

    /**
     * Keeps a curve to its last liquid term, and extrapolates with the {@code Qb} that solves
     * {@code H Qb = P(u) exp(w u) - 1} at the whole years until then.
     */
    public static YieldCurve extend(YieldCurve quoted, SmithWilson method) {
        int liquid = (int) Math.max(
                1,
                Math.min(method.lastLiquid(), quoted.terms().get(quoted.terms().size() - 1)));
        double[][] kernel = new double[liquid][liquid];
        double[] excess = new double[liquid];
        for (int term = 1; term <= liquid; term++) {
            for (int node = 1; node <= liquid; node++) {
                kernel[term - 1][node - 1] = method.kernel(term, node);
            }
            excess[term - 1] = Math.expm1(quoted.logPrice(term) + Math.log1p(method.ultimateRate()) * term);
        }
        double[] solved = new LUDecomposition(MatrixUtils.createRealMatrix(kernel), 0)
                .getSolver()
                .solve(MatrixUtils.createRealVector(excess))
                .toArray();
        YieldCurve fitted = method.curve(IntStream.range(0, liquid)
                .boxed()
                .collect(toMap(i -> i + 1.0, i -> solved[i], Double::sum, TreeMap::new)));
        Set<Double> terms = new TreeSet<>(fitted.terms());
        quoted.terms().stream().filter(term -> term < liquid).forEach(terms::add);
        return YieldCurve.of(terms, term -> (term < liquid ? quoted : fitted).spot(term));
    }
}
