package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.StationaryScheme;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stationary scheme's pensioners, by year of retirement. Those in service are replaced as they die, so they carry no risk. */
final class StationaryLives {
    private final int years;
    private final double[] deathRates;
    private final double discount;
    private final double[] liability, increases;

    /** By year of retirement from the earliest: the pension at the start, in units of the index of increases. */
    private final double[] pensions;

    StationaryLives(StationaryScheme scheme, CompiledScheme projection, Economy.LongRun past, int years) {
        this.years = years;
        int span = scheme.mortality().lastAge() - scheme.retirementAge() + 1;
        deathRates = IntStream.range(0, span)
                .mapToDouble(retired -> retired == span - 1
                        ? 1
                        : 1
                                - scheme.mortality().survival(retired + 1)
                                        / scheme.mortality().survival(retired))
                .map(rate -> Double.isNaN(rate) ? 1 : rate)
                .toArray();
        double realYield = requireNonNullElse(scheme.discount(), past.longYield() - past.inflation());
        discount = 1 / (1 + realYield);
        Paths economy = DeterministicEconomy.growingAt(
                Curve.flat(Math.expm1(past.inflation())),
                Curve.flat(Math.expm1(past.wageGrowth())),
                realYield,
                years + 1);
        Paths expected = projection.project(economy, years + 1, 1);
        liability = Stream.of(expected.get(Series.LIABILITY))
                .mapToDouble(row -> row[0])
                .toArray();
        increases = Stream.of(BenefitIndex.accumulate(scheme.increases(), economy, years, 1))
                .mapToDouble(row -> row[0])
                .toArray();
        pensions = new double[span + years];
        Arrays.fill(
                pensions,
                0,
                span,
                expected.get(Series.OUTGO)[0][0]
                        / IntStream.range(0, span)
                                .mapToDouble(scheme.mortality()::survival)
                                .sum());
        for (int year = 1; year <= years; year++) {
            int now = year;
            // The newest cohort draws whatever of the year's outgo the others do not.
            pensions[span - 1 + year] = (expected.get(Series.OUTGO)[year][0]
                            - cohorts()
                                    .mapToDouble(cohort -> paid(cohort, now, 1))
                                    .sum())
                    / increases[year];
        }
    }

    Lives lives() {
        List<Lives.Cohort> cohorts = cohorts()
                .mapToObj(cohort -> new Lives.Cohort(
                        1,
                        byYear(year ->
                                retiredFor(cohort, year) < 0 ? 0 : Lives.rateIn(deathRates, retiredFor(cohort, year))),
                        new double[0],
                        Map.of(
                                Series.LIABILITY,
                                byYear(year -> value(cohort, year, 1)),
                                Series.OUTGO,
                                byYear(year -> paid(cohort, year, 1))),
                        Map.of(),
                        new double[years + 1]))
                .toList();
        return new Lives(
                cohorts,
                totals(1),
                totals(1 / Lives.MORTALITY_SHIFT),
                totals(Lives.MORTALITY_SHIFT),
                new double[years]);
    }

    /**
     * With death rates times a factor. Pensioners are valued afresh, and the rest of the liability is scaled by the
     * change in the annuity at retirement.
     */
    private Map<Series, double[]> totals(double mortalityFactor) {
        ToDoubleBiFunction<Integer, Double> inPayment = (year, factor) ->
                cohorts().mapToDouble(cohort -> value(cohort, year, factor)).sum();
        return Map.of(
                Series.LIABILITY,
                        byYear(year -> inPayment.applyAsDouble(year, mortalityFactor)
                                + (liability[year] - inPayment.applyAsDouble(year, 1.0))
                                        * annuity(0, mortalityFactor)
                                        / annuity(0, 1)),
                Series.OUTGO,
                        byYear(year -> cohorts()
                                .mapToDouble(cohort -> paid(cohort, year, mortalityFactor))
                                .sum()));
    }

    private double value(int cohort, int year, double mortalityFactor) {
        return retiredFor(cohort, year) < 0
                ? 0
                : paid(cohort, year, mortalityFactor) * annuity(retiredFor(cohort, year), mortalityFactor);
    }

    /** With mortality shifted from year 0 on. */
    private double paid(int cohort, int year, double mortalityFactor) {
        double paid = retiredFor(cohort, year) < 0 ? 0 : pensions[cohort] * increases[year];
        for (int retired = 0; retired < retiredFor(cohort, year); retired++) {
            paid *= survival(retired, retired < retiredFor(cohort, 0) ? 1 : mortalityFactor);
        }
        return paid;
    }

    /** The annuity-due for someone retired {@code k} years: {@code a(k) = 1 + v p(k) a(k + 1)}, at the real rate. */
    private double annuity(int retired, double mortalityFactor) {
        return retired >= deathRates.length
                ? 0
                : 1 + discount * survival(retired, mortalityFactor) * annuity(retired + 1, mortalityFactor);
    }

    private double survival(int retired, double mortalityFactor) {
        return Lives.rateIn(deathRates, retired) == 1 ? 0 : Math.max(0, 1 - mortalityFactor * deathRates[retired]);
    }

    private int retiredFor(int cohort, int year) {
        return year + deathRates.length - 1 - cohort;
    }

    private IntStream cohorts() {
        return IntStream.range(0, pensions.length);
    }

    private double[] byYear(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, years).mapToDouble(value).toArray();
    }
}
