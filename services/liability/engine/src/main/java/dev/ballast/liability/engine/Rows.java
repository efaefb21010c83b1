package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.scheme.Increases;
import java.util.Arrays;
import java.util.Optional;

/** Small operations on arrays of scenarios. */
public final class Rows {
    private Rows() {}

    static double[] filled(double value, int scenarios) {
        double[] row = new double[scenarios];
        Arrays.fill(row, value);
        return row;
    }

    public static double[] scaled(double[] row, double factor) {
        double[] scaled = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            scaled[i] = factor * row[i];
        }
        return scaled;
    }

    public static double[] divided(double[] row, double[] divisors) {
        double[] quotients = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            quotients[i] = row[i] / divisors[i];
        }
        return quotients;
    }

    /** The row may be shorter than the total. */
    public static void addMultiple(double[] total, double factor, double[] row) {
        for (int i = 0; i < row.length; i++) {
            total[i] += factor * row[i];
        }
    }

    public static void addProduct(double[] total, double factor, double[] first, double[] second) {
        for (int i = 0; i < total.length; i++) {
            total[i] += factor * first[i] * second[i];
        }
    }

    /** What a benefit of 1 at the start has grown to at each time, with the floor and cap applied year by year. */
    public static double[][] accumulate(Increases increases, Paths economy, int years, int scenarios) {
        double[] ones = filled(1, scenarios);
        Optional<double[][]> index = increases.index().series().map(economy::get);
        double[][] level = new double[years + 1][];
        level[0] = ones;
        for (int year = 0; year < years; year++) {
            double[] before = index.isPresent() ? index.get()[year] : ones;
            double[] after = index.isPresent() ? index.get()[year + 1] : ones;
            level[year + 1] = increased(level[year], increases, before, after);
        }
        return level;
    }

    private static double[] increased(double[] benefit, Increases increases, double[] before, double[] after) {
        double[] next = new double[benefit.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = benefit[i] * increases.growth(after[i] / before[i]);
        }
        return next;
    }
}
