package dev.ballast.system.direct;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.fixtures.Sample;
import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variations, matching and paired differences, through whole runs. */
class ChoosingTest {
    private static final String FEW = "simulation.scenarios=1500";

    @Test
    void aVariationGivesWhatItWouldAsAStudyOfItsOwn() {
        Result together = Examples.direct(Examples.load(Examples.MODEL_RISK, FEW));
        Result alone = Examples.direct(
                Examples.load(Examples.MODEL_RISK, FEW, "variations=", "economy={ model: smith_southall }"));

        assertThat(together.variations().get(2).figures()).isEqualTo(alone.figures());
        assertThat(together.variations().get(2).decisions()).isEqualTo(alone.decisions());
        assertThat(MeasuresCsv.write(together))
                .asString(UTF_8)
                .contains("\nvariation=Smith-Southall equity=0.6,15,mean_shortfall,");
        assertThat(ResultJson.read(ResultJson.write(together))).isEqualTo(together);
    }

    @Test
    void theStrategiesThatStayEfficientAreOnEveryFrontier() {
        Result result = Examples.direct(Examples.load(
                Examples.MODEL_RISK, FEW, "variations=[{ name: poorer, set: { economy.parameters.DMU: 0 } }]"));
        List<String> own = result.decisions().frontier(),
                other = result.variations().get(0).decisions().frontier();

        assertThat(result.robustness().frontier())
                .isNotEmpty()
                .hasSizeLessThan(own.size())
                .containsExactlyInAnyOrderElementsOf(
                        own.stream().filter(other::contains).toList());
        assertThat(result.robustness().regret()).isZero();
    }

    @Test
    void theErrorOfADifferenceIsItsScatterBetweenSeeds() {
        List<Decisions.Difference> differences = IntStream.range(0, 100)
                .mapToObj(seed -> Examples.direct(Examples.load(
                                Examples.MODEL_RISK,
                                "variations=",
                                "simulation={ scenarios: 500, years: 6, seed: " + seed + " }",
                                "report.years=6",
                                "strategies={ grid: { equity: [0.5, 0.6] }, focus: [] }"))
                        .decisions()
                        .differences()
                        .get(0))
                .toList();

        assertThat(differences.stream()
                        .mapToDouble(Decisions.Difference::stdError)
                        .average()
                        .orElseThrow())
                .isCloseTo(
                        Sample.deviation(differences.stream()
                                .mapToDouble(Decisions.Difference::value)
                                .toArray()),
                        withinPercentage(25));
    }

    /** A payment of 1,000 in twenty years, with cash earning just the discount rate. */
    @ParameterizedTest
    @ValueSource(strings = {"recovery_plan, years: 5", "amortization, years: 5", "spread, spread_years: 1"})
    void contributionsPaidAtTheEndOfEachYearStillClearTheDeficitOnTime(String rule, @TempDir Path folder)
            throws IOException {
        Result result = Examples.run(
                Examples.singlePayment(folder),
                "simulation.years=5",
                "economy={ model: normal, inflation: 0, long_yield: 5%, assets: { cash: { mean: 5%, volatility: 0 } } }",
                "scheme.discount=5%",
                "fund.opening_assets=300",
                "fund.contributions_paid=end_of_year",
                "fund.contributions={ rule: " + rule + " }");

        assertThat(Examples.value(result, "", 5, "mean_funding_level")).isCloseTo(1, within(1e-12));
    }

    @Test
    void archInflationSwampsNoMeanOverSixtyYears() {
        Result result = Examples.run(
                Examples.MODEL_RISK,
                "variations=",
                "economy={ model: wilkie, inflation: arch }",
                "simulation={ scenarios: 3000, years: 60 }",
                "report.years=60");

        assertThat(Figures.of(result))
                .filteredOn(figure -> figure.measure().equals("average_contribution_rate"))
                .isNotEmpty()
                .allSatisfy(figure -> assertThat(figure.stdError()).isLessThan(0.03 * figure.value()));
    }

    @Test
    void withRandomDeathsTheFundingLevelHasNoMean() {
        String deaths = "mortality_risk={ random_deaths: true }";

        assertThat(Figures.of(Examples.run(Examples.UK_SCHEME, deaths, "simulation.scenarios=10")))
                .extracting(Figure::measure)
                .contains("funding_level_p50")
                .doesNotContain("mean_funding_level");
        assertThatThrownBy(() -> Examples.load(Examples.UK_SCHEME, deaths, "decisions.measures=mean_funding_level"))
                .hasMessageContaining("has no mean");
    }

    @Test
    void theSummarySaysWhenStrategiesTieAndWhatEachVariationChooses() {
        Result result = Examples.run(
                Examples.MODEL_RISK,
                FEW,
                "simulation.years=2",
                "report.years=2",
                "decisions={ measures: ruin_probability, choose: [{ name: Safest, best: mean_shortfall }] }");

        assertThat(Summary.of(result).replaceAll("\\s+", " "))
                .contains(
                        "cannot be told apart",
                        "Safest: The study: "
                                + result.decisions().choices().get(0).strategy(),
                        "Smith-Southall: "
                                + result.variations()
                                        .get(2)
                                        .decisions()
                                        .choices()
                                        .get(0)
                                        .strategy());
    }

    static Stream<Arguments> matchedSchemes() {
        return Stream.of(
                arguments(Examples.CASH_FLOWS, "scheme.payments.timing=mid_year"),
                arguments(Examples.CASH_FLOWS, "scheme.payments.timing=end_of_year"),
                arguments(Examples.UK_SCHEME, "mortality_risk={ random_deaths: true, lee: { walk: 2% } }"));
    }

    @ParameterizedTest
    @MethodSource("matchedSchemes")
    void aFundThatHasSwitchedToMatchingStaysFullyFunded(Path study, String setting) {
        Result result = Examples.direct(
                Examples.load(
                        study,
                        setting,
                        "simulation.scenarios=20",
                        "strategies=",
                        "fund={ opening_funding_level: 1, contributions: { rule: fixed }, investment: { rule: switch_to_matching, weights: { equity: 1 } } }"));

        assertThat(result.strategies().get(0).samplePaths().stream().flatMap(List::stream))
                .hasSizeGreaterThan(300)
                .allSatisfy(level -> assertThat(level).isCloseTo(1, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sponsor-default | the efficient equity lies between the best for default shortfall and the best for mean shortfall
            model-risk      | No strategy is efficient under all of them. The nearest is equity=0.4
            diversification | the efficient choice is Yale
            """)
    void anExamplesSummaryStatesTheEfficientChoices(String example, String words) {
        assertThat(Invocation.of("run", Checkout.file("examples/" + example + "/study.yaml"), "--direct")
                        .succeeded()
                        .words())
                .contains(words);
    }
}
