package dev.ballast.fund.engine.contributions;

import org.jspecify.annotations.Nullable;

/**
 * When a simulated fund is valued. Years are the simulation's own.
 *
 * @param elapsed the years from the first valuation to the start of the simulation
 * @param inForce the adjustment that it agreed, as a rate of the tile's base, or null if that is not known
 */
public record Valuations(int every, int elapsed, @Nullable Double inForce) {

    /** A simulation starts with one, unless the latest is the first and what it agreed is known. */
    boolean fallIn(int year) {
        return year == 0 ? inForce == null || elapsed >= every : sinceLast(year) == 0;
    }

    int sinceFirst(int year) {
        return elapsed + year;
    }

    int sinceLast(int year) {
        return sinceFirst(year) % every;
    }

    /** Zero if it is not known. */
    double firstAdjustment() {
        return inForce == null ? 0 : inForce;
    }
}
