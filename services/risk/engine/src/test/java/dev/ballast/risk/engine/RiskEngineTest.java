package dev.ballast.risk.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Sampling;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.fixtures.Sample;
import dev.ballast.fixtures.StudyBuilder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiskEngineTest {
    private static final int BATCHES = 6;
    private static final int BATCH_SIZE = 200;
    private static final Study STUDY =
            new StudyBuilder().simulating(BATCHES * BATCH_SIZE, 2).build();
    private static final double[] VALUES =
            new Random(1).doubles(BATCHES * BATCH_SIZE, -1, 3).toArray();

    private static final OpeningPosition OWING_FOUR = new OpeningPosition(
            List.of(), new SchemeValuation(4, null, List.of(), List.of(), null, null), null, OpeningFund.NONE);

    /** Sobol's sequence also comes in groups of two at this count, but those are no mirror images. */
    @Test
    void onlyAnAntitheticPairCountsOnceInTheErrorOfASpread() {
        double independent = errorOfThePut(Sampling.INDEPENDENT);

        assertThat(Sampling.SOBOL.group(100)).isEqualTo(2);
        assertThat(errorOfThePut(Sampling.SOBOL)).isPositive().isEqualTo(independent);
        assertThat(errorOfThePut(Sampling.ANTITHETIC)).isCloseTo(Math.sqrt(2) * independent, withinPercentage(1e-10));
    }

    @Test
    void batchesMergeToTheFiguresOfTheWholeSample() {
        Result result = merged(new RiskEngine(STUDY), 0, BATCHES).result();
        double[] sorted = DoubleStream.of(VALUES).sorted().toArray();

        StrategyFigure mean = result.find("", 2, Measure.MEAN_SHORTFALL).orElseThrow();
        assertThat(mean.value()).isCloseTo(Sample.mean(VALUES), within(1e-14));
        assertThat(mean.stdError()).isCloseTo(Sample.standardError(VALUES), within(1e-14));
        assertThat(result.find("", 1, Quantity.FUNDING_LEVEL.percentile(5))
                        .orElseThrow()
                        .value())
                .isCloseTo(sorted[59], withinPercentage(0.1));
        assertThat(result.find("", 1, Statistic.Derived.DEFICIT_VALUE_AT_RISK)
                        .orElseThrow()
                        .value())
                .isCloseTo(sorted[1139], withinPercentage(0.1));
        assertThat(result.find("", 2, Statistic.Derived.DEFICIT_CONDITIONAL_TAIL_EXPECTATION)
                        .orElseThrow()
                        .value())
                .isCloseTo(Sample.mean(Arrays.copyOfRange(sorted, 1140, 1200)), withinPercentage(0.1));
    }

    @Test
    void everyEstimateHasAStandardError() {
        assertThat(merged(new RiskEngine(STUDY), 0, BATCHES).result().figures())
                .filteredOn(figure -> figure.year() > 0)
                .isNotEmpty()
                .allSatisfy(figure -> assertThat(figure.stdError()).isPositive());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 6})
    void resumingFromACheckpointChangesNoBit(int after) {
        RiskEngine resumed = new RiskEngine(STUDY);
        resumed.merge(merged(new RiskEngine(STUDY), 0, after).checkpoint());

        assertThat(merged(resumed, after, BATCHES).result())
                .isEqualTo(merged(new RiskEngine(STUDY), 0, BATCHES).result());
    }

    @Test
    void aResultIsNeverMadeFromPartOfARun() {
        assertThatThrownBy(merged(new RiskEngine(STUDY), 0, BATCHES - 1)::result)
                .isInstanceOf(CalculationException.class)
                .hasMessageContaining("1000 scenarios, not 1200");
    }

    private static double errorOfThePut(Sampling sampling) {
        Study study = new StudyBuilder()
                .simulating(new Simulation(100, 1, 1, sampling, null))
                .build();
        Readings readings = Readings.of(study);
        double[] levels = new Random(1).doubles(100, 0.7, 1.3).toArray();
        RiskEngine engine = new RiskEngine(study);
        engine.merge(new Outcomes(
                OWING_FOUR,
                List.of(new Outcomes.OfStrategy(
                        0,
                        Collections.nCopies(readings.measures().size(), Moments.ofGroups(levels, sampling.group(100))),
                        Collections.nCopies(readings.distributions().size(), Histogram.of(levels)),
                        List.of()))));
        return engine.result()
                .find("", 1, Statistic.Derived.PUT_BY_FORMULA)
                .orElseThrow()
                .error();
    }

    private static RiskEngine merged(RiskEngine engine, int from, int until) {
        Readings readings = Readings.of(STUDY);
        for (int batch = from; batch < until; batch++) {
            double[] values = Arrays.copyOfRange(VALUES, batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
            engine.merge(new Outcomes(
                    batch == 0 ? OWING_FOUR : OpeningPosition.NONE,
                    List.of(new Outcomes.OfStrategy(
                            0,
                            Collections.nCopies(readings.measures().size(), Moments.of(values)),
                            Collections.nCopies(readings.distributions().size(), Histogram.of(values)),
                            batch == 0 ? List.of(List.of(1.0, 1.1, 0.9)) : List.of()))));
        }
        return engine;
    }
}
