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
 * <p>Outgo and the liability are multiplied by {@code 1 + excess / expected}, from {@link Survivors}. A valuation also
 * adopts the trend so far, whose effect is interpolated between the scheme's own valuations on lighter and heavier
 * mortality.
 */
final class MortalityExperience {
    /** A small scheme can lose every member, and its funding level must still have a value. */
    private static final double LEAST_LIABILITY_SHARE = 1e-3;

    private static final double LOG_SHIFT = Math.log(Lives.MORTALITY_SHIFT);

    private final Lives lives;
    private final boolean randomDeaths;
    private final long seed;
    private final int elapsed;

    /**
     * Survivors on the lighter and the heavier mortality, as two scenarios. Their effect is taken out of those
     * valuations, to leave that of the changed assumption alone.
     */
    private final Survivors shifted;

    MortalityExperience(Study study, MortalityRisk risk, Lives lives) {
        this.lives = lives;
        randomDeaths = risk.randomDeaths();
        seed = study.model().simulation().seed();
        elapsed = study.workflow().roll() == null ? 0 : study.workflow().roll().years();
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
                    rows[year] = liability(rows[year], survivors.excess(series, year), trend[year], elapsed + year);
                } else if (Survivors.AFFECTED.contains(series)) {
                    rows[year] =
                            outgo(series, rows[year], survivors.excess(series, year), payroll[year], elapsed + year);
                } else if (series.equals(Series.NORMAL_COST) || series.equals(Series.ACCRUAL)) {
                    rows[year] = cost(series, rows[year], trend[year], payroll[year], elapsed + year);
                }
            }
            changed.put(series, rows);
        }
        return Paths.of(changed);
    }

    /**
     * {@code unshocked * (1 + excess / expected) * exp(f(trend))}, where {@code f} at each shift is
     * {@code ln(shifted liability / (expected + shifted excess))}.
     */
    private double[] liability(double[] unshocked, double[] excess, double[] trend, int year) {
        double expected = at(lives.expected(), Series.LIABILITY, year);
        double[] shiftedExcess = shifted.excess(Series.LIABILITY, year);
        double lighter = Math.log(at(lives.lighter(), Series.LIABILITY, year) / (expected + shiftedExcess[0])),
                heavier = Math.log(at(lives.heavier(), Series.LIABILITY, year) / (expected + shiftedExcess[1]));
        if (expected <= 0) {
            return unshocked;
        }
        // At the very end of a table, the heavier mortality leaves nobody to value.
        boolean hasSensitivity = Double.isFinite(lighter + heavier);
        return row(
                excess.length,
                i -> unshocked[i]
                        * Math.max(LEAST_LIABILITY_SHARE, 1 + excess[i] / expected)
                        * (hasSensitivity ? Math.exp(interpolate(lighter, heavier, trend[i])) : 1));
    }

    /** Scales the benefits alone: members' contributions are added back to the outgo first. */
    private double[] outgo(Series series, double[] unshocked, double[] excess, double[] payroll, int year) {
        double expected = at(lives.expected(), series, year),
                memberRate = series.equals(Series.OUTGO) ? lives.memberContributions()[year] : 0;
        return expected <= 0
                ? unshocked
                : row(
                        excess.length,
                        i -> unshocked[i] + (unshocked[i] + memberRate * payroll[i]) * excess[i] / expected);
    }

    /**
     * {@code unshocked + payroll * f(trend)}, where {@code f} at each shift is the change in the cost as a share of
     * payroll.
     */
    private double[] cost(Series series, double[] unshocked, double[] trend, double[] payroll, int year) {
        ToDoubleFunction<Map<Series, double[]>> rate =
                totals -> at(totals, series, year) / at(totals, Series.PAYROLL, year);
        double expected = rate.applyAsDouble(lives.expected()),
                lighter = rate.applyAsDouble(lives.lighter()) - expected,
                heavier = rate.applyAsDouble(lives.heavier()) - expected;
        return Double.isFinite(lighter + heavier)
                ? row(trend.length, i -> unshocked[i] + payroll[i] * interpolate(lighter, heavier, trend[i]))
                : unshocked;
    }

    /**
     * The parabola {@code f = x (heavier - lighter) / 2 + x^2 (heavier + lighter) / 2}, for
     * {@code x = trend / ln(shift)}. It gives {@code lighter}, 0 and {@code heavier} at -1, 0 and 1, and follows its
     * tangent beyond 2 either way.
     */
    private static double interpolate(double lighter, double heavier, double trend) {
        double steps = trend / LOG_SHIFT, clamped = Math.max(-2, Math.min(2, steps));
        return steps * (heavier - lighter) / 2 + clamped * (2 * steps - clamped) * (heavier + lighter) / 2;
    }

    private static double at(Map<Series, double[]> totals, Series series, int year) {
        return requireNonNull(totals.get(series))[year];
    }

    private static double[] row(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }
}
