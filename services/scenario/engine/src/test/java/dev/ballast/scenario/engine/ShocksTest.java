package dev.ballast.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.fixtures.Sample;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShocksTest {
    private static final int SIZE = 100_000;
    private static final double FOUR_ERRORS = 4 / Math.sqrt(SIZE);

    @Test
    void firstDrawsAreStandardNormalAcrossScenarios() {
        double[] draws = next(new Shocks(1, 0, SIZE));

        assertThat(Sample.mean(draws)).isCloseTo(0, within(FOUR_ERRORS));
        assertThat(Sample.deviation(draws)).isCloseTo(1, within(FOUR_ERRORS / Math.sqrt(2)));
        assertThat(DoubleStream.of(draws).filter(draw -> draw < -1.959964).count() / (double) SIZE)
                .isCloseTo(0.025, within(FOUR_ERRORS * Math.sqrt(0.025 * 0.975)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "2, 1", "2, 2"})
    void neighbouringScenariosAndSeedsAreUncorrelated(long seed, int firstScenario) {
        assertThat(Sample.covariance(next(new Shocks(1, 1, SIZE)), next(new Shocks(seed, firstScenario, SIZE))))
                .isCloseTo(0, within(FOUR_ERRORS));
    }

    @Test
    void successiveDrawsAreUncorrelated() {
        Shocks shocks = new Shocks(1, 0, SIZE);

        assertThat(Sample.covariance(next(shocks), next(shocks))).isCloseTo(0, within(FOUR_ERRORS));
    }

    private static double[] next(Shocks shocks) {
        double[] draws = new double[SIZE];
        shocks.draw(1, draws);
        return draws;
    }
}
