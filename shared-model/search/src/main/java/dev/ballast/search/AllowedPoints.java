package dev.ballast.search;

import dev.ballast.domain.search.Space;
import dev.ballast.domain.search.Space.Point;
import dev.ballast.domain.search.Space.Sum;
import dev.ballast.domain.search.Space.Variable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Takes any position to values that a search may use, in three steps.
 *
 * <ol>
 *   <li>Each coordinate {@code x} becomes {@code from + x (to - from)}, kept within its range.
 *   <li>The values are projected onto each broken sum in turn, until none is broken.
 *   <li>They are rounded to their steps. Where that breaks a sum, one variable at a time moves back by a step.
 * </ol>
 */
public final class AllowedPoints {
    private static final int PASSES = 500;
    private static final double SETTLED = 1e-12;

    private final List<Variable> variables;
    private final List<Sum> sums;

    public AllowedPoints(Space space) {
        variables = space.variables();
        sums = space.sums();
    }

    /** An allowed point near any position, or none if the limits cannot all be kept there. */
    public Optional<Point> near(double[] position) {
        double[] wanted = new double[position.length];
        Arrays.setAll(
                wanted,
                i -> variables
                        .get(i)
                        .clamped(variables.get(i).from().doubleValue()
                                + position[i] * variables.get(i).width()));
        boolean moved = true;
        for (int pass = 0; pass < PASSES && moved; pass++) {
            moved = moveWithinSums(wanted);
        }
        BigDecimal[] values = IntStream.range(0, wanted.length)
                .mapToObj(i -> variables.get(i).nearestStep(wanted[i]))
                .toArray(BigDecimal[]::new);
        for (int pass = 0; pass < PASSES; pass++) {
            Optional<Sum> broken =
                    sums.stream().filter(sum -> sum.isBrokenBy(values)).findFirst();
            if (broken.isEmpty()) {
                Map<String, BigDecimal> named = new LinkedHashMap<>();
                IntStream.range(0, values.length)
                        .forEach(i -> named.put(variables.get(i).name(), values[i]));
                return Optional.of(new Point(
                        named,
                        IntStream.range(0, wanted.length)
                                .mapToObj(i ->
                                        (wanted[i] - variables.get(i).from().doubleValue())
                                                / variables.get(i).width())
                                .toList()));
            }
            undoRounding(broken.get(), wanted, values);
        }
        return Optional.empty();
    }

    public Optional<Point> middle() {
        return near(DoubleStream.generate(() -> 0.5).limit(variables.size()).toArray());
    }

    /** Shares each excess among the variables that still have room. Returns whether anything moved. */
    private boolean moveWithinSums(double[] values) {
        boolean moved = false;
        for (Sum sum : sums) {
            double excess = sum.sign()
                    * (sum.of().stream().mapToDouble(i -> values[i]).sum()
                            - sum.limit().doubleValue());
            List<Integer> free = sum.of().stream()
                    .filter(i -> variables.get(i).clamped(values[i] - sum.sign()) != values[i])
                    .toList();
            if (excess > SETTLED && !free.isEmpty()) {
                free.forEach(i -> values[i] = variables.get(i).clamped(values[i] - sum.sign() * excess / free.size()));
                moved = true;
            }
        }
        return moved;
    }

    /** Takes the step back that leaves fewest sums broken, from whichever variable was rounded furthest the wrong way. */
    private void undoRounding(Sum sum, double[] wanted, BigDecimal[] values) {
        IntFunction<BigDecimal> back =
                i -> values[i].subtract(variables.get(i).step().multiply(BigDecimal.valueOf(sum.sign())));
        sum.of().stream()
                .filter(i -> back.apply(i).compareTo(variables.get(i).from()) >= 0
                        && back.apply(i).compareTo(variables.get(i).to()) <= 0)
                .min(Comparator.<Integer>comparingLong(i -> brokenWith(values, i, back.apply(i)))
                        .thenComparingDouble(i -> sum.sign() * (wanted[i] - values[i].doubleValue())))
                .ifPresent(i -> values[i] = back.apply(i));
    }

    private long brokenWith(BigDecimal[] values, int place, BigDecimal value) {
        BigDecimal[] changed = values.clone();
        changed[place] = value;
        return sums.stream().filter(sum -> sum.isBrokenBy(changed)).count();
    }
}
