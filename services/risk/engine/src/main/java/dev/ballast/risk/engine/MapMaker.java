package dev.ballast.risk.engine;

import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.decision.IndifferenceMap;
import dev.ballast.domain.measure.Measure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a grid's indifference curves, the lines through their extreme points, and the efficient region between two of those. */
record MapMaker(Criteria criteria, Criteria.Plane plane, Scores scores) {
    IndifferenceMap map() {
        List<IndifferenceMap.Surface> surfaces = Stream.concat(
                        plane.measures().stream(), criteria.levels().keySet().stream())
                .filter(scores::has)
                .distinct()
                .map(this::surface)
                .toList();
        List<IndifferenceMap.Span> region = surfaces.size() < 2
                ? List.of()
                : plane.upValues().stream()
                        .map(up ->
                                span(up, surfaces.get(0).line(), surfaces.get(1).line()))
                        .toList();
        return new IndifferenceMap(
                plane.across(),
                plane.up(),
                surfaces,
                region,
                IntStream.range(0, region.size())
                        .boxed()
                        .flatMap(row ->
                                within(region.get(row), plane.strategies().get(row)))
                        .toList());
    }

    private IndifferenceMap.Surface surface(Measure measure) {
        double[][] values = plane.strategies().stream()
                .map(row -> row.stream()
                        .mapToDouble(strategy -> scores.of(strategy, measure))
                        .toArray())
                .toArray(double[][]::new);
        Contours contours = new Contours(plane.acrossValues(), plane.upValues(), values);
        List<IndifferenceMap.Point> extremes = IntStream.range(0, values.length)
                .mapToObj(row -> new IndifferenceMap.Point(
                        lowest(DoubleStream.of(values[row])
                                .map(value -> measure.better().loss(value))
                                .toArray()),
                        plane.upValues().get(row)))
                .toList();

        return new IndifferenceMap.Surface(
                measure,
                criteria.levels().getOrDefault(measure, contours.usualLevels()).stream()
                        .flatMap(level -> contours.at(level).stream())
                        .toList(),
                extremes,
                through(extremes));
    }

    private static IndifferenceMap.Line through(List<IndifferenceMap.Point> points) {
        ToDoubleFunction<ToDoubleFunction<IndifferenceMap.Point>> mean =
                of -> points.stream().mapToDouble(of).average().orElseThrow();
        double up = mean.applyAsDouble(IndifferenceMap.Point::up),
                across = mean.applyAsDouble(IndifferenceMap.Point::across);
        double slope = mean.applyAsDouble(point -> (point.up() - up) * (point.across() - across))
                / mean.applyAsDouble(point -> Math.pow(point.up() - up, 2));
        return new IndifferenceMap.Line(across - slope * up, slope);
    }

    /** The bottom of the parabola through the lowest point and its neighbours, unless that point is at an edge. */
    private double lowest(double[] values) {
        List<Double> across = plane.acrossValues();
        int best = IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
        if (best == 0 || best == values.length - 1) {
            return across.get(best);
        }
        double left = across.get(best) - across.get(best - 1), right = across.get(best + 1) - across.get(best);
        double falling = (values[best - 1] - values[best]) / left, rising = (values[best + 1] - values[best]) / right;
        return across.get(best) - left / 2 + (left + right) / 2 * falling / (falling + rising);
    }

    private IndifferenceMap.Span span(double up, IndifferenceMap.Line one, IndifferenceMap.Line other) {
        double[] ends = Stream.of(one, other)
                .mapToDouble(line -> Math.max(
                        Collections.min(plane.acrossValues()),
                        Math.min(Collections.max(plane.acrossValues()), line.intercept() + line.slope() * up)))
                .sorted()
                .toArray();
        return new IndifferenceMap.Span(up, ends[0], ends[1]);
    }

    /** Where a span falls between two of the grid's points, the nearer stands for it. */
    private Stream<String> within(IndifferenceMap.Span span, List<String> row) {
        double[] distances = plane.acrossValues().stream()
                .mapToDouble(across -> Math.max(0, Math.max(span.from() - across, across - span.to())))
                .toArray();
        double nearest = DoubleStream.of(distances).min().orElseThrow() + 1e-9;
        return IntStream.range(0, row.size())
                .filter(i -> distances[i] <= nearest)
                .mapToObj(row::get);
    }
}
