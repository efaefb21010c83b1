package dev.ballast.domain.mortality;

import java.util.Arrays;

/** Chances of being paid after 0, 1, 2 years and so on. Beyond the end of an array the chance is zero. */
public final class Survival {
    private Survival() {}

    public static double at(double[] chances, int year) {
        return year < chances.length ? chances[year] : 0;
    }

    /** That the spouse is alive and the member is not, for independent lives: {@code spouse(k) (1 - member(k))}. */
    public static double[] widowed(double[] member, double[] spouse) {
        double[] chances = new double[spouse.length];
        Arrays.setAll(chances, year -> spouse[year] * (1 - at(member, year)));
        return chances;
    }
}
