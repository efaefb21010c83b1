package dev.ballast.risk.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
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

    @Test
    void batchesMergeToTheFiguresOfTheWholeSample() {
        Result result = merged(new RiskEngine(STUDY), 0, BATCHES).result();
        double[] sorted = DoubleStream.of(VALUES).sorted().toArray();

        Figure mean = result.find("", 2, "mean_shortfall").orElseThrow();
        assertThat(mean.value()).isCloseTo(Sample.mean(VALUES), within(1e-14));
        assertThat(mean.stdError()).isCloseTo(Sample.standardError(VALUES), within(1e-14));
        assertThat(result.find("", 1, "funding_level_p5").orElseThrow().value())
                .isCloseTo(sorted[59], withinPercentage(0.1));
        assertThat(result.find("", 1, "deficit_value_at_risk").orElseThrow().value())
                .isCloseTo(sorted[1139], withinPercentage(0.1));
        assertThat(result.find("", 2, "deficit_conditional_tail_expectation")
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

    private static RiskEngine merged(RiskEngine engine, int from, int until) {
        Readings readings = Readings.of(STUDY);
        for (int batch = from; batch < until; batch++) {
            double[] values = Arrays.copyOfRange(VALUES, batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
            engine.merge(new Outcomes(
                    batch == 0 ? List.of(Figure.opening(Figure.LIABILITY, 4)) : List.of(),
                    List.of(new Outcomes.OfStrategy(
                            0,
                            Collections.nCopies(readings.measures().size(), Moments.of(values)),
                            Collections.nCopies(readings.distributions().size(), Histogram.of(values)),
                            batch == 0 ? List.of(List.of(1.0, 1.1, 0.9)) : List.of()))));
        }
        return engine;
    }
}
