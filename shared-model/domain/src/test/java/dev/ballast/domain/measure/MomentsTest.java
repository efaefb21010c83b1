package dev.ballast.domain.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.fixtures.Sample;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7, 500, 1000})
    void piecesOfAnySizeMergeToTheTextbookMeanAndError(int piece) {
        double[] values = new Random(1).doubles(1000).map(Math::exp).toArray();

        Moments merged = Moments.EMPTY;
        for (int from = 0; from < values.length; from += piece) {
            merged = merged.plus(Moments.of(Arrays.copyOfRange(values, from, Math.min(values.length, from + piece))));
        }

        assertThat(merged.count()).isEqualTo(1000);
        assertThat(merged.estimate().value()).isCloseTo(Sample.mean(values), within(1e-13));
        assertThat(merged.estimate().standardError()).isCloseTo(Sample.standardError(values), within(1e-15));
    }

    @Test
    void smallDifferencesBetweenLargeAmountsSurvive() {
        Estimate estimate = Moments.of(new double[] {6e10 - 1, 6e10, 6e10 + 1}).estimate();

        assertThat(estimate.standardError()).isCloseTo(1 / Math.sqrt(3), within(1e-12));
    }

    @Test
    void aConstantHasNoError() {
        double[] values = {0.14, 0.14, 0.14, 0.14, 0.14};

        assertThat(Moments.of(values).plus(Moments.of(values)).estimate()).isEqualTo(new Estimate(0.14, 0));
    }
}
