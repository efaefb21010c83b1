package dev.ballast.domain.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YieldCurveTest {
    private static final YieldCurve CURVE = new YieldCurve(List.of(2.0, 10.0, 30.0), List.of(0.02, 0.04, 0.035));

    @ParameterizedTest
    @CsvSource({"0.5, 0.02", "3, 0.045", "9, 0.045", "15, 0.0325", "80, 0.0325"})
    void forwardRatesAreFlatBetweenQuotesAndBeyondThem(double term, double forward) {
        assertThat(CURVE.logPrice(term) - CURVE.logPrice(term + 1)).isCloseTo(forward, within(1e-14));
    }

    @Test
    void aLoneQuoteMovesACurveInParallel() {
        YieldCurve moved = CURVE.updatedBy(new YieldCurve(List.of(10.0), List.of(0.05)));

        assertThat(moved.spot(2)).isCloseTo(0.03, within(1e-15));
        assertThat(moved.spot(30)).isCloseTo(0.045, within(1e-15));
    }

    @Test
    void shortQuotesLeaveTheLongForwardRatesAsTheyWere() {
        YieldCurve moved = CURVE.updatedBy(new YieldCurve(List.of(0.25, 2.0), List.of(0.03, 0.03)));

        assertThat(moved.spot(1)).isCloseTo(0.03, within(1e-15));
        assertThat(moved.logPrice(40)).isCloseTo(CURVE.logPrice(40) - 2 * 0.01, within(1e-14));
    }
}
