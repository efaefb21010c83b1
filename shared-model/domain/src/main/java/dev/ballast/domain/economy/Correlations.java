package dev.ballast.domain.economy;

import java.util.List;

/** Correlations between named shocks. Any pair that is not listed is independent, and a later entry overrides an earlier. */
public record Correlations(List<Pair> pairs) {
    public record Pair(String first, String second, double value) {
        public boolean joins(String one, String other) {
            return (first.equals(one) && second.equals(other)) || (first.equals(other) && second.equals(one));
        }
    }

    public Correlations {
        pairs = List.copyOf(pairs);
    }

    public double between(String one, String other) {
        double value = one.equals(other) ? 1 : 0;
        for (Pair pair : pairs) {
            if (pair.joins(one, other)) {
                value = pair.value;
            }
        }
        return value;
    }

    public boolean lists(String one, String other) {
        return pairs.stream().anyMatch(pair -> pair.joins(one, other));
    }

    public double[][] matrix(List<String> names) {
        return names.stream()
                .map(one ->
                        names.stream().mapToDouble(other -> between(one, other)).toArray())
                .toArray(double[][]::new);
    }
}
