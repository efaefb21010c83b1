package dev.ballast.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExchangeOptionTest {
    @ParameterizedTest
    @CsvSource({"100, 100, 0.2", "80, 100, 0.5", "150, 100, 1.5"})
    void eachOptionIsItsPayoffIntegratedOverALognormalRatio(double assets, double liability, double deviation) {
        ExchangeOption option = new ExchangeOption(assets, liability, deviation);
        double call = 0, put = 0, insolvent = 0, step = 1e-4;
        for (double z = -10; z < 12; z += step) {
            double surplus = assets * Math.exp(deviation * z - deviation * deviation / 2) - liability,
                    weight = step * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            call += weight * Math.max(0, surplus);
            put += weight * Math.max(0, -surplus);
            insolvent += surplus < 0 ? weight : 0;
        }

        assertThat(option.call()).isCloseTo(call, within(1e-6));
        assertThat(option.put()).isCloseTo(put, within(1e-6));
        assertThat(option.insolvencyProbability()).isCloseTo(insolvent, within(1e-4));
        assertThat(option.expectedDeficit()).isCloseTo(put / insolvent, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({"80, 0, 20", "120, 20, 0", "100, 0, 0"})
    void withNoRiskEachIsWhatItWouldPayNow(double assets, double call, double put) {
        assertThat(new ExchangeOption(assets, 100, 0))
                .extracting(ExchangeOption::call, ExchangeOption::put)
                .containsExactly(call, put);
    }
}
