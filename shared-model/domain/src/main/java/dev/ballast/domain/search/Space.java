package dev.ballast.domain.search;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The values that a search may give its variables. A position in it has a number from 0 to 1 for each. */
public record Space(List<Variable> variables, List<Sum> sums) {

    public record Variable(String name, BigDecimal from, BigDecimal to, BigDecimal step) {

        public Variable {
            Require.that(
                    from.compareTo(to) < 0,
                    "The range does not end after it starts.",
                    "Give a larger to, or write the value under fund.");
            Require.that(
                    step.signum() > 0 && step.compareTo(to.subtract(from)) <= 0,
                    "The step does not fit the range.",
                    "Give one above zero, and no wider than the range.");
        }

        public double width() {
            return to.subtract(from).doubleValue();
        }

        public double clamped(double value) {
            return Math.max(from.doubleValue(), Math.min(to.doubleValue(), value));
        }

        public BigDecimal nearestStep(double value) {
            BigDecimal nearest = from.add(
                    step.multiply(BigDecimal.valueOf(Math.round((value - from.doubleValue()) / step.doubleValue()))));
            return nearest.compareTo(to) > 0 ? nearest.subtract(step) : nearest;
        }
    }

    /** A limit on the total of some variables, by their places. The sign is 1 for an upper one, and -1 for a lower. */
    public record Sum(List<Integer> of, int sign, BigDecimal limit) {

        public boolean isBrokenBy(BigDecimal[] values) {
            return sign
                            * of.stream()
                                    .map(i -> values[i])
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                                    .compareTo(limit)
                    > 0;
        }
    }

    /**
     * Values that are allowed.
     *
     * @param position where they are, before they were rounded to their steps
     */
    public record Point(Map<String, BigDecimal> values, List<Double> position) {

        public String name() {
            return values.entrySet().stream()
                    .map(value -> value.getKey() + "=" + Decimals.plain(value.getValue()))
                    .collect(joining(" "));
        }
    }

    public Space {
        variables = List.copyOf(variables);
        sums = List.copyOf(sums);
    }
}
