package dev.ballast.standalone.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.Comparator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The joint-strategy example, beside the figures of Ngwira (2004) and those of a separate implementation.
 *
 * <p>The thesis drew 1,000 scenarios, and most of its figures are read off charts, so they are held to 25% for mean
 * shortfall, 12% for the excess rate and 4% for the average rate. The reference drew 100,000, and is held to four
 * combined standard errors.
 */
class ThesisCaseStudyTest {
    private static final Map<String, Integer> PER_CENT_FROM_THESIS =
            Map.of("mean_shortfall", 25, "excess_contribution_rate", 12, "average_contribution_rate", 4);
    private static final String SHORTFALL = "mean_shortfall", EXCESS = "excess_contribution_rate";

    @ParameterizedTest
    @CsvFileSource(resources = "/ngwira-2004.csv", numLinesToSkip = 1)
    void aPointMatchesTheThesisAndTheReference(
            String section,
            double dividendGrowth,
            double equity,
            double normalRate,
            int year,
            String measure,
            double thesis,
            double reference,
            double referenceError) {
        Figure figure = point(equity, normalRate, "economy.parameters.DMU=" + dividendGrowth)
                .apply(year, measure);

        assertThat(figure.value())
                .as("section %s", section)
                .isCloseTo(thesis, withinPercentage(PER_CENT_FROM_THESIS.get(measure)));
        assertThat(figure.value()).isCloseTo(reference, within(4 * Math.hypot(figure.stdError(), referenceError)));
    }

    @ParameterizedTest
    @CsvSource({
        "fund.opening_funding_level=1, 0.056, 0.045",
        "fund.opening_funding_level=0.8, 0.071, 0.116",
        "fund.opening_funding_level=1.2, 0.039, 0.025",
        "fund.contributions.spread_years=12, 0.091, 0.017"
    })
    void otherOpeningLevelsAndSpreadsMatchTheReference(String setting, double shortfall, double excess) {
        BiFunction<Integer, String, Figure> point = point(0.6, 0.12, setting);
        Figure ourShortfall = point.apply(15, SHORTFALL), ourExcess = point.apply(15, EXCESS);
        double rounding = 0.0005;

        assertThat(ourShortfall.value())
                .isCloseTo(shortfall, within(rounding + 4 * Math.hypot(ourShortfall.stdError(), 0.001)));
        assertThat(ourExcess.value())
                .isCloseTo(excess, within(rounding + 4 * Math.hypot(ourExcess.stdError(), 0.0002)));
    }

    @ParameterizedTest
    @CsvSource({
        "economy.parameters.DMU=0.016, 6, mean_shortfall, 60, 10",
        "economy.parameters.DMU=0.016, 6, excess_contribution_rate, 40, 10",
        "economy.parameters.DMU=0.016, 15, mean_shortfall, 80, 10",
        "economy.parameters.DMU=0.016, 15, excess_contribution_rate, 55, 10",
        "fund.contributions.spread_years=12, 15, mean_shortfall, 60, 15",
        "economy.parameters.DMU=0, 6, mean_shortfall, 50, 10",
        "economy.parameters.DMU=0, 6, excess_contribution_rate, 30, 10"
    })
    void theBestEquityWeightIsWhereTheThesisFoundIt(
            String setting, int year, String measure, int published, int points) {
        assertThat(bestEquityPerCent(year, measure, setting)).isCloseTo(published, within(points));
    }

    @ParameterizedTest
    @CsvSource({"mean_shortfall, 15", "excess_contribution_rate, 10"})
    void besideIndexLinkedBondsLittleEquityIsBest(String measure, int published) {
        assertThat(bestEquityPerCent(
                        6,
                        measure,
                        "economy.parameters.DMU=0",
                        "fund.investment.weights={ equity: $equity, index_linked: rest }"))
                .isCloseTo(published, within(10));
    }

    private static BiFunction<Integer, String, Figure> point(double equity, double normalRate, String setting) {
        Result result = Examples.direct(Examples.load(
                Examples.JOINT_STRATEGY,
                "strategies={ list: [{ name: point, equity: " + equity + ", normal_rate: " + normalRate
                        + " }], focus: [] }",
                setting));
        return (year, measure) -> result.find("point", year, measure).orElseThrow();
    }

    private static int bestEquityPerCent(int year, String measure, String... settings) {
        String[] atTwelvePerCent = Stream.concat(
                        Stream.of(
                                "strategies.grid.normal_rate=",
                                "strategies.focus=",
                                "fund.contributions.normal_rate=0.12"),
                        Stream.of(settings))
                .toArray(String[]::new);
        String best = Examples.direct(Examples.load(Examples.JOINT_STRATEGY, atTwelvePerCent)).figures().stream()
                .filter(figure -> figure.year() == year && figure.measure().equals(measure))
                .min(Comparator.comparingDouble(Figure::value))
                .orElseThrow()
                .strategy();
        return (int) Math.round(100 * Double.parseDouble(best.replace("equity=", "")));
    }
}
