package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.result.Result;
import dev.ballast.domain.search.Found;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.stored.figures.Figure;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Searches of the thesis's two variables, held against its grid, which is scored in the same result on the same fresh scenarios. */
class SearchTest {

    private static final String COST = "average_contribution_rate", RISK = "mean_shortfall", ANSWER = "Search answer";
    private static final int YEAR = 15;

    @Test
    void itFindsTheGridsOptimumWithinNoise() {
        Result result = search("best: " + RISK + ", at_most: { " + COST + ": 16% }, margin: 0");
        Figure answer = figure(result, ANSWER, RISK), cost = figure(result, ANSWER, COST);
        double best = grid(result)
                .filter(name -> figure(result, name, COST).value() <= 0.16)
                .mapToDouble(name -> figure(result, name, RISK).value())
                .min()
                .orElseThrow();

        assertThat(answer.value()).isLessThan(best + 2 * answer.stdError());
        assertThat(cost.value()).isLessThan(0.16 + 3 * cost.stdError());
        assertThat(result.search().feasible()).isTrue();
    }

    @Test
    void theFiguresAreThoseOfTheAnswerOnTheStudysOwnScenarios() {
        Result result = search("best: " + RISK + ", at_most: { " + COST + ": 16% }, rounds: 3");
        Map<String, Double> values = result.search().answers().get(0).values();

        Result listed = Examples.run(
                Examples.JOINT_STRATEGY,
                "strategies={ list: [{ name: it, equity: %s, normal_rate: %s }] }"
                        .formatted(values.get("equity"), values.get("normal_rate")));

        assertThat(figure(result, ANSWER, RISK).value())
                .isEqualTo(figure(listed, "it", RISK).value());
        assertThat(result.search().rounds()).isEqualTo(3);
        assertThat(result.search().settled()).isFalse();
    }

    @Test
    void twoObjectivesGiveAFrontierThatNoPointOfTheGridClearlyBetters() {
        Result result = search("best: [" + COST + ", " + RISK + "], rounds: 12");
        List<String> frontier =
                result.search().answers().stream().map(Found.Answer::strategy).toList();

        assertThat(frontier)
                .hasSizeGreaterThan(6)
                .allSatisfy(answer -> assertThat(grid(result))
                        .noneMatch(name ->
                                clearlyLess(result, name, answer, COST) && clearlyLess(result, name, answer, RISK)));
        for (String measure : List.of(COST, RISK)) {
            assertThat(frontier)
                    .as("the end at the least " + measure)
                    .anyMatch(answer -> grid(result).noneMatch(name -> clearlyLess(result, name, answer, measure)));
        }
    }

    @Test
    void aStudyWithNoStrategiesIsComparedWithTheMiddleOfItsRanges() {
        Result result = Examples.run(
                Examples.JOINT_STRATEGY,
                "strategies=",
                "fund.opening_funding_level=80%",
                "fund.contributions={ rule: fixed, normal_rate: $normal_rate }",
                "report.years=[12]",
                Examples.jointSearch("best: " + COST + ", at_least: { full_funding_probability: 90% }, rounds: 8"));

        assertThat(result.strategies())
                .extracting(Result.Choice::name)
                .containsExactly(ANSWER, "The middle of the ranges");
        assertThat(Examples.value(result, ANSWER, 12, "full_funding_probability"))
                .isBetween(0.9, 0.93);
    }

    @Test
    void whenNothingMeetsTheBoundsItSaysSoAndGivesTheNearest() {
        Result result = search("best: " + COST + ", at_most: { " + RISK + ": 0.01% }, rounds: 10");

        assertThat(result.search().feasible()).isFalse();
        assertThat(result.search().answers().get(0).breaches()).hasSize(1);
        assertThat(grid(result)).noneMatch(name -> clearlyLess(result, name, ANSWER, RISK));
        assertThat(Summary.of(result))
                .containsIgnoringWhitespaces("Nothing that it tried meets that, so its answer is the nearest.");
    }

    @Test
    void theExampleBettersAllSevenOfThePapersAllocationsWithinItsLimits() {
        Result result = Examples.run(Examples.STRATEGY_SEARCH);
        Found.Answer answer = result.search().answers().get(0);

        assertThat(answer.breaches()).isEmpty();
        assertThat(Stream.of("property", "market_neutral", "macro")
                        .mapToDouble(answer.values()::get)
                        .sum())
                .isLessThan(0.3 + 1e-12);
        assertThat(result.strategies()).hasSize(8);
        assertThat(result.decisions().frontier()).containsExactly(ANSWER);
    }

    private static Result search(String terms) {
        return Examples.run(Examples.JOINT_STRATEGY, Examples.jointSearch(terms));
    }

    private static Stream<String> grid(Result result) {
        return result.strategies().stream().map(Result.Choice::name).filter(name -> !name.startsWith(ANSWER));
    }

    private static boolean clearlyLess(Result result, String strategy, String than, String measure) {
        Figure other = figure(result, than, measure);
        return figure(result, strategy, measure).value() < other.value() - 2 * other.stdError();
    }

    private static Figure figure(Result result, String strategy, String measure) {
        return Examples.find(result, strategy, YEAR, measure).orElseThrow();
    }
}
