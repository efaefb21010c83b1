package dev.ballast.domain.economy;

import java.util.List;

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

    public double[][] matrix(List<String> names) {
        return names.stream()
                .map(one ->
                        names.stream().mapToDouble(other -> between(one, other)).toArray())
                .toArray(double[][]::new);
    }
}
