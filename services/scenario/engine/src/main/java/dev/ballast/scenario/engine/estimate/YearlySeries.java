package dev.ballast.scenario.engine.estimate;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A figure for each of some calendar years, which may have gaps. */
record YearlySeries(NavigableMap<Integer, Double> byYear) {
    YearlySeries {
        byYear = Collections.unmodifiableNavigableMap(new TreeMap<>(byYear));
    }

    int size() {
        return byYear.size();
    }

    YearlySeries between(int first, int last) {
        return new YearlySeries(byYear.subMap(first, true, last, true));
    }

    YearlySeries map(DoubleUnaryOperator change) {
        return combine(this, (value, same) -> change.applyAsDouble(value));
    }

    /** In the years that both have. */
    YearlySeries combine(YearlySeries other, DoubleBinaryOperator how) {
        NavigableMap<Integer, Double> both = new TreeMap<>();
        byYear.forEach((year, value) -> {
            Double others = other.byYear.get(year);
            if (others != null) {
                both.put(year, how.applyAsDouble(value, others));
            }
        });
        return new YearlySeries(both);
    }

    /** {@code x(t) - persistence * x(t - 1)}. */
    YearlySeries residuals(double persistence) {
        return combine(yearBefore(), (now, before) -> now - persistence * before);
    }

    /** The least-squares slope of {@code x(t)} on {@code x(t - 1)}, with an intercept. */
    double persistence() {
        YearlySeries before = yearBefore().alongside(this);
        double variance = before.covariance(before);
        return variance > 0 ? covariance(before) / variance : 0;
    }

    double mean() {
        return byYear.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
    }

    double deviation() {
        return Math.sqrt(covariance(this));
    }

    /** Its own figures, in the years that another has too. */
    YearlySeries alongside(YearlySeries other) {
        return combine(other, (own, others) -> own);
    }

    /** Of a sample, over the years that both have. */
    double covariance(YearlySeries other) {
        double ownMean = alongside(other).mean(),
                othersMean = other.alongside(this).mean();
        YearlySeries products = combine(other, (own, others) -> (own - ownMean) * (others - othersMean));
        return products.size() < 2 ? 0 : products.mean() * products.size() / (products.size() - 1);
    }

    private YearlySeries yearBefore() {
        NavigableMap<Integer, Double> moved = new TreeMap<>();
        for (Map.Entry<Integer, Double> year : byYear.entrySet()) {
            moved.put(year.getKey() + 1, year.getValue());
        }
        return new YearlySeries(moved);
    }
}
