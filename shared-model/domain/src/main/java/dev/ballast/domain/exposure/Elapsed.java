package dev.ballast.domain.exposure;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * The time since a valuation date, by its anniversaries.
 *
 * @param years the anniversaries that have been reached
 * @param share of the days from the last of them to the next, from 0 up to 1
 */
public record Elapsed(int years, double share) {

    /** The anniversary of 29 February is the 28th in other years. */
    public static Elapsed between(LocalDate start, LocalDate day) {
        int years = day.getYear() - start.getYear();
        int reached = start.plusYears(years).isAfter(day) ? years - 1 : years;
        LocalDate last = start.plusYears(reached), next = start.plusYears(reached + 1L);
        return new Elapsed(reached, (double) ChronoUnit.DAYS.between(last, day) / ChronoUnit.DAYS.between(last, next));
    }

    public double inYears() {
        return years + share;
    }

    public int nearestYears() {
        return (int) Math.round(inYears());
    }
}
