package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.result.Result;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    @Test
    void theSentencesGiveTheResultsOwnFigures() {
        Result result = Examples.direct(Examples.load(Examples.JOINT_STRATEGY));
        Function<String, Double> figure = measure -> result.find("equity=0.6 normal_rate=0.14", 15, measure)
                .orElseThrow()
                .value();

        assertThat(words(result))
                .contains(
                        "worth 4.82 times today's payroll",
                        String.format(
                                Locale.ROOT,
                                "The chance of a deficit after 15 years is %.0f%%.",
                                100 * figure.apply("shortfall_probability")),
                        String.format(
                                Locale.ROOT,
                                "worst 5%% of scenarios the deficit then averages %.2f times",
                                figure.apply("deficit_conditional_tail_expectation")),
                        String.format(
                                Locale.ROOT,
                                "Contributions average %.1f%% of payroll.",
                                100 * figure.apply("average_contribution_rate")));
        assertThat(Summary.of(result).lines()).hasSizeLessThan(50).allMatch(line -> line.length() <= 90);
    }

    @Test
    void aSchemeThatEndsWithinTheHorizonIsSaidToBePaid() {
        Result result = Examples.direct(
                Examples.load(Examples.CASH_FLOWS, "simulation={ scenarios: 200, years: 80 }", "report="));

        assertThat(words(result))
                .contains(
                        "At 31 March 2026",
                        "The fund holds £330m",
                        "By year 80 every benefit has been paid.",
                        "The fund runs out in")
                .doesNotContain("NaN", "Infinity", "payroll");
    }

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

    private static String words(Result result) {
        return Summary.of(result).replaceAll("\\s+", " ");
    }
}
