package dev.ballast.domain.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.CalculationException;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
    @Test
    void everyValueLiesInABinATenthOfAPerCentWide() {
        Random random = new Random(1);
        double[] values = DoubleStream.generate(
                        () -> (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-9, 15)))
                .limit(2000)
                .toArray();

        int[] bins = Histogram.of(values).bins();

        for (int i = 0; i < values.length; i++) {
            double lower = Histogram.lowerEdge(bins[i]), upper = Histogram.upperEdge(bins[i]);
            assertThat(values[i]).isBetween(lower, upper);
            assertThat(upper - lower).isLessThan(0.001 * Math.abs(values[i]));
        }
    }

    @Test
    void roundingDustCountsAsZero() {
        assertThat(Histogram.of(new double[] {0, 1e-15, -1e-15}).bins()).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void anOverflowIsNeverCounted(double value) {
        assertThatThrownBy(() -> Histogram.of(new double[] {1, value})).isInstanceOf(CalculationException.class);
    }
}
