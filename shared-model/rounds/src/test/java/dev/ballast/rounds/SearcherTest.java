package dev.ballast.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.search.Found;
import dev.ballast.domain.study.Strategy;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Risk is a bowl with its bottom at 30% in equities and a normal rate of 20%. Cost is the normal rate, unless a test says otherwise. */
class SearcherTest {
    private static final String BOUNDED = "best: mean_shortfall, at_most: { average_contribution_rate: 15% }";

    /** A standard error of 0.005 on a search's 4,096 scenarios. */
    private static final double DEVIATION = 0.32;

    @Test
    void itFindsTheBottomOfABowl() {
        Found found = search("best: mean_shortfall").result().search();

        assertAnswer(found, 0.3, 0.2);
        assertThat(found.feasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.15", "2, 0.14"})
    void aBoundHoldsTheAnswerBackByItsMarginOfStandardErrors(int margin, double normalRate) {
        Found found = search(BOUNDED + ", margin: " + margin).result().search();

        assertAnswer(found, 0.3, normalRate);
        assertThat(found.answers().get(0).breaches()).isEmpty();
    }

    /** By Lagrange, equity falls ten times as far as the normal rate, whose side of the bowl is ten times as steep. */
    @Test
    void aLimitOnASumGivesTheBestPointAlongIt() {
        assertAnswer(
                search("best: mean_shortfall, sums: [{ of: [equity, normal_rate], at_most: 0.39 }]")
                        .result()
                        .search(),
                0.2,
                0.19);
    }

    @Test
    void whenNothingMeetsABoundTheAnswerIsTheNearest() {
        Found found = search("best: mean_shortfall, at_least: { average_contribution_rate: 40% }, rounds: 10")
                .result()
                .search();

        assertThat(found.feasible()).isFalse();
        assertThat(found.answers()).singleElement().satisfies(answer -> {
            assertThat(answer.values()).containsEntry("normal_rate", 0.32);
            assertThat(answer.breaches()).hasSize(1);
        });
    }

    /**
     * The efficient points of two bowls of one shape are the line between their bottoms, along which each objective runs
     * from 0 to 0.16. Only the ends are sure to be aimed at. The others are held to 2% of that range.
     */
    @Test
    void twoObjectivesGiveAnswersSpreadAlongTheirFrontier() {
        List<Found.Answer> answers = search(
                        bowlAt(0.7), "best: [mean_shortfall, average_contribution_rate], rounds: 15")
                .result()
                .search()
                .answers();

        assertThat(answers.stream()
                        .mapToDouble(answer -> answer.values().get("equity"))
                        .toArray())
                .containsExactly(new double[] {0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7}, within(0.02));
        assertThat(answers)
                .allSatisfy(answer -> assertThat(10 * Math.pow(answer.values().get("normal_rate") - 0.2, 2))
                        .isLessThan(0.02 * 0.16));
        assertThat(answers.get(0).values()).isEqualTo(Map.of("equity", 0.3, "normal_rate", 0.2));
        assertThat(answers.get(8).values()).isEqualTo(Map.of("equity", 0.7, "normal_rate", 0.2));
    }

    @Test
    void candidatesShareScenariosThatTheAnswerIsNotScoredOn() {
        Played played = search(BOUNDED + ", rounds: 3");
        List<Long> seeds = played.rounds().stream()
                .map(round -> round.model().simulation().seed())
                .toList();

        assertThat(played.scenarios()).containsExactly(4096, 4096, 4096, 10_000);
        assertThat(seeds.subList(0, 3)).containsOnly(seeds.get(0)).doesNotContain(7L);
        assertThat(seeds).endsWith(7L);
        assertThat(played.result().search().settled()).isFalse();
    }

    @Test
    void noCandidateIsTriedTwice() {
        Played played = search(BOUNDED + ", rounds: 12");

        assertThat(played.rounds().subList(0, 12).stream()
                        .flatMap(round -> round.strategies().stream())
                        .map(Strategy::name))
                .doesNotHaveDuplicates()
                .hasSize(played.result().search().candidates());
    }

    @Test
    void askingAgainFromAnyPointGivesTheSameRound() {
        Played played = search(BOUNDED + ", rounds: 4");

        for (int done = played.rounds().size() - 1; done >= 0; done--) {
            assertThat(Rounds.next(played.study(), played.results().subList(0, done)))
                    .isEqualTo(new Rounds.Another(played.rounds().get(done)));
        }
    }

    /** To within two of each variable's steps. */
    private static void assertAnswer(Found found, double equity, double normalRate) {
        assertThat(found.answers()).singleElement().satisfies(answer -> {
            assertThat(answer.values().get("equity")).isCloseTo(equity, within(0.002));
            assertThat(answer.values().get("normal_rate")).isCloseTo(normalRate, within(0.0002));
        });
    }

    private static Played search(String terms) {
        return search(SearcherTest::normalRate, terms);
    }

    private static Played search(ToDoubleFunction<Strategy> cost, String terms) {
        return Played.of(
                new MadeUpResults(
                        Map.of(Measure.MEAN_SHORTFALL, bowlAt(0.3), Measure.AVERAGE_CONTRIBUTION_RATE, cost),
                        DEVIATION),
                "simulation={ scenarios: 10000, years: 15, seed: 7 }",
                "strategies=",
                "search={ variables: { equity: { from: 0, to: 1 }, normal_rate: { from: 0, to: 0.32 } }, " + terms
                        + " }");
    }

    private static ToDoubleFunction<Strategy> bowlAt(double equity) {
        return strategy ->
                Math.pow(strategy.fund().investment().mix().weights().getOrDefault("equity", 0.0) - equity, 2)
                        + 10 * Math.pow(normalRate(strategy) - 0.2, 2);
    }

    private static double normalRate(Strategy strategy) {
        return ((Contributions.Spread) strategy.fund().contributions()).normalRate();
    }
}
