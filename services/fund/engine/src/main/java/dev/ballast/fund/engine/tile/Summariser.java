package dev.ballast.fund.engine.tile;

import dev.ballast.domain.measure.Moments;

/**
 * Takes the moments of a tile's values. The JIT will not vectorise a sum, but does vectorise adding the parts of an array to each
 * other at fixed offsets. So a full tile is folded to an eighth of its length first.
 */
public final class Summariser {

    private static final int PART = 64;

    public static final int QUICKEST = 8 * PART;

    private final double[] sums = new double[PART], squares = new double[PART];

    public Moments of(double[] values, int group) {
        if (group > 1 || values.length != QUICKEST) {
            return Moments.ofGroups(values, group);
        }
        double origin = values[0];
        fold(values, origin, sums, squares);
        double sum = 0, square = 0;
        for (int i = 0; i < PART; i += 2) {
            sum += sums[i] + sums[i + 1];
            square += squares[i] + squares[i + 1];
        }
        return Moments.ofDistances(QUICKEST, origin, sum, square);
    }

    private static void fold(double[] values, double origin, double[] sums, double[] squares) {
        for (int i = 0; i < PART; i++) {
            double a = values[i] - origin,
                    b = values[i + PART] - origin,
                    c = values[i + 2 * PART] - origin,
                    d = values[i + 3 * PART] - origin;
            sums[i] = (a + b) + (c + d);
            squares[i] = (a * a + b * b) + (c * c + d * d);
        }
        for (int i = 0; i < PART; i++) {
            double a = values[i + 4 * PART] - origin,
                    b = values[i + 5 * PART] - origin,
                    c = values[i + 6 * PART] - origin,
                    d = values[i + 7 * PART] - origin;
            sums[i] += (a + b) + (c + d);
            squares[i] += (a * a + b * b) + (c * c + d * d);
        }
    }
}
