package dev.ballast.files.mortality;

import dev.ballast.domain.members.Sex;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/**
 * Tells what a column headed Lx holds. By custom it is the years lived at each age, {@code (l(x) + l(x + 1)) / 2}, but the
 * capital is often only a style. Taking years lived for survivors makes every life half a year older.
 */
record YearsLived(AgeTable source, Column values) {
    private enum Reading {
        SURVIVORS,
        YEARS_LIVED
    }

    /** A reading is proven where it fits another column this many times better than its rival does. */
    private static final double CLEARLY = 3;

    /** Expectations of life are printed to a tenth of a year. */
    private static final double ROUNDING_OF_EX = 0.06;

    /** Whether it is years lived, and the table has a column to read in its place. */
    boolean givesWay() {
        return isInQuestion()
                && source.valueColumns().stream()
                        .anyMatch(other -> is(other, LifeFunction.LX)
                                ? !hasCapital(other)
                                : is(other, LifeFunction.MX) && shown().equals(Optional.of(Reading.YEARS_LIVED)));
    }

    void refuseIfLikely() {
        if (!isInQuestion()) {
            return;
        }
        Optional<Reading> shown = shown();
        if (shown.map(Reading.YEARS_LIVED::equals).orElseGet(() -> !isCalledSurvivors() && !startsAsSurvivorsDo())) {
            throw source.table()
                    .ask(
                            values.place(),
                            "With a capital, Lx is the years lived at each age, and "
                                    + (shown.isPresent()
                                            ? "the other columns show that these are."
                                            : "nothing in the table shows that these are not.")
                                    + " Years lived are not read: give the table's lx or qx.",
                            List.of(Answer.of("kind", "lx", "only if they are the numbers alive at each exact age")));
        }
    }

    private boolean isInQuestion() {
        return !values.hasRole() && hasCapital(values);
    }

    private boolean isCalledSurvivors() {
        return Stream.concat(Stream.of(values.heading().text()), source.table().remarks().stream())
                .map(Caption::plain)
                .filter(
                        text -> text.matches(
                                ".*(survivors|surviving|survivants|alive|living|uberlebende|levenden|supervivientes|years lived).*"))
                .findFirst()
                .filter(text -> !text.contains("years lived"))
                .isPresent();
    }

    /**
     * Survivors are a round number at some age. Years lived never are, and come from a power of ten at birth, of which over half
     * reach 60.
     */
    private boolean startsAsSurvivorsDo() {
        NavigableMap<Integer, Double> numbers = source.sample(values);
        if (numbers.isEmpty()) {
            return true;
        }
        double first = numbers.firstEntry().getValue(), radix = Math.pow(10, Math.ceil(Math.log10(first)));
        return BigDecimal.valueOf(first).stripTrailingZeros().precision() <= 2
                || (first > 10_000 && numbers.containsValue(radix / 10))
                || (numbers.firstKey() <= 60 && first < radix / 2);
    }

    /** What the table's deaths, total years, central rates or expectations of life prove, if anything. */
    private Optional<Reading> shown() {
        NavigableMap<Integer, Double> own = source.sample(values);
        Optional<Sex> sex = Caption.sexIn(values.heading().whole());
        return source.valueColumns().stream()
                .filter(other -> other.index() != values.index()
                        && Caption.sexIn(other.heading().whole()).equals(sex))
                .flatMap(other -> shownBy(other, own).stream())
                .findFirst();
    }

    private Optional<Reading> shownBy(Column witness, NavigableMap<Integer, Double> own) {
        NavigableMap<Integer, Double> other = source.sample(witness);
        if (is(witness, LifeFunction.EX)) {
            return Optional.of(Reading.SURVIVORS)
                    .filter(unused -> givesExpectations(own, other, 0.5) || givesExpectations(own, other, 1));
        }
        DoubleBinaryOperator fall = (now, next) -> now - next;
        // Survivors fall by d(x), and years lived by the mean of d(x) and d(x + 1). Their logarithms fall likewise by
        // m(x).
        return fallsBy(own, is(witness, LifeFunction.MX) ? (now, next) -> Math.log(now / next) : fall, other)
                .map(exactly -> exactly ? Reading.SURVIVORS : Reading.YEARS_LIVED)
                // T(x) falls by the years lived, which are the mean of the survivors at x and x + 1.
                .or(() -> fallsBy(other, fall, own).map(exactly -> exactly ? Reading.YEARS_LIVED : Reading.SURVIVORS));
    }

    /** True if a series falls by each step, false if by the mean of that step and the next, and empty if by neither. */
    private static Optional<Boolean> fallsBy(
            NavigableMap<Integer, Double> series, DoubleBinaryOperator fall, NavigableMap<Integer, Double> steps) {
        double offStep = 0, offMean = 0;
        // Deaths are far from even in the first year of life, and in the last ones.
        for (Map.Entry<Integer, Double> point : series.subMap(1, 90).entrySet()) {
            Double next = series.get(point.getKey() + 1),
                    step = steps.get(point.getKey()),
                    nextStep = steps.get(point.getKey() + 1);
            if (next != null && next > 0 && step != null && nextStep != null) {
                double fallen = fall.applyAsDouble(point.getValue(), next);
                offStep += Math.abs(fallen - step);
                offMean += Math.abs(fallen - (step + nextStep) / 2);
            }
        }
        return CLEARLY * Math.min(offStep, offMean) < Math.max(offStep, offMean)
                ? Optional.of(offStep < offMean)
                : Optional.empty();
    }

    /** For survivors, {@code e(x) = (l(x) + l(x + 1) + ...) / l(x)}, less a half if it is complete and 1 if it is curtate. */
    private static boolean givesExpectations(
            NavigableMap<Integer, Double> alive, NavigableMap<Integer, Double> expectations, double less) {
        Map<Integer, Double> adults = expectations.subMap(50, 85);
        return !adults.isEmpty()
                && adults.entrySet().stream().allMatch(given -> {
                    double ahead = alive.tailMap(given.getKey()).values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum();
                    return Math.abs(ahead / alive.getOrDefault(given.getKey(), 0.0) - less - given.getValue())
                            < ROUNDING_OF_EX;
                });
    }

    private static boolean is(Column column, LifeFunction function) {
        return LifeFunction.of(column).equals(Optional.of(function));
    }

    private static boolean hasCapital(Column column) {
        return column.heading().text().matches("(?s)(.*\\P{L})?L[_(]?x.*");
    }
}
