package dev.ballast.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "6.7511e10, 67511000000",
        "1e-7, 0.0000001",
        "-0.0, 0",
        "4.818528776384321, 4.81852877638"
    })
    void numbersHaveTwelveDigitsAndNoExponent(double value, String text) {
        assertThat(Decimals.plain(value)).isEqualTo(text);
    }
}
