package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.path.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Follows every cohort along some scenarios of mortality, and finds what its survivors add to each of the scheme's totals. */
final class Survivors {
    static final List<Series> AFFECTED = List.of(Series.LIABILITY, Series.OUTGO, Series.CLOSING_OUTGO);

    private final double[][] multiplier, addition;
    private final Optional<RandomDeaths> deaths;
    private final int elapsed, size;
    private final Map<Series, double[][]> added = new HashMap<>();

    /** The shocks start some whole years after the scheme's valuation date, until when deaths were as expected. */
    Survivors(Lives lives, double[][] multiplier, double[][] addition, Optional<RandomDeaths> deaths, int elapsed) {
        this.multiplier = multiplier;
        this.addition = addition;
        this.deaths = deaths;
        this.elapsed = elapsed;
        size = multiplier[0].length;
        AFFECTED.forEach(series -> added.put(series, new double[series.rows(multiplier.length)][size]));
        lives.cohorts().forEach(this::follow);
    }

    /** In the money of the scheme's expected totals. */
    double[] added(Series series, int year) {
        return requireNonNull(added.get(series))[year];
    }

    private void follow(Lives.Cohort cohort) {
        double expected = IntStream.range(0, elapsed)
                .mapToDouble(year -> 1 - Lives.rateIn(cohort.deathRates(), year))
                .reduce(1, (a, b) -> a * b);
        // Counts that were shared between ages need not be whole.
        double heads = Math.max(1, Math.rint(cohort.count() * expected)), perHead = expected / heads;
        double[] alive = Rows.filled(heads, size),
                spouses = Rows.filled(1, size),
                members = new double[size],
                widowed = new double[size];
        for (int year = 0; year < multiplier.length; year++) {
            double rate = Lives.rateIn(cohort.deathRates(), elapsed + year),
                    spouseRate = Lives.rateIn(cohort.spouseDeathRates(), elapsed + year);
            expected *= 1 - rate;
            for (int i = 0; i < size; i++) {
                double chance = shocked(rate, year, i);
                alive[i] -= deaths.isPresent() && alive[i] > 0
                        ? deaths.get().among(i, alive[i], chance)
                        : alive[i] * chance;
                spouses[i] *= spouseRate < 1 ? (1 - shocked(spouseRate, year, i)) / (1 - spouseRate) : 1;
                members[i] = expected > 0 ? alive[i] * perHead / expected : 1;
                widowed[i] = expected < 1 ? (1 - alive[i] * perHead) / (1 - expected) : 1;
            }
            for (Series series : AFFECTED) {
                int row = series.equals(Series.CLOSING_OUTGO) ? year : year + 1;
                if (row < series.rows(multiplier.length)) {
                    add(cohort, series, row, members, spouses, widowed);
                }
            }
        }
    }

    /** Each ratio is of the number in a scenario to the number expected. */
    private void add(
            Lives.Cohort cohort, Series series, int year, double[] members, double[] spouses, double[] widowed) {
        double own = amount(cohort.own(), series, year), afterDeath = amount(cohort.afterDeath(), series, year);
        double vested = series.equals(Series.LIABILITY) ? cohort.widowed()[elapsed + year] : 1;
        double[] total = added(series, year);
        for (int i = 0; i < size; i++) {
            total[i] += own * (members[i] - 1)
                    + afterDeath * (spouses[i] * (vested * widowed[i] + (1 - vested) * members[i]) - 1);
        }
    }

    private double amount(Map<Series, double[]> amounts, Series series, int year) {
        return amounts.containsKey(series) ? amounts.get(series)[elapsed + year] : 0;
    }

    /** Certain death stays certain. */
    private double shocked(double rate, int year, int i) {
        return rate == 1 ? 1 : Math.max(0, Math.min(1, rate * multiplier[year][i] + addition[year][i]));
    }
}
