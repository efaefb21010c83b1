package dev.ballast.liability.engine.rates;

import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What matches a liability in each scenario, by whole terms from the last anniversary and then by scenario.
 *
 * @param bonds the value of the zero-coupon bonds of each term. They sum to the liability
 * @param linked the part of them that is swapped for inflation
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
public record Ladders(double[][] bonds, double[][] linked) {

    /**
     * One scenario's, by whole terms from a day that is some share of a year past the anniversary. What is due between two
     * terms is split between them, which keeps its duration.
     */
    public Ladder of(int scenario, double shareGone) {
        double[] whole = byTermFromToday(bonds, scenario, shareGone),
                swaps = byTermFromToday(linked, scenario, shareGone);
        return new Ladder(
                IntStream.range(0, Exposure.TERMS)
                        .mapToObj(term -> whole[term] - swaps[term])
                        .toList(),
                DoubleStream.of(swaps).boxed().toList());
    }

    private static double[] byTermFromToday(double[][] rows, int scenario, double shareGone) {
        double[] amounts = new double[Exposure.TERMS];
        for (int term = 0; term < rows.length; term++) {
            amounts[Math.min(term, Exposure.TERMS - 1)] += (1 - shareGone) * rows[term][scenario];
            amounts[Math.max(0, Math.min(term - 1, Exposure.TERMS - 1))] += shareGone * rows[term][scenario];
        }
        return amounts;
    }
}
