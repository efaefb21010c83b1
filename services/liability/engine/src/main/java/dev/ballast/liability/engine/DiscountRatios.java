package dev.ballast.liability.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * For one year, what the value of a payment at each term is multiplied by in each scenario. A term's row is worked out when
 * it is first needed.
 */
public final class DiscountRatios {
    private final IntFunction<double[]> fixed;
    private final Optional<IntFunction<double[]>> linked;

    private DiscountRatios(IntFunction<double[]> fixed, Optional<IntFunction<double[]>> linked) {
        this.fixed = fixed;
        this.linked = linked;
    }

    static DiscountRatios of(IntFunction<double[]> fixed, IntFunction<double[]> linked) {
        return new DiscountRatios(remembered(fixed), Optional.of(remembered(linked)));
    }

    static DiscountRatios ofNominal(IntFunction<double[]> all) {
        return new DiscountRatios(remembered(all), Optional.empty());
    }

    /** The same factor for every year of the term. */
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

    public double[] fixed(int term) {
        return fixed.apply(term);
    }

    public double[] linked(int term) {
        return linked.orElse(fixed).apply(term);
    }

    /** Adds a value at a term, of which some part is linked to inflation. */
    public void add(double[] total, int term, double value, double linkedPart) {
        double apart = linked.isPresent() ? linkedPart : 0;
        if (value != apart) {
            Rows.addMultiple(total, value - apart, fixed(term));
        }
        if (apart != 0) {
            Rows.addMultiple(total, apart, linked(term));
        }
    }

    /** The same for a value that differs by scenario, of which a share is linked. */
    public void add(double[] total, int term, double factor, double linkedShare, double[] values) {
        double apart = linked.isPresent() ? linkedShare : 0;
        if (apart != 1) {
            Rows.addProduct(total, factor * (1 - apart), values, fixed(term));
        }
        if (apart != 0) {
            Rows.addProduct(total, factor * apart, values, linked(term));
        }
    }

    /** A year's rate of interest in each scenario, given the growth factor that the basis expected. */
    public double[] rate(double expectedGrowth) {
        double[] moved = fixed(1), rate = new double[moved.length];
        Arrays.setAll(rate, i -> expectedGrowth / moved[i] - 1);
        return rate;
    }

    private static IntFunction<double[]> remembered(IntFunction<double[]> row) {
        Map<Integer, double[]> rows = new HashMap<>();
        return term -> rows.computeIfAbsent(term, row::apply);
    }
}
