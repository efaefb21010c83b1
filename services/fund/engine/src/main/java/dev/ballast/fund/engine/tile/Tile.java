package dev.ballast.fund.engine.tile;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A few hundred scenarios of a batch, with what every strategy needs from them worked out once.
 *
 * <p>Rows are copied out of the batch so that all arrays share one index, which is what lets the JIT vectorise a loop.
 */
public final class Tile {
    private final int firstScenario;
    private final int offset;
    private final int size;
    private final int stepsPerYear;
    private final boolean basedOnPayroll;
    private final Map<Series, double[][]> columns = new HashMap<>();
    private final double[][] liability;
    private final double[][] outgo;
    private final double[][] base;
    private final double[][] perBase;
    private final Map<Integer, double[][]> spreadFactors = new HashMap<>();
    private final double[][] closingOutgo;

    /** Takes a batch's paths and the number of its first scenario, and where in it the tile lies. */
    public Tile(Paths paths, boolean basedOnPayroll, int batchStart, int offset, int size) {
        firstScenario = batchStart + offset;
        this.basedOnPayroll = basedOnPayroll;
        this.offset = offset;
        this.size = size;
        for (Series series : paths.series()) {
            columns.put(
                    series.kind() == Series.Kind.MONTHLY ? Series.named(series.name()) : series,
                    Stream.of(paths.get(series))
                            .map(row -> Arrays.copyOfRange(row, offset, offset + size))
                            .toArray(double[][]::new));
        }
        stepsPerYear =
                paths.series().stream().anyMatch(series -> series.kind() == Series.Kind.MONTHLY) ? Series.MONTHS : 1;
        liability = column(Series.LIABILITY);
        outgo = column(Series.OUTGO);
        closingOutgo = columns.getOrDefault(Series.CLOSING_OUTGO, new double[0][]);
        base = basedOnPayroll ? column(Series.PAYROLL) : map(outgo, unused -> 1);
        perBase = map(base, amount -> 1 / amount);
    }

    /** The place of the tile's first scenario in its batch. */
    public int offset() {
        return offset;
    }

    /** That scenario's number in the whole run. */
    public int firstScenario() {
        return firstScenario;
    }

    public int size() {
        return size;
    }

    public int years() {
        return outgo.length;
    }

    /** How many rows the economy's series have for each year. */
    public int stepsPerYear() {
        return stepsPerYear;
    }

    /** At the start of a step: on cash, or on bonds. */
    public double[] yields(boolean onCash, int step) {
        return onCash && stepsPerYear == 1
                ? DoubleStream.of(column(Series.growthOf(Investment.CASH))[step])
                        .map(growth -> growth - 1)
                        .toArray()
                : column(onCash ? Series.CASH_YIELD : Series.LONG_YIELD)[step];
    }

    public double[][] column(Series series) {
        return requireNonNull(columns.get(series), series.name());
    }

    /** A year of a series that only some studies have, or else its usual value. */
    public double[] rowOr(Series series, int year, double usual) {
        double[][] rows = columns.get(series);
        if (rows != null) {
            return rows[year];
        }
        double[] row = new double[size];
        Arrays.fill(row, usual);
        return row;
    }

    public double[] liability(int year) {
        return liability[year];
    }

    public double[] outgo(int year) {
        return outgo[year];
    }

    public Optional<double[]> closingOutgo(int year) {
        return closingOutgo.length == 0 ? Optional.empty() : Optional.of(closingOutgo[year]);
    }

    public boolean isBasedOnPayroll() {
        return basedOnPayroll;
    }

    /** What contributions are a rate of: payroll, or 1 in a scheme whose payroll does not last, making the rate an amount. */
    public double[] base(int year) {
        return base[year];
    }

    public double[] perBase(int year) {
        return perBase[year];
    }

    /** The contribution rate that clears a deficit of 1 over a term: {@code 1 / (base * annuity-due)}. */
    public double[] spreadFactor(int term, int year) {
        double[][] byYear = spreadFactors.computeIfAbsent(term, unused -> new double[base.length][]);
        if (byYear[year] == null) {
            double[] factor = annuitiesDue(term, column(Series.VALUATION_RATE)[year]);
            Arrays.setAll(factor, i -> perBase[year][i] / factor[i]);
            byYear[year] = factor;
        }
        return byYear[year];
    }

    /** The same over the actives' remaining working lives. */
    public double[] workingLifeFactor(int year) {
        double[] annuity = column(Series.PAYROLL_ANNUITY)[year];
        double[] factor = new double[size];
        Arrays.setAll(factor, i -> perBase[year][i] / annuity[i]);
        return factor;
    }

    /** Summed, since the closed form fails at a rate of zero. */
    private static double[] annuitiesDue(int term, double[] rate) {
        double[] annuity = new double[rate.length];
        for (int payment = 0; payment < term; payment++) {
            for (int i = 0; i < rate.length; i++) {
                annuity[i] = 1 + annuity[i] / (1 + rate[i]);
            }
        }
        return annuity;
    }

    private static double[][] map(double[][] rows, DoubleUnaryOperator function) {
        return Stream.of(rows)
                .map(row -> {
                    double[] mapped = new double[row.length];
                    Arrays.setAll(mapped, i -> function.applyAsDouble(row[i]));
                    return mapped;
                })
                .toArray(double[][]::new);
    }
}
