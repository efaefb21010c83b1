package dev.ballast.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "67511234567, GBP, 5, £67.511bn",
        "999960, USD, 3, $1m",
        "-1250, EUR, 3, -€1.25k",
        "54923.6, GBP, 5, '£54,924'",
        "12, CHF, 3, CHF 12",
        "0, , 3, 0"
    })
    void moneyIsRoundedAsAReaderWould(double amount, String currency, int digits, String text) {
        assertThat(Rounding.money(amount, currency, digits)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.0001, under 1%", "0.174, 17%", "0.9999, over 99%", "1, 100%"})
    void aChanceIsNeverRoundedToACertainty(double probability, String text) {
        assertThat(Rounding.chance(probability)).isEqualTo(text);
    }
}
