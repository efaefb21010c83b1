package dev.ballast.domain.economy;

import dev.ballast.domain.Require;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Correlations between named shocks. Any pair that is not listed is independent, and a later entry overrides an earlier. */
public record Correlations(List<Pair> pairs) {
    /** Assumed, of the nominal and real short rates. */
    public static final double USUAL_NOMINAL_REAL = 0.8;

    public record Pair(String first, String second, double value) {}

    public Correlations {
        pairs = List.copyOf(pairs);
    }

    public double between(String one, String other) {
        double value = one.equals(other) ? 1 : 0;
        for (Pair pair : pairs) {
            if ((pair.first.equals(one) && pair.second.equals(other))
                    || (pair.first.equals(other) && pair.second.equals(one))) {
                value = pair.value;
            }
        }
        return value;
    }

    void requirePossible(List<String> names) {
        double[][] matrix = names.stream()
                .map(one ->
                        names.stream().mapToDouble(other -> between(one, other)).toArray())
                .toArray(double[][]::new);
        Require.that(
                DoubleStream.of(new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix)).getEigenvalues())
                        .allMatch(value -> value > -1e-12),
                "These correlations cannot all hold at once.",
                "Bring the strongest nearer to zero. The defaults count too.");
    }
}
