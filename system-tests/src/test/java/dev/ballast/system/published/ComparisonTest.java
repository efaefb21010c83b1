package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    @ParameterizedTest
    @CsvSource({"8, 9", "8, 2.1", "-8, 2.1", "0, 5", "8, NaN"})
    void aToleranceThatSwallowsItsFigureIsRefusedEvenOnAnExactMatch(String published, double tolerance) {
        assertThatThrownBy(Comparison.stated("A figure", published, Double.parseDouble(published), tolerance)::verify)
                .hasMessageContaining("proves nothing");
    }

    @Test
    void aLevelNearAHundredIsJudgedByWhatItLacks() {
        assertThatThrownBy(Comparison.stated("Funding", "92", 92, 9).measuredFrom100()::verify)
                .hasMessageContaining("proves nothing");
    }

    @Test
    void anExactFigureMustRoundToWhatIsPrinted() {
        assertThatCode(Comparison.exact("A figure", "4.80", 4.804)::verify).doesNotThrowAnyException();
        assertThatThrownBy(Comparison.exact("A figure", "4.80", 4.806)::verify).isInstanceOf(AssertionError.class);
    }

    /** Errors of 0.3 from 16,000 scenarios and 0.4 from 9,000 combine to 0.5. */
    @Test
    void aSampledFigureIsAllowedItsRoundingAndThreeCombinedErrors() {
        assertThat(Comparison.sampled("A figure", "44", 9000, new Sampled(44, 0.3, 16_000))
                        .tolerance())
                .isCloseTo(0.5 + 3 * 0.5, within(1e-12));
    }

    @Test
    void aFigureThatAgreesCannotBeListedAsNotReproduced() {
        assertThatThrownBy(Comparison.exact("A figure", "19", 19.2).notReproduced("a misprint")::verify)
                .hasMessageContaining("but it is");
    }

    @Test
    void aFigureThatAgreesCannotBeListedAsOnlyClose() {
        assertThatThrownBy(Comparison.exact("A figure", "19", 19.2).closeWithin(1, "an input")::verify)
                .hasMessageContaining("but it is");
    }

    @Test
    void aCloseFigureIsHeldToItsAllowance() {
        assertThatCode(Comparison.exact("A figure", "200", 209).closeWithinShare(0.05, "an input")::verify)
                .doesNotThrowAnyException();
        assertThatThrownBy(Comparison.exact("A figure", "200", 211).closeWithinShare(0.05, "an input")::verify)
                .hasMessageContaining("to be close to");
    }

    @Test
    void anAllowanceThatSwallowsItsFigureIsRefused() {
        assertThatThrownBy(Comparison.exact("A figure", "8", 9).closeWithin(2.1, "an input")::verify)
                .hasMessageContaining("proves nothing");
        assertThatThrownBy(
                        Comparison.exact("Funding", "86", 88).measuredFrom100().closeWithin(4, "an input")::verify)
                .hasMessageContaining("proves nothing");
    }
}
