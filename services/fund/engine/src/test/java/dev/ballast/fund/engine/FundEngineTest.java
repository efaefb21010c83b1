package dev.ballast.fund.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fixtures.RandomPaths;
import dev.ballast.fixtures.Sample;
import dev.ballast.fixtures.Schemes;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FundEngineTest {
    private static final int YEARS = 12;

    /** A whole tile and a ragged one. */
    private static final int SCENARIOS = 703;

    private static final Investment MIXED =
            new Investment.ConstantMix(Map.of(Wilkie.EQUITY, 0.5, Wilkie.BONDS, 0.3, Wilkie.CASH, 0.2));
    private static final Investment EQUITIES = new Investment.ConstantMix(Map.of(Wilkie.EQUITY, 1.0));

    @ParameterizedTest
    @CsvSource({
        "START_OF_YEAR, 0, 20", "MID_YEAR, 0.5, 20", "END_OF_YEAR, 1, 20",
        "START_OF_YEAR, 0, 0", "MID_YEAR, 0.5, 0", "END_OF_YEAR, 1, 0"
    })
    void everyReadingMatchesAPlainLoop(Timing timing, double delay, double payroll) {
        Study study = study(timing, payroll);
        Paths paths = paths(payroll);

        List<Outcomes.OfStrategy> outcomes = project(study, paths).strategies();

        assertThat(outcomes).hasSameSizeAs(study.strategies());
        for (Outcomes.OfStrategy outcome : outcomes) {
            FundPolicy policy = study.strategies().get(outcome.strategy()).fund();
            List<PlainFund> plain = IntStream.range(0, SCENARIOS)
                    .mapToObj(i -> new PlainFund(paths, i, policy, delay))
                    .toList();
            assertMeasures(outcome, Readings.of(study).measures(), plain);
            assertDistributions(outcome, Readings.of(study).distributions(), plain);
        }
    }

    @Test
    void thosePathsReachTheZeroFloorAndRunSomeFundsOut() {
        Study study = study(Timing.MID_YEAR, 20);
        List<Outcomes.OfStrategy> outcomes = project(study, paths(20)).strategies();
        int ruin = Readings.of(study).measures().indexOf(new Readings.At<>(YEARS, Measure.RUIN_PROBABILITY));
        int rate = Readings.of(study).distributions().indexOf(new Readings.At<>(YEARS, Quantity.CONTRIBUTION_RATE));

        assertThat(outcomes.get(0).distributions().get(rate).min()).isZero();
        assertThat(outcomes.subList(1, 4))
                .allSatisfy(outcome ->
                        assertThat(outcome.measures().get(ruin).mean()).isBetween(0.02, 0.98));
    }

    @Test
    void theSponsorPaysWhatAnEmptyFundCannot() {
        // 150 meets one payment of 100 and half the next, so the sponsor pays 50 and then 100.
        Study study = new StudyBuilder()
                .simulating(2, 3)
                .scheme(Schemes.fixedPayments(List.of(100.0, 100.0, 100.0), Timing.START_OF_YEAR, 0))
                .strategy(new FundPolicy(new Opening.Assets(150), Contributions.Fixed.NOTHING, EQUITIES), false)
                .build();
        Paths paths = new RandomPaths(3, 2)
                .walk(Series.OUTGO, 100, 0, 0)
                .growth(Wilkie.EQUITY, 0, 0)
                .build()
                .with(Paths.of(Map.of(Series.LIABILITY, new double[][] {{300, 300}, {200, 200}, {100, 100}, {0, 0}})));

        List<Moments> measures = project(study, paths).strategies().get(0).measures();

        assertThat(Readings.of(study).measures())
                .extracting(Readings.At::subject)
                .containsExactly(
                        Measure.MEAN_SHORTFALL,
                        Measure.AVERAGE_CONTRIBUTION,
                        Measure.SHORTFALL_PROBABILITY,
                        Measure.RUIN_PROBABILITY);
        assertThat(measures).extracting(Moments::mean).containsExactly(0.0, 50.0, 0.0, 1.0);
    }

    @Test
    void aFundThatExactlyMeetsItsLiabilityIsNeverShortByRounding() {
        int years = 30;
        double[][] liability = new double[years + 1][2];
        Arrays.setAll(
                liability,
                year -> DoubleStream.generate(() -> 7e8 * (1 - Math.pow(1.05, year - years)) / 0.05)
                        .limit(2)
                        .toArray());
        Study study = new StudyBuilder()
                .simulating(2, years)
                .scheme(Schemes.fixedPayments(Collections.nCopies(years, 7e8), Timing.END_OF_YEAR, 0.05))
                .strategy(
                        new FundPolicy(new Opening.FundingLevel(1 - 1e-14), Contributions.Fixed.NOTHING, EQUITIES),
                        false)
                .reporting(List.of(10, years))
                .build();
        Paths matched = new RandomPaths(years, 2)
                .walk(Series.OUTGO, 7e8, 0, 0)
                .growth(Wilkie.EQUITY, Math.log(1.05), 0)
                .build()
                .with(Paths.of(Map.of(Series.LIABILITY, liability)));

        List<Moments> measures = project(study, matched).strategies().get(0).measures();

        List<Readings.At<Measure>> readings = Readings.of(study).measures();
        assertThat(measures.get(readings.indexOf(new Readings.At<>(10, Measure.SHORTFALL_PROBABILITY)))
                        .mean())
                .isZero();
        assertThat(measures.get(readings.indexOf(new Readings.At<>(years, Measure.RUIN_PROBABILITY)))
                        .mean())
                .isZero();
    }

    @Test
    void aDeficitIsSpreadEvenlyAtARateOfZero() {
        Tile tile = new Tile(
                paths(0).with(Paths.of(Map.of(Series.VALUATION_RATE, new double[YEARS][SCENARIOS]))), false, 0, 0, 4);

        assertThat(tile.spreadFactor(4, 0)).containsOnly(0.25);
    }

    @Test
    void openingAssetsAreGivenByStrategyWhereTheyDiffer() {
        assertThat(project(study(Timing.MID_YEAR, 0), paths(0)).opening().fund().assets())
                .contains(new OpeningFund.Assets("s0", 100, 1), new OpeningFund.Assets("s2", 60, 0.6));
    }

    @Test
    void aFundThatOverflowsFailsItsRun() {
        Paths exploding = paths(0).with(new RandomPaths(YEARS, SCENARIOS)
                .growth(Wilkie.EQUITY, 200, 0)
                .build());

        assertThatThrownBy(() -> project(study(Timing.MID_YEAR, 0), exploding))
                .isInstanceOf(CalculationException.class);
    }

    private static void assertMeasures(
            Outcomes.OfStrategy outcome, List<Readings.At<Measure>> readings, List<PlainFund> plain) {
        for (int i = 0; i < readings.size(); i++) {
            Readings.At<Measure> at = readings.get(i);
            double[] expected = plain.stream()
                    .mapToDouble(fund -> fund.read(at.subject(), at.year()))
                    .toArray();
            Estimate estimate = outcome.measures().get(i).estimate();
            assertThat(estimate.value()).as("%s", at).isCloseTo(Sample.mean(expected), within(1e-11));
            assertThat(estimate.standardError()).as("%s", at).isCloseTo(Sample.standardError(expected), within(1e-11));
        }
    }

    private static void assertDistributions(
            Outcomes.OfStrategy outcome, List<Readings.At<Quantity>> readings, List<PlainFund> plain) {
        for (int i = 0; i < readings.size(); i++) {
            Readings.At<Quantity> at = readings.get(i);
            Histogram expected = Histogram.of(plain.stream()
                    .mapToDouble(fund -> fund.read(at.subject(), at.year()))
                    .toArray());
            assertThat(outcome.distributions().get(i).bins()).as("%s", at).isEqualTo(expected.bins());
        }
        assertThat(outcome.samplePaths()).hasSize(Readings.SAMPLE_PATHS);
        for (int year = 0; year <= YEARS; year++) {
            assertThat(outcome.samplePaths().get(7).get(year))
                    .isCloseTo(plain.get(7).read(Quantity.FUNDING_LEVEL, year), within(1e-11));
        }
    }

    private static Study study(Timing timing, double payroll) {
        double normal = payroll > 0 ? 0.15 : 0;
        return new StudyBuilder()
                .simulating(SCENARIOS, YEARS)
                .scheme(new CashFlowScheme(
                        Collections.nCopies(50, 8.0), timing, Increases.NONE, Curve.flat(0), Curve.flat(0.04), payroll))
                .strategy(
                        new FundPolicy(new Opening.FundingLevel(1), new Contributions.Spread(normal, 3, 3), MIXED),
                        true)
                .strategy(
                        new FundPolicy(
                                new Opening.FundingLevel(0.3), new Contributions.Spread(normal, 40, 5), EQUITIES),
                        true)
                .strategy(
                        new FundPolicy(
                                new Opening.Assets(60),
                                new Contributions.Fixed(normal / 3, List.of(5.0, 0.0, 4.0)),
                                MIXED),
                        true)
                .strategy(new FundPolicy(new Opening.Assets(70), Contributions.Fixed.NOTHING, EQUITIES), true)
                .reporting(List.of(1, 5, YEARS))
                .build();
    }

    private static Paths paths(double payroll) {
        RandomPaths paths = new RandomPaths(YEARS, SCENARIOS)
                .walk(Series.LIABILITY, 100, 0.01, 0.08)
                .walk(Series.OUTGO, 8, 0.02, 0.05)
                .walk(Series.VALUATION_RATE, 0.04, 0, 0.2)
                .growth(Wilkie.EQUITY, 0.07, 0.2)
                .growth(Wilkie.BONDS, 0.04, 0.08)
                .growth(Wilkie.CASH, 0.03, 0.01);
        return (payroll > 0 ? paths.walk(Series.PAYROLL, payroll, 0.03, 0.03) : paths).build();
    }

    private static Outcomes project(Study study, Paths paths) {
        Batch whole = new Batch(
                0,
                0,
                study.model().simulation().scenarios(),
                0,
                study.strategies().size());
        return new FundEngine(study)
                .project(new CashFlowBatch(whole, paths, OpeningPosition.NONE))
                .outcomes();
    }
}
