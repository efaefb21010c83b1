package dev.ballast.risk.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.ballast.domain.decision.IndifferenceMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The curves along which a surface has one value, by marching squares, taking it to be straight between its grid's points. */
final class Contours {
    private static final int USUAL_LEVELS = 10;

    /** From a point of the grid to the next across it, or up it. */
    private record Edge(int row, int column, boolean upward) {}

    private final List<Double> across, up;

    /** By row up the grid, then across it. */
    private final double[][] values;

    Contours(List<Double> across, List<Double> up, double[][] values) {
        this.across = across;
        this.up = up;
        this.values = values;
    }

    /** Up to ten round values, evenly spaced within the surface's range. */
    List<Double> usualLevels() {
        DoubleSummaryStatistics range =
                Stream.of(values).flatMapToDouble(DoubleStream::of).summaryStatistics();
        double least = (range.getMax() - range.getMin()) / USUAL_LEVELS;
        if (least <= 1e-12 * Math.abs(range.getMax())) {
            return List.of();
        }
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen((int) Math.floor(Math.log10(least))))
                .filter(round -> round.doubleValue() >= least * (1 - 1e-12))
                .findFirst()
                .orElseThrow();
        return LongStream.iterate((long) Math.floor(range.getMin() / step.doubleValue()) + 1, multiple -> multiple + 1)
                .mapToObj(
                        multiple -> step.multiply(BigDecimal.valueOf(multiple)).doubleValue())
                .takeWhile(level -> level < range.getMax())
                .toList();
    }

    List<IndifferenceMap.Contour> at(double level) {
        Map<Edge, List<Edge>> joined = new LinkedHashMap<>();
        for (int row = 0; row + 1 < up.size(); row++) {
            for (int column = 0; column + 1 < across.size(); column++) {
                List<Edge> crossed = crossings(row, column, level);
                for (int i = 0; i < crossed.size(); i++) {
                    joined.computeIfAbsent(crossed.get(i), unused -> new ArrayList<>())
                            .add(crossed.get(i ^ 1));
                }
            }
        }
        List<IndifferenceMap.Contour> curves = new ArrayList<>();
        // Open curves are traced from an end. Whatever is then left is loops.
        for (Edge start : joined.keySet().stream()
                .sorted(Comparator.comparingInt(
                        edge -> requireNonNull(joined.get(edge)).size()))
                .toList()) {
            List<IndifferenceMap.Point> points = new ArrayList<>(List.of(point(start, level)));
            for (Edge edge = start; !requireNonNull(joined.get(edge)).isEmpty(); ) {
                Edge next = requireNonNull(joined.get(edge)).remove(0);
                requireNonNull(joined.get(next)).remove(edge);
                points.add(point(next, level));
                edge = next;
            }
            if (points.size() > 1) {
                curves.add(new IndifferenceMap.Contour(level, points));
            }
        }
        return curves;
    }

    /** The sides of a cell that the level crosses, in the pairs that it joins. The centre settles a saddle. */
    private List<Edge> crossings(int row, int column, double level) {
        List<Edge> crossed = Stream.of(
                        new Edge(row, column, false),
                        new Edge(row, column + 1, true),
                        new Edge(row + 1, column, false),
                        new Edge(row, column, true))
                .filter(edge -> (values[edge.row()][edge.column()] > level) != (end(edge) > level))
                .collect(toCollection(ArrayList::new));
        double centre =
                (values[row][column] + values[row][column + 1] + values[row + 1][column] + values[row + 1][column + 1])
                        / 4;
        if ((centre > level) != (values[row][column] > level)) {
            Collections.rotate(crossed, 1);
        }
        return crossed;
    }

    private IndifferenceMap.Point point(Edge edge, double level) {
        double start = values[edge.row()][edge.column()], way = (level - start) / (end(edge) - start);
        double x = across.get(edge.column()), y = up.get(edge.row());
        return edge.upward()
                ? new IndifferenceMap.Point(x, y + way * (up.get(edge.row() + 1) - y))
                : new IndifferenceMap.Point(x + way * (across.get(edge.column() + 1) - x), y);
    }

    private double end(Edge edge) {
        return edge.upward() ? values[edge.row() + 1][edge.column()] : values[edge.row()][edge.column() + 1];
    }
}
