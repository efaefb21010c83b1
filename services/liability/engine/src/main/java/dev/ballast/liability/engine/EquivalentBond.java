package dev.ballast.liability.engine;

import dev.ballast.domain.path.Coarse;

/**
 * One bond that moves over a year as a ladder of bonds does.
 *
 * <p>With values {@code w}, durations {@code d} and the year's growth {@code g} by term, the ladder's convexity half way through
 * its move is that of a bond with the duration {@code k = sum(|w| (1 + g) d^2) / sum(|w| (1 + g) d)}. A size of
 * {@code sum(|w| d) / k} then gives the ladder's sensitivity at the start of the year, and very nearly at its end.
 */
final class EquivalentBond {
    private final double[][] values;
    private final double[] durations, size;

    /** Values and growth are by term, then by scenario. */
    EquivalentBond(double[][] values, double[] durations, double[][] growth) {
        this.values = values;
        this.durations = durations;
        int scenarios = values[0].length;
        double[] slope = new double[scenarios],
                halfwaySlope = new double[scenarios],
                halfwayCurvature = new double[scenarios];
        for (int term = 0; term < durations.length; term++) {
            double[] held = values[term], grown = growth[term];
            double duration = durations[term];
            for (int i = 0; i < scenarios; i++) {
                double opening = Math.abs(held[i]) * duration, halfway = opening * (1 + grown[i]);
                slope[i] += opening;
                halfwaySlope[i] += halfway;
                halfwayCurvature[i] += halfway * duration;
            }
        }
        size = coarseShares(Rows.product(slope, halfwaySlope), halfwayCurvature);
    }

    double[] size() {
        return size;
    }

    double[] duration() {
        return sensitivity(durations);
    }

    /** Its sensitivity to something for each 1 of its size, given that of each term. */
    double[] sensitivity(double[] byTerm) {
        double[] total = new double[size.length];
        Rows.addCombination(total, byTerm, 0, values, 0);
        return coarseShares(total, size);
    }

    /** Zero where there is no whole. */
    private static double[] coarseShares(double[] amounts, double[] wholes) {
        double[] shares = new double[amounts.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = wholes[i] > 0 ? Coarse.rounded(amounts[i] / wholes[i]) : 0;
        }
        return shares;
    }
}
