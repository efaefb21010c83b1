package dev.ballast.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.fund.Contributions;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpliedGuaranteeTest {
    private static final Contributions.Fixed TEN_OF_100 = new Contributions.Fixed(0.0, Collections.nCopies(10, 100.0));

    @ParameterizedTest
    @ValueSource(doubles = {-0.2, 0.0225, 0.5})
    void itIsTheRateOfTheAnnuityThatAccumulatesToTheTarget(double rate) {
        double target = 100 * (Math.pow(1 + rate, 10) - 1) / rate;

        assertThat(ImpliedGuarantee.of(TEN_OF_100, 10, target)).isCloseTo(rate, within(1e-13));
    }

    @Test
    void aTargetBelowTheLastContributionIsRefused() {
        assertThatThrownBy(() -> ImpliedGuarantee.of(TEN_OF_100, 10, 99))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("No return turns these contributions into this pension");
    }
}
