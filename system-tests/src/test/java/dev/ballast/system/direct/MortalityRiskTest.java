package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Gompertz;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.study.Study;
import dev.ballast.fixtures.RandomPaths;
import dev.ballast.fixtures.Sample;
import dev.ballast.liability.engine.DeterministicEconomy;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.members.MemberProjection;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MortalityRiskTest {
    private static final int YEARS = 20;

    @TempDir
    Path folder;

    /** Against the scheme compiled afresh on the shifted tables: roughly in a wild economy, and closely in the basis's own. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.9, 1.15})
    void aLastingShiftActsOnPaymentsAndValuationsAsNewTablesWould(double shift) {
        Study study = Examples.load(
                        Examples.UK_SCHEME,
                        "simulation={ scenarios: 2, years: " + YEARS + " }",
                        "economy={ model: wilkie }",
                        "mortality_risk={}")
                .study();
        MemberScheme scheme = (MemberScheme) study.model().scheme();
        Paths economy = RandomPaths.economy(YEARS, 2);
        MemberProjection afresh = new MemberProjection(
                new MemberScheme(
                        scheme.members(),
                        scheme.entrants(),
                        scheme.benefits(),
                        List.of(scheme.funding().withMortalityTimes(shift)),
                        scheme.firstYear(),
                        false),
                YEARS);
        Paths fresh = afresh.project(economy, YEARS, 2);

        Paths shocked = project(study, economy, year -> shift, Math.log(shift)),
                unshocked = project(study, economy, year -> 1, 0);

        for (Series series : List.of(Series.LIABILITY, Series.OUTGO)) {
            for (int year : List.of(10, YEARS - 1)) {
                double effect = fresh.get(series)[year][0] - unshocked.get(series)[year][0];
                assertThat(shocked.get(series)[year][0] - unshocked.get(series)[year][0])
                        .as("%s in year %d", series, year)
                        .isCloseTo(effect, withinPercentage(15));
            }
        }
        Financial assumed = scheme.funding().financial();
        Paths steady = DeterministicEconomy.growingAt(assumed.rpi(), assumed.salaryGrowth(), 0.04, YEARS);
        assertThat(project(study, steady, year -> shift, Math.log(shift)).get(Series.LIABILITY)[YEARS][0])
                .isCloseTo(afresh.project(steady, YEARS, 1).get(Series.LIABILITY)[YEARS][0], withinPercentage(0.1));
    }

    /** With everyone dying at 10% a year and no interest, the husband's annuity is 10, and the widow's adds half of 10 less 100/19. */
    @Test
    void oneBadYearTurnsPensionsIntoWidowsPensions() throws IOException {
        Study study = pensioners(
                100, "mortality_risk={}", "scheme.benefits.spouse_pension=0.5", "scheme.bases.funding.married=1");

        Paths paths = project(study, still(2), year -> year == 0 ? 3 : 1, 0);

        assertThat(paths.get(Series.OUTGO)[1][0]).isCloseTo(100 * (0.7 + 0.5 * 0.3 * 0.7), within(1e-9));
        assertThat(paths.get(Series.LIABILITY)[1][0])
                .isCloseTo(100 * (0.7 * 10 + 0.5 * 0.7 * (0.3 * 10 + 0.7 * (10 - 100.0 / 19))), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 5000})
    void survivorsAreBinomial(int members) throws IOException {
        int scenarios = 20_000;
        double[] alive = project(
                        pensioners(members, "mortality_risk.random_deaths=true"), still(scenarios), year -> 1, 0)
                .get(Series.OUTGO)[5];
        double chance = Math.pow(0.9, 5);

        assertThat(Sample.mean(alive)).isCloseTo(members * chance, within(4 * Sample.standardError(alive)));
        assertThat(Sample.deviation(alive)).isCloseTo(Math.sqrt(members * chance * (1 - chance)), withinPercentage(2));
        assertThat(DoubleStream.of(alive)
                        .map(count -> Math.abs(count - Math.rint(count)))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-6);
    }

    @Test
    void aSchemeThatLosesEveryMemberStillHasAResult() throws IOException {
        assertThat(DirectRun.run(pensioners(1, "mortality_risk.random_deaths=true"), Progress.UNSEEN)
                        .figures())
                .allMatch(figure -> Double.isFinite(figure.value()));
    }

    @Test
    void theStationarySchemesPensionersDieOfABadYearToo() {
        Study study = Examples.load(
                        Examples.JOINT_STRATEGY,
                        "simulation={ scenarios: 2, years: " + YEARS + " }",
                        "mortality_risk={}",
                        "economy.parameters={ QMU: 0, WMU: 0 }")
                .study();
        double pensioners = IntStream.rangeClosed(0, 45)
                .mapToDouble(Gompertz.NGWIRA::survival)
                .sum();

        double[][] outgo =
                project(study, still(2), year -> year == 0 ? 1.1 : 1, 0).get(Series.OUTGO);

        // One cohort's worth dies each year, and a tenth as many again die in this one, but for the oldest who all do
        // anyway.
        assertThat(outgo[1][0] / outgo[0][0])
                .isCloseTo(1 - 0.1 * (1 - Gompertz.NGWIRA.survival(45)) / pensioners, within(1e-9));
    }

    private Study pensioners(int count, String... settings) throws IOException {
        Files.writeString(folder.resolve("members.csv"), "status,sex,age,count,pension\nP,M,23," + count + ",1\n");
        return Examples.load(Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                name: Pensioners
                valuation_date: 2026-03-31
                simulation: { scenarios: 200, years: 20 }
                economy: { model: wilkie }
                scheme:
                  kind: members
                  members: members.csv
                  benefits: { tranches: { all: { increases: none, revaluation: none } }, payment: annual }
                  bases: { funding: { discount: 0, inflation: 0, mortality: { values: { 0: 0.1, 129: 0.1 } } } }
                fund: { opening_funding_level: 1, investment: { rule: constant_mix, weights: { cash: 1 } } }
                """), settings)
                .study();
    }

    private static Paths still(int scenarios) {
        return new RandomPaths(YEARS, scenarios)
                .walk(Series.PRICES, 1, 0, 0)
                .walk(Series.WAGES, 1, 0, 0)
                .walk(Series.LONG_YIELD, 0.04, 0, 0)
                .walk(Series.REAL_YIELD, 0.04, 0, 0)
                .build();
    }

    private static Paths project(Study study, Paths economy, IntToDoubleFunction multiplier, double trend) {
        int scenarios = economy.get(Series.PRICES)[0].length;
        BiFunction<Integer, IntToDoubleFunction, double[][]> rows = (count, value) -> IntStream.range(0, count)
                .mapToObj(year -> DoubleStream.generate(() -> value.applyAsDouble(year))
                        .limit(scenarios)
                        .toArray())
                .toArray(double[][]::new);
        Map<Series, double[][]> columns = new HashMap<>(Map.of(
                MortalityRisk.MULTIPLIER,
                rows.apply(YEARS, multiplier),
                MortalityRisk.ADDITION,
                rows.apply(YEARS, year -> 0),
                MortalityRisk.TREND,
                rows.apply(YEARS + 1, year -> year == 0 ? 0 : trend)));
        study.model()
                .economy()
                .assets()
                .forEach(asset -> columns.put(Series.growthOf(asset), rows.apply(YEARS, year -> 1)));
        return new LiabilityEngine(study)
                .project(new ScenarioBatch(new Batch(1, 1, scenarios, 0, 1), economy.with(Paths.of(columns))))
                .paths();
    }
}
