package dev.ballast.domain.decision;

import dev.ballast.domain.measure.Measure;
import java.util.List;

/**
 * Measures over a grid of two variables: Ngwira (2004) sections 5.4.2 and 6.3.1.
 *
 * @param region between the first two measures' best points, at each value up the grid
 * @param efficient the strategies that lie within it
 */
public record IndifferenceMap(
        String across, String up, List<Surface> surfaces, List<Span> region, List<String> efficient) {
    public record Point(double across, double up) {}

    /** Points of one value, in order. A level may have several such pieces. */
    public record Contour(double level, List<Point> points) {}

    /** {@code across = intercept + slope * up}, by least squares. */
    public record Line(double intercept, double slope) {}

    /**
     * One measure.
     *
     * @param extremes at each value up the grid, where across it the measure is best. A curve turns there
     * @param line through those
     */
    public record Surface(Measure measure, List<Contour> curves, List<Point> extremes, Line line) {}

    public record Span(double up, double from, double to) {}
}
