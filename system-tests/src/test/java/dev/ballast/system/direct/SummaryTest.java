package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.result.Result;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void theSentencesGiveTheResultsOwnFigures() {
        Result result = Examples.direct(Examples.load(Examples.JOINT_STRATEGY));
        Function<String, Double> figure = measure -> Examples.find(result, "equity=0.6 normal_rate=0.14", 15, measure)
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

    private static String words(Result result) {
        return Summary.of(result).replaceAll("\\s+", " ");
    }
}
