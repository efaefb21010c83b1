package dev.ballast.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.YieldCurve;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZeroCurvesTest {
    @Test
    void eachCompoundingGivesItsOwnPrice() {
        SortedMap<Double, Double> quote = new TreeMap<>(Map.of(10.0, 0.05));

        assertThat(price(ZeroCurves.of(Compounding.CONTINUOUS, quote), 10)).isCloseTo(Math.exp(-0.5), within(1e-15));
        assertThat(price(ZeroCurves.of(Compounding.ANNUAL, quote), 10)).isCloseTo(Math.pow(1.05, -10), within(1e-15));
        assertThat(price(ZeroCurves.of(Compounding.SEMIANNUAL, quote), 10))
                .isCloseTo(Math.pow(1.025, -20), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.045})
    void aBootstrappedCurvePricesEveryBondAtPar(double shift) {
        SortedMap<Double, Double> yields =
                new TreeMap<>(Map.of(0.25, 0.044, 1.0, 0.047, 2.0, 0.044, 7.0, 0.039, 30.0, 0.04));
        yields.replaceAll((term, coupon) -> coupon + shift);
        YieldCurve curve = ZeroCurves.of(Compounding.PAR, yields);

        assertThat(price(curve, 0.25) * (1 + yields.get(0.25) / 4)).isCloseTo(1, within(1e-12));
        yields.tailMap(1.0)
                .forEach((term, coupon) -> assertThat(price(curve, term)
                                + IntStream.rangeClosed(1, (int) (2 * term))
                                        .mapToDouble(half -> coupon / 2 * price(curve, half / 2.0))
                                        .sum())
                        .isCloseTo(1, within(1e-12)));
    }

    private static double price(YieldCurve curve, double term) {
        return Math.exp(curve.logPrice(term));
    }
}
