package dev.ballast.liability.engine;

import java.util.Arrays;

/** Small operations on arrays of scenarios. */
public final class Rows {
    private Rows() {}

    public static double[] filled(double value, int scenarios) {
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

    public static double[] product(double[] first, double[] second) {
        double[] products = new double[first.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = first[i] * second[i];
        }
        return products;
    }

    /** {@code row * multipliers / divisors}. */
    public static double[] ratio(double[] row, double[] multipliers, double[] divisors) {
        double[] ratios = new double[row.length];
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = row[i] * multipliers[i] / divisors[i];
        }
        return ratios;
    }

    /**
     * Adds {@code weights[j] * rows[offset + j]} for each {@code j} from a first. Most of a projection's time is spent here, and
     * taking several rows at once saves writing the total for each.
     */
    public static void addCombination(double[] total, double[] weights, int first, double[][] rows, int offset) {
        int j = first;
        for (; j + 4 <= weights.length; j += 4) {
            addFour(total, weights, j, rows, offset + j);
        }
        for (; j + 2 <= weights.length; j += 2) {
            addTwo(total, weights[j], rows[offset + j], weights[j + 1], rows[offset + j + 1]);
        }
        if (j < weights.length) {
            addMultiple(total, weights[j], rows[offset + j]);
        }
    }

    /** The row may be shorter than the total. */
    public static void addMultiple(double[] total, double factor, double[] row) {
        for (int i = 0; i < row.length; i++) {
            total[i] += factor * row[i];
        }
    }

    public static void setProduct(double[] products, double factor, double[] first, double[] second) {
        for (int i = 0; i < products.length; i++) {
            products[i] = factor * first[i] * second[i];
        }
    }

    public static void addProduct(double[] total, double factor, double[] first, double[] second) {
        for (int i = 0; i < total.length; i++) {
            total[i] += factor * first[i] * second[i];
        }
    }

    public static void addProduct(double[] total, double[] first, double[] second, double[] third) {
        for (int i = 0; i < total.length; i++) {
            total[i] += first[i] * second[i] * third[i];
        }
    }

    private static void addFour(double[] total, double[] weights, int weight, double[][] rows, int row) {
        double a = weights[weight], b = weights[weight + 1], c = weights[weight + 2], d = weights[weight + 3];
        double[] first = rows[row], second = rows[row + 1], third = rows[row + 2], fourth = rows[row + 3];
        for (int i = 0; i < total.length; i++) {
            total[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    private static void addTwo(double[] total, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < total.length; i++) {
            total[i] += a * first[i] + b * second[i];
        }
    }
}
