package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Carries mortality risk into a scheme's projection.
 *
 * <p>Payments and the liability follow each cohort's survivors, in the cohort's expected share of them. A valuation also adopts the
 * trend so far. What that does is read off a curve through the scheme's own valuations on lighter and heavier mortality.
 */
final class MortalityExperience {
    /** A small scheme can lose every member, and its funding level must still have a value. */
    private static final double LEAST_LIABILITY = 1e-3;

    private static final double STEP = Math.log(Lives.MORTALITY_SHIFT);

    private final Lives lives;
    private final boolean randomDeaths;
    private final long seed;
    private final int elapsed;

    /** In two scenarios, the lighter and the heavier, so that their survivors are not counted twice. */
    private final Survivors shifted;

    MortalityExperience(Study study, MortalityRisk risk, Lives lives) {
        this.lives = lives;
        randomDeaths = risk.randomDeaths();
        seed = study.simulation().seed();
        elapsed = study.roll() == null ? 0 : study.roll().years();
        int years = study.schemeYears();
        shifted = new Survivors(
                lives,
                Collections.nCopies(years, new double[] {1 / Lives.MORTALITY_SHIFT, Lives.MORTALITY_SHIFT})
                        .toArray(double[][]::new),
                new double[years][2],
                Optional.empty(),
                0);
    }

    Paths applyTo(Paths projected, Paths economy, Batch batch) {
        Survivors survivors = new Survivors(
                lives,
                economy.get(MortalityRisk.MULTIPLIER),
                economy.get(MortalityRisk.ADDITION),
                randomDeaths ? Optional.of(new RandomDeaths(seed, batch)) : Optional.empty(),
                elapsed);
        double[][] trend = economy.get(MortalityRisk.TREND), payroll = projected.get(Series.PAYROLL);
        Map<Series, double[][]> changed = new HashMap<>();
        for (Series series : projected.series()) {
            double[][] rows = projected.get(series).clone();
            for (int year = 0; year < rows.length; year++) {
                if (series.equals(Series.LIABILITY)) {
                    rows[year] = liability(rows[year], survivors.added(series, year), trend[year], elapsed + year);
                } else if (Survivors.AFFECTED.contains(series)) {
                    rows[year] =
                            outgo(series, rows[year], survivors.added(series, year), payroll[year], elapsed + year);
                } else if (series.equals(Series.NORMAL_COST) || series.equals(Series.ACCRUAL)) {
                    rows[year] = cost(series, rows[year], trend[year], payroll[year], elapsed + year);
                }
            }
            changed.put(series, rows);
        }
        return Paths.of(changed);
    }

    private double[] liability(double[] unshocked, double[] added, double[] trend, int year) {
        double expected = at(lives.expected(), Series.LIABILITY, year);
        double[] both = shifted.added(Series.LIABILITY, year);
        double lighter = Math.log(at(lives.lighter(), Series.LIABILITY, year) / (expected + both[0])),
                heavier = Math.log(at(lives.heavier(), Series.LIABILITY, year) / (expected + both[1]));
        if (expected <= 0) {
            return unshocked;
        }
        // At the very end of a table, the heavier mortality leaves nobody to value.
        boolean answers = Double.isFinite(lighter + heavier);
        return row(
                added.length,
                i -> unshocked[i]
                        * Math.max(LEAST_LIABILITY, 1 + added[i] / expected)
                        * (answers ? Math.exp(through(lighter, heavier, trend[i])) : 1));
    }

    private double[] outgo(Series series, double[] unshocked, double[] added, double[] payroll, int year) {
        double expected = at(lives.expected(), series, year),
                fromMembers = series.equals(Series.OUTGO) ? lives.memberContributions()[year] : 0;
        return expected <= 0
                ? unshocked
                : row(
                        added.length,
                        i -> unshocked[i] + (unshocked[i] + fromMembers * payroll[i]) * added[i] / expected);
    }

    private double[] cost(Series series, double[] unshocked, double[] trend, double[] payroll, int year) {
        ToDoubleFunction<Map<Series, double[]>> rate =
                totals -> at(totals, series, year) / at(totals, Series.PAYROLL, year);
        double expected = rate.applyAsDouble(lives.expected()),
                lighter = rate.applyAsDouble(lives.lighter()) - expected,
                heavier = rate.applyAsDouble(lives.heavier()) - expected;
        return Double.isFinite(lighter + heavier)
                ? row(trend.length, i -> unshocked[i] + payroll[i] * through(lighter, heavier, trend[i]))
                : unshocked;
    }

    /** The parabola through zero and the two shifts, carried on as a straight line far from them. */
    private static double through(double lighter, double heavier, double trend) {
        double steps = trend / STEP, near = Math.max(-2, Math.min(2, steps));
        return steps * (heavier - lighter) / 2 + near * (2 * steps - near) * (heavier + lighter) / 2;
    }

    private static double at(Map<Series, double[]> totals, Series series, int year) {
        return requireNonNull(totals.get(series))[year];
    }

    private static double[] row(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }
}
