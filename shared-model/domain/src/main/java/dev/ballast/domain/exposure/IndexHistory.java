package dev.ballast.domain.exposure;

import java.util.List;

/**
 * A price index since a scheme's valuation date, on which it was 1.
 *
 * @param anniversaries its level on each one that has been reached, from the first
 */
public record IndexHistory(List<Double> anniversaries, double today) {

    public static final IndexHistory OPENING = new IndexHistory(List.of(), 1);

    public IndexHistory {
        anniversaries = List.copyOf(anniversaries);
    }

    /** Year 0 is the valuation date. */
    public double at(int year) {
        return year == 0 ? 1 : anniversaries.get(year - 1);
    }
}
