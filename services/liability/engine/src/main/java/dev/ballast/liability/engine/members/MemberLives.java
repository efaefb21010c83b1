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
import dev.ballast.liability.engine.CurveMoves;
import dev.ballast.liability.engine.DeterministicEconomy;
import dev.ballast.liability.engine.Lives;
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
                        .map(cohort -> alike(cohort.getKey(), cohort.getValue()))
                        .toList(),
                whole(1),
                whole(1 / Lives.MORTALITY_SHIFT),
                whole(Lives.MORTALITY_SHIFT),
                IntStream.range(0, years)
                        .mapToDouble(year -> FundingFormulas.memberContributions(scheme.benefits(), year, 1))
                        .toArray());
    }

    private Map<Series, double[]> whole(double shift) {
        return totals(
                PromiseTotals.of(ValuationInputs.of(scheme, scheme.funding().withMortalityTimes(shift), years)));
    }

    private Lives.Cohort alike(Key key, List<MemberGroup> groups) {
        Demographic demographic = scheme.funding().demographic();
        Demographic.Tables tables = demographic.mortality();
        double[] own = rates(
                key.status() == Status.DEPENDANT ? tables.dependants() : tables.pensioners(), key.sex(), key.age());
        if (key.status() == Status.DEFERRED) {
            double[] working = rates(tables.beforeRetirement(), key.sex(), key.age());
            System.arraycopy(
                    working,
                    0,
                    own,
                    0,
                    Math.max(
                            0,
                            Math.min(
                                    own.length,
                                    scheme.benefits()
                                                    .retirementAgeOf(
                                                            groups.get(0).life())
                                            - key.age())));
        }
        double[] spouse = rates(tables.dependants(), key.sex().opposite(), demographic.spouseAge(key.sex(), key.age()));
        Function<Boolean, Map<Series, double[]>> part = afterDeath -> totals(PromiseTotals.of(
                funding,
                sink -> SchemePromises.generate(funding, groups, promise -> {
                    if (promise.benefit().followsDeath() == afterDeath) {
                        sink.accept(promise);
                    }
                })));
        return new Lives.Cohort(
                groups.stream().mapToDouble(MemberGroup::count).sum(),
                own,
                spouse,
                part.apply(false),
                part.apply(true),
                widowedShares(own, spouse));
    }

    /** By the textbook annuities on one life and on two, at the rate of discount net of inflation. */
    private double[] widowedShares(double[] own, double[] spouse) {
        Financial financial = scheme.funding().financial();
        double discount = (1 + financial.cpi().forward(0))
                / (1 + financial.afterRetirement().forward(0));
        double[] single = new double[Math.max(spouse.length, years) + 2], joint = new double[single.length];
        for (int year = single.length - 2; year >= 0; year--) {
            double kept = discount * (1 - Lives.rateIn(spouse, year));
            single[year] = 1 + kept * single[year + 1];
            joint[year] = 1 + kept * (1 - Lives.rateIn(own, year)) * joint[year + 1];
        }
        double[] shares = new double[years + 1];
        double alive = 1;
        for (int year = 0; year <= years; year++) {
            double vested = (1 - alive) * single[year];
            shares[year] = vested == 0 ? 0 : vested / (vested + alive * (single[year] - joint[year]));
            alive *= 1 - Lives.rateIn(own, year);
        }
        return shares;
    }

    private double[] rates(BySex<Mortality> tables, Sex sex, int age) {
        return funding.cohortMortality().rates(tables, sex, age, 0);
    }

    private Map<Series, double[]> totals(PromiseTotals promiseTotals) {
        Paths paths = new FundingProjection(scheme, funding.financial(), promiseTotals)
                .project(economy, CurveMoves.byLongYield(economy), years, 1);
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
