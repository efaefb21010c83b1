package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.result.Result;
import dev.ballast.report.summary.ResultStory;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryTest {
    @TempDir
    Path folder;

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

    @Test
    void theSponsorsGuaranteeIsExportedButNotToldUnlessAskedFor() throws IOException {
        Result result = deficitClearedAtOnce();

        assertThat(words(result)).doesNotContainIgnoringCase("guarantee");
        assertThat(new ResultStory(result).chapters().toString()).doesNotContainIgnoringCase("guarantee");
        assertThat(Examples.value(result, "", 1, "put_by_formula"))
                .isCloseTo(1000 * Math.exp(-0.8) - 400, within(0.01));
    }

    /** The payment is worth 449.3, against assets of 400. */
    @ParameterizedTest
    @ValueSource(strings = {"report.sponsor_options=true", "report.measures=put_by_deflators"})
    void aGuaranteeThatIsAskedForComesWithWhatItLeavesOut(String request) throws IOException {
        Result result = ResultJson.read(ResultJson.write(deficitClearedAtOnce(request)));

        assertThat(words(result))
                .contains(
                        "By formula, the sponsor's guarantee is worth $49.3 today, when the deficit is $49.3",
                        "By deflators they are worth $0 and $0.",
                        "The formula leaves out every contribution and benefit payment");
        assertThat(new ResultStory(result).chapters().toString()).contains("The formula leaves out");
    }

    @Test
    void anEconomyWithoutDeflatorsGivesTheFormulaAloneWithItsLimits() {
        Result result = Examples.run(
                Examples.CASH_FLOWS, "simulation={ scenarios: 200, years: 40 }", "report={ sponsor_options: true }");

        assertThat(words(result))
                .contains("can be nil for a fund that will run out")
                .doesNotContain("deflators");
    }

    @Test
    void aStrategyIsSaidToBeBetteredOnlyOnTheMeasuresThatWereJudged() {
        Result result = Examples.run(Examples.JOINT_STRATEGY, "simulation.scenarios=200");

        assertThat(words(result))
                .contains("do no better than one of those on average contribution rate or mean shortfall.");
        assertThat(String.join(" ", new ResultStory(result).lead()))
                .contains("efficient, judged by average contribution rate and mean shortfall at year 15.");
    }

    @Test
    void aHedgeThatNoRiseExhaustsIsNotGivenOneThatDoes() throws IOException {
        Result result = Examples.run(
                Examples.singlePayment(folder),
                "fund={ opening_funding_level: 1, investment: { rule: liability_hedge, rates: 1, inflation: 0, leverage: 1, weights: { cash: 1 } } }");

        assertThat(words(result)).contains("Rise in yields that exhausts collateral over 25%");
    }

    private Result deficitClearedAtOnce(String... settings) throws IOException {
        Stream<String> cleared = Stream.of(
                "economy.risk_premia=false",
                "fund.contributions={ rule: recovery_plan, years: 1 }",
                "fund.investment.weights={ matching: 1 }");
        return Examples.run(
                Examples.singlePayment(folder),
                Stream.concat(cleared, Stream.of(settings)).toArray(String[]::new));
    }

    private static String words(Result result) {
        return Summary.of(result).replaceAll("\\s+", " ");
    }
}
