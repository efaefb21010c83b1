package dev.ballast.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.measure.Measure;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a deviation of 1, a standard error of {@code e} needs {@code 1 / e^2} scenarios. */
class PrecisionTest {
    private static final MadeUpResults ENGINES = new MadeUpResults(
            Map.of(Measure.MEAN_SHORTFALL, strategy -> 0.1, Measure.AVERAGE_CONTRIBUTION_RATE, strategy -> 0.2), 1);

    @Test
    void aStudyWithNoPrecisionIsRunOnce() {
        Played played = Played.of(ENGINES, "simulation.scenarios=5000");

        assertThat(Rounds.areNeededBy(played.study())).isFalse();
        assertThat(played.scenarios()).containsExactly(5000);
        assertThat(played.result().precision()).isNull();
    }

    @Test
    void aPilotThatIsPreciseEnoughIsTheResult() {
        Played played = play(100_000, "mean_shortfall: 0.03");

        assertThat(played.scenarios()).containsExactly(2048);
        assertThat(played.result().precision().met()).isTrue();
    }

    /** 0.007 needs 20,408 scenarios, and a fifth more is 24,490. */
    @Test
    void theTightestPrecisionSetsTheCountWithAFifthToSpare() {
        Played played = play(100_000, "mean_shortfall: 0.02, average_contribution_rate: 0.007");

        assertThat(played.scenarios()).containsExactly(2048, 24_490);
        assertThat(played.result().precision().met()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 5000})
    void itStopsAtTheLimitAndSaysThatThePrecisionIsNotMet(int most) {
        Played played = play(most, "mean_shortfall: 0.007");

        assertThat(played.scenarios()).endsWith(most).doesNotHaveDuplicates();
        assertThat(played.result().precision().met()).isFalse();
    }

    private static Played play(int most, String precision) {
        return Played.of(ENGINES, "simulation.scenarios=" + most, "simulation.precision={ " + precision + " }");
    }
}
