package dev.ballast.files.members;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;

/** How an exact age becomes the whole ages that tables are read at. */
public enum Ages {
    NEAREST,
    LAST_BIRTHDAY,
    /** A member aged 64.25 counts as three quarters of one aged 64 and a quarter of one aged 65. */
    INTERPOLATED;

    /**
     * Whole years, plus the share of the days between one anniversary and the next. In a year with no 29 February that
     * anniversary is 1 March.
     */
    static double yearsBetween(LocalDate from, LocalDate to) {
        int years = (int) ChronoUnit.YEARS.between(from, to);
        long last = anniversary(from, years), next = anniversary(from, years + 1);
        return years + (double) (to.toEpochDay() - last) / (next - last);
    }

    /** The share of a member at each whole age. */
    Map<Integer, Double> split(double age) {
        int below = (int) age;
        if (this != INTERPOLATED || age == below) {
            return Map.of(this == NEAREST ? (int) Math.round(age) : below, 1.0);
        }
        return new TreeMap<>(Map.of(below, below + 1 - age, below + 1, age - below));
    }

    private static long anniversary(LocalDate date, int years) {
        LocalDate later = date.plusYears(years);
        return later.toEpochDay() + (later.getDayOfMonth() == date.getDayOfMonth() ? 0 : 1);
    }
}
