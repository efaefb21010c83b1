package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.path.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Follows every cohort along some scenarios of mortality, and finds the excess of the liability and outgo over those
 * expected.
 */
final class Survivors {
    static final List<Series> AFFECTED = List.of(Series.LIABILITY, Series.OUTGO, Series.CLOSING_OUTGO);

    private final double[][] multiplier, addition;
    private final Optional<RandomDeaths> deaths;
    private final int elapsed, scenarios;
    private final Map<Series, double[][]> excess = new HashMap<>();

    /** The shocks start some whole years after the scheme's valuation date, until when deaths were as expected. */
    Survivors(Lives lives, double[][] multiplier, double[][] addition, Optional<RandomDeaths> deaths, int elapsed) {
        this.multiplier = multiplier;
        this.addition = addition;
        this.deaths = deaths;
        this.elapsed = elapsed;
        scenarios = multiplier[0].length;
        AFFECTED.forEach(series -> excess.put(series, new double[series.rows(multiplier.length)][scenarios]));
        lives.cohorts().forEach(this::follow);
    }

    /** By scenario, in money, with the economy as the basis assumes it. */
    double[] excess(Series series, int year) {
        return requireNonNull(excess.get(series))[year];
    }

    private void follow(Lives.Cohort cohort) {
        double expected = IntStream.range(0, elapsed)
                .mapToDouble(year -> 1 - Lives.rateIn(cohort.deathRates(), year))
                .reduce(1, (a, b) -> a * b);
        // Counts that were shared between ages need not be whole.
        double heads = Math.max(1, Math.rint(cohort.count() * expected)), perHead = expected / heads;
        double[] alive = Rows.filled(heads, scenarios),
                spouseRatio = Rows.filled(1, scenarios),
                aliveRatio = new double[scenarios],
                deadRatio = new double[scenarios];
        for (int year = 0; year < multiplier.length; year++) {
            double rate = Lives.rateIn(cohort.deathRates(), elapsed + year),
                    spouseRate = Lives.rateIn(cohort.spouseDeathRates(), elapsed + year);
            expected *= 1 - rate;
            for (int i = 0; i < scenarios; i++) {
                double deathRate = shocked(rate, year, i);
                alive[i] -= deaths.isPresent() && alive[i] > 0
                        ? deaths.get().among(i, alive[i], deathRate)
                        : alive[i] * deathRate;
                spouseRatio[i] *= spouseRate < 1 ? (1 - shocked(spouseRate, year, i)) / (1 - spouseRate) : 1;
                aliveRatio[i] = expected > 0 ? alive[i] * perHead / expected : 1;
                deadRatio[i] = expected < 1 ? (1 - alive[i] * perHead) / (1 - expected) : 1;
            }
            for (Series series : AFFECTED) {
                int row = series.equals(Series.CLOSING_OUTGO) ? year : year + 1;
                if (row < series.rows(multiplier.length)) {
                    addExcess(cohort, series, row, aliveRatio, spouseRatio, deadRatio);
                }
            }
        }
    }

    /**
     * Adds {@code memberBenefits (m - 1) + deathBenefits (s (w d + (1 - w) m) - 1)}. Here {@code m}, {@code d} and
     * {@code s} are actual over expected for living members, dead members and living spouses, and {@code w} is the
     * widowed share, which is 1 for outgo.
     */
    private void addExcess(
            Lives.Cohort cohort,
            Series series,
            int year,
            double[] aliveRatio,
            double[] spouseRatio,
            double[] deadRatio) {
        double memberBenefits = amount(cohort.memberBenefits(), series, year),
                deathBenefits = amount(cohort.deathBenefits(), series, year);
        double widowedShare = series.equals(Series.LIABILITY) ? cohort.widowedShares()[elapsed + year] : 1;
        double[] total = excess(series, year);
        for (int i = 0; i < scenarios; i++) {
            total[i] += memberBenefits * (aliveRatio[i] - 1)
                    + deathBenefits
                            * (spouseRatio[i] * (widowedShare * deadRatio[i] + (1 - widowedShare) * aliveRatio[i]) - 1);
        }
    }

    private double amount(Map<Series, double[]> amounts, Series series, int year) {
        return amounts.containsKey(series) ? amounts.get(series)[elapsed + year] : 0;
    }

    /** {@code q * multiplier + addition}, kept between 0 and 1. A rate of 1 stays 1. */
    private double shocked(double rate, int year, int i) {
        return rate == 1 ? 1 : Math.max(0, Math.min(1, rate * multiplier[year][i] + addition[year][i]));
    }
}
