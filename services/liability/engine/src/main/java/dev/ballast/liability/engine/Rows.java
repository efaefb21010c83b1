package dev.ballast.liability.engine;

import java.util.Arrays;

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
}
