package dev.ballast.liability.engine.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.fixtures.RandomPaths;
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
            Map<Series, Double> plain = new PlainScheme(
                            random,
                            PlainWorld.byYields(
                                    ECONOMY,
                                    scenario,
                                    year,
                                    random.scheme.funding().financial()))
                    .series();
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
}
