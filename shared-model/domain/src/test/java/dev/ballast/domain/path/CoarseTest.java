package dev.ballast.domain.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CoarseTest {
    @Test
    void aNumberKeepsEightBitsWithoutBiasAndIsRoundedOnlyOnce() {
        double[] numbers = new Random(1).doubles(10_000, -100, 100).toArray();

        assertThat(DoubleStream.of(numbers).boxed())
                .allSatisfy(number -> assertThat(Coarse.rounded(number))
                        .isCloseTo(number, within(Math.abs(number) / 256))
                        .isEqualTo(Coarse.rounded(Coarse.rounded(number))));
        assertThat(DoubleStream.of(numbers)
                        .map(number -> Coarse.rounded(number) / number)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(1e-4));
        assertThat(Coarse.bits(-2)).isEqualTo((short) 0xc000);
    }
}
