package dev.ballast.liability.engine;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Map;

/**
 * A scheme as mortality risk sees it: its cohorts, and its totals by year if its basis comes true. Outgo is before
 * members' own contributions.
 *
 * @param lighter the totals if every chance of dying is divided by {@link #MORTALITY_SHIFT}
 * @param heavier if it is multiplied by that
 * @param memberContributions by year, a share of payroll
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
public record Lives(
        List<Cohort> cohorts,
        Map<Series, double[]> expected,
        Map<Series, double[]> lighter,
        Map<Series, double[]> heavier,
        double[] memberContributions) {
    public static final double MORTALITY_SHIFT = 1.25;

    /**
     * People who share their death rates. Those are by year, and are 1 beyond the end of the array.
     *
     * @param memberBenefits the cohort's part of each total that ends with the member's life
     * @param deathBenefits the part that starts then
     * @param widowedShares by year, the share of the death benefits' liability which is owed for members who have already died
     */
    public record Cohort(
            double count,
            double[] deathRates,
            double[] spouseDeathRates,
            Map<Series, double[]> memberBenefits,
            Map<Series, double[]> deathBenefits,
            double[] widowedShares) {}

    public static double rateIn(double[] rates, int year) {
        return year < rates.length ? rates[year] : 1;
    }
}
