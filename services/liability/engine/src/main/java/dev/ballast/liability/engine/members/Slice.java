package dev.ballast.liability.engine.members;

/** Part of a benefit. It follows wages until the year in which it is fixed, and is revalued from then until it starts. */
record Slice(int fixed, Earning earning) {
    static final Slice ALREADY_FIXED = new Slice(0, Earning.Evenly.PAST);

    /** Earned in one year, on that year's salary. */
    static Slice earnedIn(int year) {
        return new Slice(year, new Earning.Evenly(year, year + 1));
    }
}
