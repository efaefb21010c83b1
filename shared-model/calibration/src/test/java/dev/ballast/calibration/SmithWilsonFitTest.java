package dev.ballast.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.YieldCurve;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmithWilsonFitTest {
    private static final YieldCurve CURVE = new YieldCurve(List.of(2.0, 10.0, 30.0), List.of(0.02, 0.04, 0.035));

    @Test
    void itKeepsTheLiquidQuotesAndTendsToTheUltimateRate() {
        YieldCurve extended = SmithWilsonFit.extend(CURVE, new SmithWilson(0.0345, 0.12, 10));

        assertThat(extended.spot(2)).isCloseTo(0.02, within(1e-12));
        assertThat(extended.spot(10)).isCloseTo(0.04, within(1e-12));
        assertThat(price(extended, 140) / price(extended, 141) - 1).isCloseTo(0.0345, within(1e-7));
    }

    private static double price(YieldCurve curve, double term) {
        return Math.exp(curve.logPrice(term));
    }
}
