package dev.ballast.domain.mortality;

/**
 * The terms of a pension of 1 a year. Rates are annual decimals.
 *
 * @param increase applied on each anniversary of the first payment
 */
public record Annuity(double interest, double increase, Frequency frequency) {
    /**
     * Its value on the day that it starts: the sum over years {@code k} of
     * {@code ((1 - s) p(k) + s v p(k + 1)) ((1 + increase) v)^k}. Here {@code p(k)} is the chance that it is paid after
     * {@code k} years, {@code v = 1 / (1 + interest)}, and {@code s} is {@link Frequency#shareAtYearEnd}.
     */
    public double value(double[] chances) {
        double late = frequency.shareAtYearEnd();
        double value = 0;
        for (int year = 0; year < chances.length; year++) {
            double paid = (1 - late) * chances[year] + late * Survival.at(chances, year + 1) / (1 + interest);
            value += paid * Math.pow((1 + increase) / (1 + interest), year);
        }
        return value;
    }
}
