package dev.ballast.domain.exposure;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A liability as two sets of zero-coupon bonds: those of 0, 1, 2 years and so on that match a small move in today's market.
 *
 * @param linked the index-linked bonds. They can be negative, as for increases that start in some years
 */
public record Ladder(List<Double> fixed, List<Double> linked) {
    public Ladder {
        fixed = List.copyOf(fixed);
        linked = List.copyOf(linked);
    }

    public double total() {
        return Stream.concat(fixed.stream(), linked.stream())
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** With each term's value times a factor. */
    public Ladder times(IntToDoubleFunction onFixed, IntToDoubleFunction onLinked) {
        return new Ladder(
                byTerm(term -> fixed.get(term) * onFixed.applyAsDouble(term)),
                byTerm(term -> linked.get(term) * onLinked.applyAsDouble(term)));
    }

    /** Some share of the way to another of the same length. */
    public Ladder towards(Ladder other, double share) {
        return new Ladder(
                byTerm(term -> fixed.get(term) + share * (other.fixed.get(term) - fixed.get(term))),
                byTerm(term -> linked.get(term) + share * (other.linked.get(term) - linked.get(term))));
    }

    private List<Double> byTerm(IntToDoubleFunction value) {
        return IntStream.range(0, fixed.size()).mapToObj(value::applyAsDouble).toList();
    }
}
