package dev.ballast.liability.engine.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.InflationVolatility;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncreaseModelTest {

    /** Worked out apart from Ballast, at a volatility of 1.5%, to four places of a per cent. */
    @ParameterizedTest
    @CsvSource({
        "2, 2.5, 1.6720",
        "2, 3, 1.8273",
        "2, 5, 2.0503",
        "3, 2.5, 2.1170",
        "3, 3, 2.3976",
        "3, 5, 2.9402",
        "4, 2.5, 2.3652",
        "4, 3, 2.7586",
        "4, 5, 3.7537"
    })
    void aLimitedIncreaseIsBlacks(double inflation, double cap, double increase) {
        ExpectedIncrease expected = new IncreaseModel(InflationVolatility.flat(0.015))
                .of(new Increases(Increases.Index.RPI, 0, cap / 100), 0);

        assertThat(100 * (expected.growth(1 + inflation / 100) - 1)).isCloseTo(increase, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.0001, 0, 0.05", "0.015, -Infinity, 0.025", "0.015, 0.03, Infinity", "0.1, 0, 0.05"})
    void itIsTheMeanIncreaseOverLognormalInflationNearALimitAndFarFromIt(double volatility, double floor, double cap) {
        Increases rule = new Increases(Increases.Index.CPI, floor, cap);
        ExpectedIncrease expected = new IncreaseModel(InflationVolatility.flat(volatility)).of(rule, 7);

        for (double forward : new double[] {0.5, 0.9, 0.9999, 1.0, 1.024, 1.03, 1.05, 1.14, 2.5}) {
            double mean = 0, step = 1e-3;
            for (double z = -8; z < 8; z += step) {
                mean += step
                        * Math.exp(-z * z / 2)
                        / Math.sqrt(2 * Math.PI)
                        * rule.growth(forward * Math.exp(volatility * (z - volatility / 2)));
            }
            double h = volatility / 1000;
            assertThat(expected.growth(forward)).isCloseTo(mean, within(2e-8));
            assertThat(expected.slope(forward))
                    .isCloseTo((expected.growth(forward + h) - expected.growth(forward - h)) / (2 * h), within(1e-5));
        }
    }
}
