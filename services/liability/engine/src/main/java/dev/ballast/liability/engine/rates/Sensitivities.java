package dev.ballast.liability.engine.rates;

import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.RowsByTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects how a value depends on the market in each scenario: when it is due, and which indices it is in proportion to.
 *
 * <p>The value's sensitivity to the inflation of the year from term {@code k} is {@code S(k)}: over each index, what follows its
 * level at a later term, times the share of that year's inflation that reaches the index. Zero-coupon inflation swaps of
 * {@code S(n - 1) - S(n)} at each term {@code n} then hedge it.
 */
public final class Sensitivities {

    private final int scenarios;
    private final RowsByTime due;
    private final Map<ExpectedIndex, RowsByTime> following = new LinkedHashMap<>();

    public Sensitivities(int scenarios) {
        this.scenarios = scenarios;
        due = new RowsByTime(scenarios);
    }

    /** The row to add the value of what is paid at a term to. */
    public double[] due(int term) {
        return due.at(term);
    }

    /** The row to add values to that are in proportion to an index's level at a term, and to subtract those divided by it. */
    public double[] following(ExpectedIndex index, int term) {
        return following
                .computeIfAbsent(index, unused -> new RowsByTime(scenarios))
                .at(term);
    }

    public Ladders ladders() {
        int terms = Math.max(
                due.end(),
                following.values().stream().mapToInt(RowsByTime::end).max().orElse(0));
        double[][] linked = new double[terms + 1][scenarios];
        following.forEach((index, amounts) -> {
            double[] later = new double[scenarios];
            for (int term = amounts.end() - 1; term > 0 && !index.isFixed(); term--) {
                Rows.addMultiple(later, 1, amounts.at(term));
                index.addLinkedShare(linked[term], term - 1, later);
            }
        });
        for (int term = 1; term < terms; term++) {
            Rows.addMultiple(linked[term], -1, linked[term + 1]);
        }
        double[][] values = new double[terms][];
        Arrays.setAll(values, due::at);
        return new Ladders(values, Arrays.copyOf(linked, terms));
    }
}
