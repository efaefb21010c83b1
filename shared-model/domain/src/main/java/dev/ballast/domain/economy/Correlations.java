package dev.ballast.domain.economy;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.InvalidValueException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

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

    public RealMatrix matrix(List<String> names) {
        return MatrixUtils.createRealMatrix(names.stream()
                .map(one ->
                        names.stream().mapToDouble(other -> between(one, other)).toArray())
                .toArray(double[][]::new));
    }

    /** Refuses a set that cannot hold, with the nearest that can. */
    public Correlations possibleAmong(List<String> names) {
        if (DoubleStream.of(new EigenDecompositionSymmetric(matrix(names)).getEigenvalues())
                .anyMatch(value -> value < -1e-12)) {
            throw new InvalidValueException(
                    "These correlations cannot all hold at once, counting any defaults.",
                    "The nearest that can are " + nearest(names) + ".");
        }
        return this;
    }

    /** As a study would write them, to four places. */
    private String nearest(List<String> names) {
        RealMatrix nearest = NearestCorrelations.to(matrix(names), 5e-5 * names.size());
        StringJoiner rows = new StringJoiner(", ", "{ ", " }");
        for (int row = 0; row < names.size(); row++) {
            StringJoiner entries = new StringJoiner(", ", names.get(row) + ": { ", " }").setEmptyValue("");
            for (int column = row + 1; column < names.size(); column++) {
                double rounded = Math.round(1e4 * nearest.getEntry(row, column)) / 1e4;
                if (rounded != 0 || between(names.get(row), names.get(column)) != 0) {
                    entries.add(names.get(column) + ": " + Decimals.plain(rounded));
                }
            }
            if (entries.length() > 0) {
                rows.add(entries.toString());
            }
        }
        return rows.toString();
    }
}
