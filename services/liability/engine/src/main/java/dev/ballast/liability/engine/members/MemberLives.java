package dev.ballast.liability.engine.members;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.DeterministicEconomy;
import dev.ballast.liability.engine.Lives;
import dev.ballast.liability.engine.RealisedIndices;
import dev.ballast.liability.engine.rates.CurveMoves;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scheme's present members in cohorts, each projected as its funding basis expects. Later entrants are in the totals alone. */
final class MemberLives {
    /** Actives and deferreds share their mortality. */
    private record Key(Status status, Sex sex, int age) {
        static Key of(MemberGroup group) {
            Life life = group.life();
            return new Key(life.status() == Status.ACTIVE ? Status.DEFERRED : life.status(), life.sex(), life.age());
        }
    }

    private final MemberScheme scheme;
    private final ValuationInputs funding;
    private final int years;
    private final Paths economy;

    MemberLives(MemberScheme scheme, int years) {
        this.scheme = scheme;
        this.years = years;
        funding = ValuationInputs.of(scheme, scheme.funding(), years);
        Financial financial = scheme.funding().financial();
        economy = DeterministicEconomy.growingAt(financial.rpi(), financial.salaryGrowth(), 0, years);
    }

    Lives lives() {
        Map<Key, List<MemberGroup>> cohorts =
                scheme.members().stream().collect(groupingBy(Key::of, LinkedHashMap::new, Collectors.toList()));
        return new Lives(
                cohorts.entrySet().stream()
                        .map(cohort -> cohort(cohort.getKey(), cohort.getValue()))
                        .toList(),
                schemeTotals(1),
                schemeTotals(1 / Lives.MORTALITY_SHIFT),
                schemeTotals(Lives.MORTALITY_SHIFT),
                IntStream.range(0, years)
                        .mapToDouble(year -> FundingFormulas.memberContributions(scheme.benefits(), year, 1))
                        .toArray());
    }

    private Map<Series, double[]> schemeTotals(double mortalityFactor) {
        return totals(PromiseTotals.of(
                ValuationInputs.of(scheme, scheme.funding().withMortalityTimes(mortalityFactor), years),
                PaymentShapes.USUAL_TOLERANCE));
    }

    private Lives.Cohort cohort(Key key, List<MemberGroup> groups) {
        Demographic demographic = scheme.funding().demographic();
        Demographic.Tables tables = demographic.mortality();
        double[] memberRates = rates(
                key.status() == Status.DEPENDANT ? tables.dependants() : tables.pensioners(), key.sex(), key.age());
        if (key.status() == Status.DEFERRED) {
            double[] preRetirementRates = rates(tables.beforeRetirement(), key.sex(), key.age());
            int yearsToRetirement =
                    scheme.benefits().retirementAgeOf(groups.get(0).life()) - key.age();
            System.arraycopy(
                    preRetirementRates,
                    0,
                    memberRates,
                    0,
                    Math.max(0, Math.min(memberRates.length, yearsToRetirement)));
        }
        double[] spouseRates =
                rates(tables.dependants(), key.sex().opposite(), demographic.spouseAge(key.sex(), key.age()));
        Function<Boolean, Map<Series, double[]>> cohortTotals = afterDeath -> totals(PromiseTotals.of(
                funding,
                PaymentShapes.USUAL_TOLERANCE,
                sink -> SchemePromises.generate(funding, groups, promise -> {
                    if (promise.type().followsDeath() == afterDeath) {
                        sink.accept(promise);
                    }
                })));
        return new Lives.Cohort(
                groups.stream().mapToDouble(MemberGroup::count).sum(),
                memberRates,
                spouseRates,
                cohortTotals.apply(false),
                cohortTotals.apply(true),
                widowedShares(memberRates, spouseRates));
    }

    /**
     * By year, the share of the value of spouses' pensions that is for members who have died:
     * {@code (1 - p) a(y) / ((1 - p) a(y) + p (a(y) - a(xy)))}. Here {@code p} is the member's survival to that year,
     * and {@code a(y)} and {@code a(xy)} are annuities-due on the spouse and on both lives, at the first year's
     * post-retirement rate net of CPI.
     */
    private double[] widowedShares(double[] memberRates, double[] spouseRates) {
        Financial financial = scheme.funding().financial();
        double discount = (1 + financial.cpi().forward(0))
                / (1 + financial.afterRetirement().forward(0));
        double[] spouseAnnuity = new double[Math.max(spouseRates.length, years) + 2],
                jointAnnuity = new double[spouseAnnuity.length];
        for (int year = spouseAnnuity.length - 2; year >= 0; year--) {
            double discountedSurvival = discount * (1 - Lives.rateIn(spouseRates, year));
            spouseAnnuity[year] = 1 + discountedSurvival * spouseAnnuity[year + 1];
            jointAnnuity[year] =
                    1 + discountedSurvival * (1 - Lives.rateIn(memberRates, year)) * jointAnnuity[year + 1];
        }
        double[] shares = new double[years + 1];
        double alive = 1;
        for (int year = 0; year <= years; year++) {
            double inPayment = (1 - alive) * spouseAnnuity[year];
            shares[year] =
                    inPayment == 0 ? 0 : inPayment / (inPayment + alive * (spouseAnnuity[year] - jointAnnuity[year]));
            alive *= 1 - Lives.rateIn(memberRates, year);
        }
        return shares;
    }

    private double[] rates(BySex<Mortality> tables, Sex sex, int age) {
        return funding.cohortMortality().rates(tables, sex, age, 0);
    }

    private Map<Series, double[]> totals(PromiseTotals promiseTotals) {
        Paths paths = new FundingProjection(
                        scheme,
                        funding.financial(),
                        promiseTotals,
                        List.of(),
                        RealisedIndices.of(economy, scheme, years, 1))
                .through(years, economy, CurveMoves.byYields());
        Map<Series, double[]> totals = paths.series().stream()
                .collect(toMap(
                        series -> series,
                        series -> Stream.of(paths.get(series))
                                .mapToDouble(row -> row[0])
                                .toArray()));
        double[] outgo = requireNonNull(totals.get(Series.OUTGO));
        Arrays.setAll(
                outgo,
                year -> outgo[year]
                        + FundingFormulas.memberContributions(
                                scheme.benefits(), year, paths.get(Series.PAYROLL)[year][0]));
        return totals;
    }
}
