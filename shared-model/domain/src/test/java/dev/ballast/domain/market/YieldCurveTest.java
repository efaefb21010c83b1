package dev.ballast.domain.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YieldCurveTest {
    private static final YieldCurve CURVE = new YieldCurve(List.of(2.0, 10.0, 30.0), List.of(0.02, 0.04, 0.035));

    @ParameterizedTest
    @CsvSource({"0.5, 0.02", "3, 0.045", "9, 0.045", "15, 0.0325", "80, 0.0325"})
    void forwardRatesAreFlatBetweenQuotesAndBeyondThem(double term, double forward) {
        assertThat(CURVE.logPrice(term) - CURVE.logPrice(term + 1)).isCloseTo(forward, within(1e-14));
    }

    @Test
    void eachCompoundingGivesItsOwnPrice() {
        SortedMap<Double, Double> quote = new TreeMap<>(Map.of(10.0, 0.05));

        assertThat(price(Compounding.CONTINUOUS.curve(quote), 10)).isCloseTo(Math.exp(-0.5), within(1e-15));
        assertThat(price(Compounding.ANNUAL.curve(quote), 10)).isCloseTo(Math.pow(1.05, -10), within(1e-15));
        assertThat(price(Compounding.SEMIANNUAL.curve(quote), 10)).isCloseTo(Math.pow(1.025, -20), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.045})
    void aBootstrappedCurvePricesEveryBondAtPar(double shift) {
        SortedMap<Double, Double> yields =
                new TreeMap<>(Map.of(0.25, 0.044, 1.0, 0.047, 2.0, 0.044, 7.0, 0.039, 30.0, 0.04));
        yields.replaceAll((term, coupon) -> coupon + shift);
        YieldCurve curve = Compounding.PAR.curve(yields);

        assertThat(price(curve, 0.25) * (1 + yields.get(0.25) / 4)).isCloseTo(1, within(1e-12));
        yields.tailMap(1.0)
                .forEach((term, coupon) -> assertThat(price(curve, term)
                                + IntStream.rangeClosed(1, (int) (2 * term))
                                        .mapToDouble(half -> coupon / 2 * price(curve, half / 2.0))
                                        .sum())
                        .isCloseTo(1, within(1e-12)));
    }

    @Test
    void smithWilsonKeepsTheLiquidQuotesAndTendsToTheUltimateRate() {
        YieldCurve extended = new SmithWilson(0.0345, 0.12, 10).extend(CURVE);

        assertThat(extended.spot(2)).isCloseTo(0.02, within(1e-12));
        assertThat(extended.spot(10)).isCloseTo(0.04, within(1e-12));
        assertThat(price(extended, 140) / price(extended, 141) - 1).isCloseTo(0.0345, within(1e-7));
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

    private static double price(YieldCurve curve, double term) {
        return Math.exp(curve.logPrice(term));
    }
}
