package dev.ballast.calibration;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.economy.Correlations;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Correlations can hold together only if their matrix has no eigenvalue below zero. */
public final class PossibleCorrelations {
    private PossibleCorrelations() {}

    /** Refuses a set that cannot hold, with the nearest that can. */
    public static Correlations require(Correlations correlations, List<String> names) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(correlations.matrix(names));
        if (leastEigenvalue(matrix) < -1e-12) {
            throw new InvalidValueException(
                    "These correlations cannot all hold at once, counting any defaults.",
                    "The nearest that can are " + written(matrix, names) + ".");
        }
        return correlations;
    }

    /** The set itself, or the nearest that is still possible once it is rounded to three places. */
    public static Correlations nearest(Correlations correlations, List<String> names) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(correlations.matrix(names));
        double floor = 5e-4 * names.size();
        if (leastEigenvalue(matrix) >= floor) {
            return correlations;
        }
        RealMatrix nearest = NearestCorrelations.to(matrix, floor);
        return new Correlations(IntStream.range(0, names.size())
                .boxed()
                .flatMap(row -> IntStream.range(row + 1, names.size())
                        .mapToObj(column -> new Correlations.Pair(
                                names.get(row), names.get(column), nearest.getEntry(row, column))))
                .toList());
    }

    private static double leastEigenvalue(RealMatrix matrix) {
        return DoubleStream.of(new EigenDecompositionSymmetric(matrix).getEigenvalues())
                .min()
                .orElseThrow();
    }

    /** The nearest that are possible, as a study would write them, to four places. That rounding moves an eigenvalue by less than {@code 5e-5 n}. */
    private static String written(RealMatrix matrix, List<String> names) {
        RealMatrix nearest = NearestCorrelations.to(matrix, 5e-5 * names.size());
        StringJoiner rows = new StringJoiner(", ", "{ ", " }");
        for (int row = 0; row < names.size(); row++) {
            StringJoiner entries = new StringJoiner(", ", names.get(row) + ": { ", " }").setEmptyValue("");
            for (int column = row + 1; column < names.size(); column++) {
                double rounded = Math.round(1e4 * nearest.getEntry(row, column)) / 1e4;
                if (rounded != 0 || matrix.getEntry(row, column) != 0) {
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
