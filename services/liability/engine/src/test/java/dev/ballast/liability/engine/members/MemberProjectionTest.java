package dev.ballast.liability.engine.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.fixtures.RandomPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MemberProjectionTest {
    private static final List<FundingMethod> METHODS = List.of(FundingMethod.values());
    private static final int YEARS = 6;
    private static final int SCENARIOS = 2;
    private static final Paths ECONOMY = RandomPaths.economy(YEARS, SCENARIOS);

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCompiledSchemeEqualsAPlainProjectionOfEachMember(int seed) {
        RandomScheme random = new RandomScheme(seed, METHODS.get(seed % METHODS.size()));
        Paths compiled =
                new MemberProjection(random.scheme, YEARS, PaymentShapes.EXACT).project(ECONOMY, YEARS, SCENARIOS);
        int scenario = seed / METHODS.size() % SCENARIOS;

        for (int year = 0; year <= YEARS; year++) {
            Map<Series, Double> plain = plain(random, scenario, year);
            for (Series series : plain.keySet()) {
                if (year < series.rows(YEARS)) {
                    assertThat(compiled.get(series)[year][scenario])
                            .as("%s in year %d", series, year)
                            .isCloseTo(plain.get(series), within(1e-9 * Math.max(1, Math.abs(plain.get(series)))));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theValuationAndTheExplanationsGiveTheProjectionsOpeningLiability(int seed) {
        RandomScheme random = new RandomScheme(seed, METHODS.get(seed % METHODS.size()));
        MemberProjection compiled = new MemberProjection(random.scheme, YEARS);
        double liability = compiled.project(ECONOMY, YEARS, SCENARIOS).get(Series.LIABILITY)[0][0];
        BasisValuation funding = compiled.bases(1e5).get(0);
        ToDoubleFunction<Map<?, Double>> sum = parts ->
                parts.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Explanation.Line> lines = random.individuals.stream()
                .flatMap(member -> Explanation.of(random.scheme, List.of(member), random.scheme.funding()).stream())
                .toList();

        assertThat(DoubleStream.of(
                        funding.liability().total(),
                        sum.applyAsDouble(funding.liability().byStatus()),
                        sum.applyAsDouble(funding.liability().byTranche()),
                        lines.stream().mapToDouble(Explanation.Line::value).sum()))
                .allSatisfy(total -> assertThat(total).isCloseTo(liability, withinPercentage(1e-9)));
        assertThat(sum.applyAsDouble(funding.normalCost().byTranche()))
                .isCloseTo(funding.normalCost().total(), within(1e-6));
        assertThat(funding.keyRates().stream()
                        .mapToDouble(BasisValuation.KeyRate::pv01)
                        .sum())
                .isCloseTo(funding.pv01(), within(1e-6));
        assertThat(lines).allSatisfy(line -> assertThat(line.probability()).isBetween(0.0, 1 + 1e-12));
    }

    /** The defining property of a funding method, which owes nothing to how either side is worked out. */
    @ParameterizedTest
    @EnumSource(names = {"PROJECTED_UNIT", "CURRENT_UNIT", "ENTRY_AGE", "TOTAL_SERVICE"})
    void whenTheBasisComesTrueTheNormalCostKeepsTheFundAtTheLiability(FundingMethod method) {
        int years = 25;
        Paths asAssumed = new RandomPaths(years, 1)
                .walk(Series.PRICES, 1, Math.log(1.03), 0)
                .walk(Series.WAGES, 1, Math.log(1.04), 0)
                .walk(Series.LONG_YIELD, 0.05, 0, 0)
                .build();
        Financial flat =
                new Financial(Curve.flat(0.05), Curve.flat(0.05), Curve.flat(0.03), Curve.flat(0.02), Curve.flat(0.04));
        for (int seed = 0; seed < 10; seed++) {
            MemberScheme random = new RandomScheme(seed, method).scheme;
            MemberScheme scheme = new MemberScheme(
                    random.members(),
                    List.of(),
                    random.benefits(),
                    List.of(random.funding().with(flat)),
                    2026,
                    false);
            Paths paths = new MemberProjection(scheme, years).project(asAssumed, years, 1);

            double fund = paths.get(Series.LIABILITY)[0][0];
            for (int year = 0; year < years; year++) {
                fund = (fund + paths.get(Series.NORMAL_COST)[year][0] - paths.get(Series.OUTGO)[year][0]) * 1.05
                        - paths.get(Series.CLOSING_OUTGO)[year][0];
                assertThat(fund)
                        .as("seed %d, year %d", seed, year)
                        .isCloseTo(paths.get(Series.LIABILITY)[year + 1][0], within(1e-5));
            }
        }
    }

    private static Map<Series, Double> plain(RandomScheme random, int scenario, int year) {
        MemberScheme scheme = random.scheme;
        PlainWorld world =
                new PlainWorld(ECONOMY, scenario, year, scheme.funding().financial());
        List<Map.Entry<MemberGroup, Integer>> members = new ArrayList<>();
        random.individuals.forEach(member -> members.add(Map.entry(member, 0)));
        IntStream.rangeClosed(1, year)
                .filter(joined -> joined < scheme.benefits().closesAfter())
                .forEach(joined -> scheme.entrants().forEach(entrants -> members.add(Map.entry(entrants, joined))));
        double accrued = 0,
                nextYears = 0,
                all = 0,
                opening = 0,
                closing = 0,
                payroll = 0,
                futurePayroll = 0,
                entryAgeRate = 0,
                futureLevelCost = 0;
        boolean accruing = year < scheme.benefits().closesAfter();
        for (Map.Entry<MemberGroup, Integer> member : members) {
            PlainMember whole = new PlainMember(scheme, member.getKey(), member.getValue(), world, 999);
            accrued += new PlainMember(scheme, member.getKey(), member.getValue(), world, year).benefits;
            nextYears += new PlainMember(scheme, member.getKey(), member.getValue(), world, year + 1).benefits;
            all += whole.benefits;
            opening += whole.openingOutgo;
            closing += whole.closingOutgo;
            payroll += whole.payroll;
            futurePayroll += whole.futurePayroll;
            double share = whole.futurePayroll > 0
                    ? entryAgeShare(scheme, member.getKey().life())
                    : 0;
            entryAgeRate += accruing ? share * whole.payroll : 0;
            futureLevelCost += share * whole.futureAccruingPayroll;
        }
        double annuity = payroll > 0 ? futurePayroll / payroll : 1;
        double fromMembers = accruing ? scheme.benefits().memberContributions() * payroll : 0;
        double cost = switch (scheme.funding().method()) {
            case PROJECTED_UNIT, CURRENT_UNIT -> nextYears - accrued;
            case ENTRY_AGE -> entryAgeRate;
            case ATTAINED_AGE, AGGREGATE -> (all - accrued) / annuity;
            case TOTAL_SERVICE -> 0;
            case PAY_AS_YOU_GO -> opening + closing;
        };
        return Map.of(
                Series.LIABILITY,
                EnumSet.of(FundingMethod.ENTRY_AGE, FundingMethod.TOTAL_SERVICE)
                                .contains(scheme.funding().method())
                        ? all - futureLevelCost
                        : accrued,
                Series.OUTGO,
                opening - fromMembers,
                Series.CLOSING_OUTGO,
                closing,
                Series.PAYROLL,
                payroll,
                Series.PAYROLL_ANNUITY,
                annuity,
                Series.NORMAL_COST,
                cost - fromMembers);
    }

    private static double entryAgeShare(MemberScheme scheme, Life life) {
        if (scheme.funding().method() != FundingMethod.ENTRY_AGE) {
            return 0;
        }
        MemberScheme open = new MemberScheme(
                scheme.members(),
                List.of(),
                scheme.benefits().neverClosing(),
                scheme.bases(),
                scheme.firstYear(),
                false);
        List<Double> nothing = Collections.nCopies(scheme.benefits().tranches().size(), 0.0);
        Life joining = new Life(Status.ACTIVE, life.sex(), life.age() - life.service(), 0, life.retirementAge(), null);
        PlainMember entrant = new PlainMember(
                open,
                new MemberGroup(joining, 1, 1, 0, nothing, nothing),
                0,
                new PlainWorld(ECONOMY, 0, 0, scheme.funding().financial()),
                999);
        return entrant.futurePayroll > 0 ? entrant.benefits / entrant.futurePayroll : 0;
    }
}
