package dev.ballast.fund.engine.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.measure.Estimate;
import dev.ballast.fixtures.Sample;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummariserTest {

    @ParameterizedTest
    @CsvSource({"512, 1", "300, 1", "512, 2", "512, 64"})
    void givesTheTextbookMeanAndErrorOfTheGroupsMeans(int size, int group) {
        double[] values = new Random(1).doubles(size).map(Math::exp).toArray();
        double[] means = IntStream.range(0, size / group)
                .mapToDouble(i -> Sample.mean(Arrays.copyOfRange(values, i * group, (i + 1) * group)))
                .toArray();

        Estimate estimate = new Summariser().of(values, group).estimate();

        assertThat(estimate.value()).isCloseTo(Sample.mean(values), within(1e-13));
        assertThat(estimate.standardError()).isCloseTo(Sample.standardError(means), within(1e-14));
    }
}
