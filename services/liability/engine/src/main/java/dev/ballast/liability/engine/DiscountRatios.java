package dev.ballast.liability.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * For one year, by term and then by scenario: the discount factor in the scenario over the one that was expected. A
 * value on the basis times its ratio is the value in the scenario. Terms are whole years, and each is worked out when
 * first needed.
 */
public final class DiscountRatios {
    private final IntFunction<double[]> fixed;
    private final Optional<IntFunction<double[]>> linked;

    private DiscountRatios(IntFunction<double[]> fixed, Optional<IntFunction<double[]>> linked) {
        this.fixed = fixed;
        this.linked = linked;
    }

    static DiscountRatios of(IntFunction<double[]> fixed, IntFunction<double[]> linked) {
        return new DiscountRatios(cached(fixed), Optional.of(cached(linked)));
    }

    static DiscountRatios ofNominal(IntFunction<double[]> all) {
        return new DiscountRatios(cached(all), Optional.empty());
    }

    /** {@code ratio(term) = yearly^term}, for fixed and linked payments alike. */
    static DiscountRatios compounding(double[] yearly) {
        List<double[]> rows = new ArrayList<>(List.of(Rows.filled(1, yearly.length)));
        return new DiscountRatios(
                term -> {
                    while (rows.size() <= term) {
                        double[] next = new double[yearly.length];
                        Rows.addProduct(next, 1, rows.get(rows.size() - 1), yearly);
                        rows.add(next);
                    }
                    return rows.get(term);
                },
                Optional.empty());
    }

    static DiscountRatios unmoved(int scenarios) {
        return compounding(Rows.filled(1, scenarios));
    }

    /** For a payment that is fixed in money. */
    public double[] fixed(int term) {
        return fixed.apply(term);
    }

    /** For a payment that follows inflation. With no real curve it is the fixed ratio. */
    public double[] linked(int term) {
        return linked.orElse(fixed).apply(term);
    }

    /** Adds {@code (value - linkedPart) fixed(term) + linkedPart linked(term)}. Both amounts are money. */
    public void add(double[] total, int term, double value, double linkedPart) {
        double onRealCurve = linked.isPresent() ? linkedPart : 0;
        if (value != onRealCurve) {
            Rows.addMultiple(total, value - onRealCurve, fixed(term));
        }
        if (onRealCurve != 0) {
            Rows.addMultiple(total, onRealCurve, linked(term));
        }
    }

    /** Adds {@code factor * values * ((1 - linkedShare) fixed(term) + linkedShare linked(term))}. */
    public void add(double[] total, int term, double factor, double linkedShare, double[] values) {
        double onRealCurve = linked.isPresent() ? linkedShare : 0;
        if (onRealCurve != 1) {
            Rows.addProduct(total, factor * (1 - onRealCurve), values, fixed(term));
        }
        if (onRealCurve != 0) {
            Rows.addProduct(total, factor * onRealCurve, values, linked(term));
        }
    }

    /** The one-year rate in each scenario: {@code (1 + i) / fixed(1) - 1}, given the basis's {@code 1 + i}. */
    public double[] rate(double expectedGrowth) {
        double[] moved = fixed(1), rate = new double[moved.length];
        Arrays.setAll(rate, i -> expectedGrowth / moved[i] - 1);
        return rate;
    }

    private static IntFunction<double[]> cached(IntFunction<double[]> row) {
        Map<Integer, double[]> rows = new HashMap<>();
        return term -> rows.computeIfAbsent(term, row::apply);
    }
}
