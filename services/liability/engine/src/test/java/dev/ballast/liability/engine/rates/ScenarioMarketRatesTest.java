package dev.ballast.liability.engine.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioMarketRatesTest {

    @ParameterizedTest
    @CsvSource({"0, 0", "1e-9, 1e-13", "0.05, 1e-13", "-0.2, 1e-13", "0.5, 1e-13", "-1, 1e-10", "1, 1e-10"})
    void aGrowthFactorIsTheExponentialOfItsRate(double rate, double percentage) {
        assertThat(ScenarioMarketRates.toGrowthFactors(new double[] {rate})[0])
                .isCloseTo(Math.exp(rate), withinPercentage(percentage));
    }
}
