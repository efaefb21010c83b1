package dev.ballast.domain.mortality;

/**
 * The terms of a pension of 1 a year. Rates are annual decimals.
 *
 * @param increase applied on each anniversary of the first payment
 */
public record Annuity(double interest, double increase, Frequency frequency) {
    /** Its value on the day that it starts, given the chance that it is paid after 0, 1, 2 years and so on. */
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
