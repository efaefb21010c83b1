package dev.ballast.domain.mortality;

/**
 * A life table, adjusted to some lives.
 *
 * @param scale multiplies each chance of dying
 * @param ageRating years added to a life's age before reading the table, but not the improvement scale
 * @param minimum a floor under the adjusted chance
 */
public record Mortality(LifeTable table, double scale, int ageRating, Improvement improvement, double minimum) {
    public static Mortality of(LifeTable table) {
        return new Mortality(table, 1, 0, Improvement.NONE, 0);
    }

    public Mortality times(double factor) {
        return new Mortality(table, scale * factor, ageRating, improvement, minimum * factor);
    }

    /** Those who are aged 0 in a calendar year. */
    public Cohort bornIn(int year) {
        return new Cohort(this, year);
    }

    /**
     * {@code min(1, max(minimum, scale * rate * improvement))}. A rate of 1 stays 1, so that nothing reopens a table's
     * end.
     */
    double adjust(double rate, int age, int year) {
        return rate == 1 || age >= LifeTable.OLDEST
                ? 1
                : Math.min(1, Math.max(minimum, scale * rate * improvement.factor(age, year)));
    }
}
