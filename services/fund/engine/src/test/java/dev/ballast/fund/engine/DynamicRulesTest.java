package dev.ballast.fund.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fund.SponsorDefault;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fixtures.RandomPaths;
import dev.ballast.fixtures.Sample;
import dev.ballast.fixtures.StudyBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that answer to the funding level, and the measures that go with them, against a plain loop. */
class DynamicRulesTest {
    private static final int YEARS = 12, SCENARIOS = 600;
    private static final Contributions SPREAD = new Contributions.Spread(0.1, 5, 3);
    private static final List<FundPolicy> POLICIES = List.of(
            policy(SPREAD, new Investment.Tilt(mix(0.6), "equity", "bonds", -0.5, 3)),
            policy(SPREAD, new Investment.Tilt(mix(1), "equity", "bonds", 2, 1)),
            policy(SPREAD, new Investment.DatedGlide(List.of(mix(0.8), mix(0.5), mix(0.1)))),
            policy(
                    SPREAD,
                    new Investment.TriggeredGlide(
                            mix(0.8),
                            List.of(
                                    new Investment.TriggeredGlide.Step(0.95, mix(0.4)),
                                    new Investment.TriggeredGlide.Step(1.1, mix(0))))),
            policy(new Contributions.RecoveryPlan(0.1, 7, 3, 0.2, 4.5), mix(0.5)),
            new FundPolicy(new Opening.FundingLevel(0.9), SPREAD, mix(0.6), SponsorDefault.NGWIRA, true, null));
    private static final Paths PATHS = new RandomPaths(YEARS, SCENARIOS)
            .walk(Series.LIABILITY, 100, 0.03, 0.05)
            .walk(Series.OUTGO, 5, 0.02, 0.02)
            .walk(Series.PAYROLL, 20, 0.03, 0.03)
            .walk(Series.VALUATION_RATE, 0.04, 0, 0.1)
            .growth("equity", 0.06, 0.2)
            .growth("bonds", 0.04, 0.08)
            .build();
    private static final Study STUDY = study();
    private static final Readings READINGS = Readings.of(STUDY);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void everyMeasureMatchesAPlainLoop(int strategy) {
        List<Moments> measures =
                project(0, POLICIES.size()).strategies().get(strategy).measures();

        assertThat(READINGS.measuresIn(YEARS)).hasSize(15);
        for (int i = 0; i < measures.size(); i++) {
            assertThat(measures.get(i).mean())
                    .as("%s", READINGS.measures().get(i))
                    .isCloseTo(Sample.mean(plain(strategy, READINGS.measures().get(i))), within(1e-11));
        }
    }

    /** The batch holds only the first two strategies, so the others are run again for the comparison. */
    @Test
    void aDifferenceIsTakenScenarioByScenario() {
        Readings.At<Measure> shortfall = new Readings.At<>(YEARS, Measure.MEAN_SHORTFALL);
        double[] first = plain(1, shortfall),
                second = plain(4, shortfall),
                difference =
                        IntStream.range(0, SCENARIOS)
                                .mapToDouble(i -> first[i] - second[i])
                                .toArray();

        Estimate estimate = project(0, 2)
                .differences()
                .get(READINGS.pairs().indexOf(new Readings.Pair(1, 4)) * 15
                        + READINGS.measuresIn(YEARS).indexOf(shortfall))
                .estimate();

        assertThat(estimate.value()).isCloseTo(Sample.mean(difference), within(1e-12));
        assertThat(estimate.standardError()).isCloseTo(Sample.standardError(difference), within(1e-12));
        assertThat(project(2, 4).differences()).isEmpty();
    }

    /** Strategies take turns with one fund, so whatever a rule or a tracker failed to forget would show here. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aStrategyGivesTheSameBitsAloneAsAfterOthers(int strategy) {
        assertThat(project(strategy, 1).strategies().get(0).measures())
                .isEqualTo(
                        project(0, POLICIES.size()).strategies().get(strategy).measures());
    }

    private static double[] plain(int strategy, Readings.At<Measure> reading) {
        return IntStream.range(0, SCENARIOS)
                .mapToDouble(
                        i -> new PlainFund(PATHS, i, POLICIES.get(strategy), 0).read(reading.subject(), reading.year()))
                .toArray();
    }

    private static Outcomes project(int firstStrategy, int strategies) {
        return new FundEngine(STUDY)
                .project(new CashFlowBatch(
                        new Batch(0, 0, SCENARIOS, firstStrategy, strategies), PATHS, OpeningPosition.NONE))
                .outcomes();
    }

    private static Study study() {
        StudyBuilder builder = new StudyBuilder()
                .simulating(SCENARIOS, YEARS)
                .reporting(List.of(5, YEARS))
                .measuring(Measure.values());
        POLICIES.forEach(policy -> builder.strategy(policy, false));
        return builder.build();
    }

    private static FundPolicy policy(Contributions contributions, Investment investment) {
        return new FundPolicy(new Opening.FundingLevel(0.9), contributions, investment);
    }

    private static Investment.ConstantMix mix(double equity) {
        return new Investment.ConstantMix(Map.of("equity", equity, "bonds", 1 - equity));
    }
}
