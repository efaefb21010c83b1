package dev.ballast.domain.path;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.CalculationException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Series over a range of scenarios, each indexed {@code [year][scenario]}.
 *
 * <p>The arrays are shared for speed. Nobody writes to one after handing it over.
 */
public final class Paths {
    private final SortedMap<Series, double[][]> columns;

    private Paths(Map<Series, double[][]> columns) {
        this.columns = new TreeMap<>(columns);
    }

    public static Paths of(Map<Series, double[][]> columns) {
        return new Paths(columns);
    }

    /** Gathers the rows of years 0 to the last, which it asks for in order. */
    public static Paths byYear(int years, IntFunction<Map<Series, double[]>> rowsOfYear) {
        Map<Series, double[][]> columns = new HashMap<>();
        for (int year = 0; year <= years; year++) {
            for (Map.Entry<Series, double[]> row : rowsOfYear.apply(year).entrySet()) {
                columns.computeIfAbsent(row.getKey(), series -> new double[series.rows(years)][])[year] =
                        row.getValue();
            }
        }
        return new Paths(columns);
    }

    public Set<Series> series() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    public double[][] get(Series series) {
        double[][] rows = columns.get(series);
        if (rows == null) {
            throw new CalculationException("The scenarios lack the series " + series + ".");
        }
        return rows;
    }

    public Paths with(Paths others) {
        Map<Series, double[][]> all = new HashMap<>(columns);
        all.putAll(others.columns);
        return new Paths(all);
    }

    public Paths only(Set<Series> wanted) {
        return new Paths(wanted.stream().collect(toMap(series -> series, this::get)));
    }

    /** Stops a run at the first overflow, while its cause can still be named. */
    public Paths requireFinite(String remedy) {
        columns.forEach((series, rows) -> {
            for (int year = 0; year < rows.length; year++) {
                if (!allFinite(rows[year])) {
                    throw new CalculationException(
                            "The series " + series + " is not a finite number in year " + year + ". " + remedy);
                }
            }
        });
        return this;
    }

    private static boolean allFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
