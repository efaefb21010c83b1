package dev.ballast.domain.study;

import java.util.List;
import java.util.TreeSet;

/**
 * What the result shows.
 *
 * @param years the horizons at which every strategy is measured, ascending
 * @param percentiles those shown for focus strategies, between 0 and 100, ascending
 * @param confidence the level of value at risk and conditional tail expectation, between 0 and 1
 */
public record Report(List<Integer> years, List<Double> percentiles, double confidence) {
    public static final List<Double> USUAL_PERCENTILES = List.of(5.0, 25.0, 50.0, 75.0, 95.0);
    public static final double USUAL_CONFIDENCE = 0.95;

    public Report {
        years = List.copyOf(new TreeSet<>(years));
        percentiles = List.copyOf(new TreeSet<>(percentiles));
    }
}
