package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A scheme as mortality risk sees it: its cohorts, and its totals by year if its basis comes true. Outgo is before members' own
 * contributions.
 *
 * @param lighter the totals if every chance of dying is divided by {@link #SHIFT}
 * @param heavier if it is multiplied by that
 * @param memberContributions by year, a share of payroll
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
public record Lives(
        List<Alike> cohorts,
        Map<Series, double[]> expected,
        Map<Series, double[]> lighter,
        Map<Series, double[]> heavier,
        double[] memberContributions) {
    public static final double SHIFT = 1.25;

    /**
     * People who share their chances of dying. Those are by year, and certain beyond their end.
     *
     * @param own the cohort's part of each total that ends with the member's life
     * @param afterDeath the part that starts then
     * @param widowed by year, the share of that part's liability which is owed for members who have already died
     */
    public record Alike(
            double count,
            double[] deathRates,
            double[] spouseDeathRates,
            Map<Series, double[]> own,
            Map<Series, double[]> afterDeath,
            double[] widowed) {}

    public static double rateIn(double[] rates, int year) {
        return year < rates.length ? rates[year] : 1;
    }

    /** Prices and wages that grow at given rates, and yields that stand still, as one scenario. */
    public static Paths steadyEconomy(Curve prices, Curve wages, double realYield, int years) {
        Function<Curve, double[][]> index = curve -> {
            double[][] levels = new double[years + 1][];
            Arrays.setAll(levels, year ->
                    new double[] {year == 0 ? 1 : levels[year - 1][0] * (1 + curve.forward(year - 1))});
            return levels;
        };
        double[][] yields =
                Collections.nCopies(years + 1, new double[] {realYield}).toArray(double[][]::new);
        return Paths.of(Map.of(
                Series.PRICES,
                index.apply(prices),
                Series.WAGES,
                index.apply(wages),
                Series.LONG_YIELD,
                yields,
                Series.REAL_YIELD,
                yields));
    }
}
