package dev.ballast.fund.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A few hundred scenarios of a batch, with what every strategy needs from them worked out once.
 *
 * <p>Rows are copied out of the batch so that all arrays share one index, which is what lets the JIT vectorise a loop.
 */
final class Tile {
    private final int offset;
    private final int size;
    private final Map<Series, double[][]> columns = new HashMap<>();
    private final double[][] liability;
    private final double[][] outgo;
    private final double[][] base;
    private final double[][] perBase;
    private final Map<Integer, double[][]> spreadFactors = new HashMap<>();

    Tile(Paths paths, int offset, int size) {
        this.offset = offset;
        this.size = size;
        for (Series series : paths.series()) {
            columns.put(
                    series,
                    Stream.of(paths.get(series))
                            .map(row -> Arrays.copyOfRange(row, offset, offset + size))
                            .toArray(double[][]::new));
        }
        liability = column(Series.LIABILITY);
        outgo = column(Series.OUTGO);
        base = columns.containsKey(Series.PAYROLL) ? column(Series.PAYROLL) : map(outgo, unused -> 1);
        perBase = map(base, amount -> 1 / amount);
    }

    /** The place of the tile's first scenario in its batch. */
    int offset() {
        return offset;
    }

    int size() {
        return size;
    }

    double[][] column(Series series) {
        return requireNonNull(columns.get(series), series.name());
    }

    double[] liability(int year) {
        return liability[year];
    }

    double[] outgo(int year) {
        return outgo[year];
    }

    /** What contributions are a rate of: payroll, or 1 in a scheme that has none, making the rate an amount. */
    double[] base(int year) {
        return base[year];
    }

    double[] perBase(int year) {
        return perBase[year];
    }

    /** The contribution rate that clears a deficit of 1 over a term: {@code 1 / (base * annuity-due)}. */
    double[] spreadFactor(int term, int year) {
        double[][] byYear = spreadFactors.computeIfAbsent(term, unused -> new double[base.length][]);
        if (byYear[year] == null) {
            double[] rate = column(Series.VALUATION_RATE)[year];
            byYear[year] = new double[size];
            Arrays.setAll(byYear[year], i -> perBase[year][i] / annuityDue(term, rate[i]));
        }
        return byYear[year];
    }

    /** Summed, since the closed form fails at a rate of zero. */
    private static double annuityDue(int term, double rate) {
        double discount = 1 / (1 + rate);
        double annuity = 0;
        for (int payment = 0; payment < term; payment++) {
            annuity = 1 + discount * annuity;
        }
        return annuity;
    }

    private static double[][] map(double[][] rows, DoubleUnaryOperator function) {
        return Stream.of(rows)
                .map(row -> DoubleStream.of(row).map(function).toArray())
                .toArray(double[][]::new);
    }
}
