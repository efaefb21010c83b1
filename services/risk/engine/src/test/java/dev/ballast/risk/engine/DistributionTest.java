package dev.ballast.risk.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.fixtures.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.25, 0.5, 0.95, 0.995})
    void aQuantileIsWithinATenthOfAPerCentOfTheSortedSample(double level) {
        double[] values = normals(new Random(1), 20_000)
                .map(z -> 1e9 * (Math.exp(z) - 1.5))
                .sorted()
                .toArray();

        assertThat(distribution(values).quantile(level).value())
                .isCloseTo(values[(int) Math.round(level * values.length) - 1], withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.95, 0.995})
    void theTailExpectationIsTheMeanOfTheWorstScenarios(double level) {
        double[] values = normals(new Random(2), 20_000)
                .map(z -> Math.exp(z) - 1.5)
                .sorted()
                .toArray();
        double[] worst = Arrays.copyOfRange(values, (int) Math.round(level * values.length), values.length);

        assertThat(distribution(values).tailExpectation(level).value())
                .isCloseTo(Sample.mean(worst), withinPercentage(0.05));
    }

    @Test
    void twoStandardErrorsCoverTheNormalClosedFormsNineteenTimesInTwenty() {
        double quantile = 1.6448536, tail = Math.exp(-quantile * quantile / 2) / Math.sqrt(2 * Math.PI) / 0.05;
        Random random = new Random(3);
        List<Distribution> samples = Stream.generate(
                        () -> distribution(normals(random, 4000).toArray()))
                .limit(400)
                .toList();

        // Three binomial errors either side of 380.
        assertThat(samples.stream()
                        .filter(sample -> covers(sample.quantile(0.95), quantile))
                        .count())
                .isBetween(367L, 393L);
        assertThat(samples.stream()
                        .filter(sample -> covers(sample.tailExpectation(0.95), tail))
                        .count())
                .isBetween(367L, 393L);
    }

    @Test
    void aConstantIsReturnedExactly() {
        Distribution constant = distribution(new double[] {0.14, 0.14, 0.14});

        assertThat(constant.quantile(0.05)).isEqualTo(new Estimate(0.14, 0));
        assertThat(constant.tailExpectation(0.95)).isEqualTo(new Estimate(0.14, 0));
    }

    @Test
    void aContributionHolidayInMostScenariosHasAMedianOfZero() {
        double[] rates =
                normals(new Random(4), 1000).map(z -> Math.max(0, z - 1)).toArray();

        assertThat(distribution(rates).quantile(0.5)).isEqualTo(new Estimate(0, 0));
    }

    private static boolean covers(Estimate estimate, double truth) {
        return Math.abs(estimate.value() - truth) <= 1.96 * estimate.standardError();
    }

    private static DoubleStream normals(Random random, int size) {
        return DoubleStream.generate(random::nextGaussian).limit(size);
    }

    private static Distribution distribution(double[] values) {
        BinCounts counts = new BinCounts();
        counts.add(Histogram.of(values));
        return new Distribution(counts.sorted());
    }
}
