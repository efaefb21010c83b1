package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The orderings of Ngwira (2004), and a separate implementation's figures to four combined standard errors. */
class ThesisCaseStudyTest {
    private static final String TILT =
            "fund.investment={ rule: tilt, weights: { equity: $equity, bonds: rest }, asset: equity, against: bonds, review_every: 3, slope: ";
    private static final String DS1 = TILT + "-0.5 }",
            DS2 = TILT + "0.5 }",
            SPREAD_12 = "fund.contributions.spread_years=12";

    @ParameterizedTest
    @MethodSource("dev.ballast.system.published.Ngwira#points")
    void aPointMatchesTheReference(Ngwira.Point point) {
        assertThat(point.estimate().value())
                .isCloseTo(
                        point.reference(),
                        within(4 * Math.hypot(point.estimate().stdError(), point.referenceError())));
    }

    static Stream<Arguments> otherRules() {
        return Stream.of(
                arguments("fund.opening_funding_level=1", 0.056, 0.045),
                arguments("fund.opening_funding_level=0.8", 0.071, 0.116),
                arguments("fund.opening_funding_level=1.2", 0.039, 0.025),
                arguments(SPREAD_12, 0.091, 0.017),
                arguments(DS1, 0.05, 0.043),
                arguments(DS2, 0.07, 0.049));
    }

    @ParameterizedTest
    @MethodSource("otherRules")
    void otherRulesMatchTheReference(String setting, double shortfall, double excess) {
        Sampled ourShortfall = Ngwira.at(0.6, 15, Ngwira.SHORTFALL, setting),
                ourExcess = Ngwira.at(0.6, 15, Ngwira.EXCESS, setting);
        double rounding = 0.0005;

        assertThat(ourShortfall.value())
                .isCloseTo(shortfall, within(rounding + 4 * Math.hypot(ourShortfall.stdError(), 0.001)));
        assertThat(ourExcess.value())
                .isCloseTo(excess, within(rounding + 4 * Math.hypot(ourExcess.stdError(), 0.0002)));
    }

    @Test
    void overOneYearEveryStepIntoEquitiesAddsToTheShortfallOnDefault() {
        assertThat(Ngwira.byEquityWeight(1, Ngwira.DEFAULT)).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void buyingEquitiesAsFundingFallsIsSafestExceptNearNone() {
        assertRising(0.6, 15, Ngwira.SHORTFALL, DS1, "simulation.seed=1", DS2);
        assertRising(0.6, 15, Ngwira.EXCESS, DS1, "simulation.seed=1", DS2);
        assertRising(0, 15, Ngwira.SHORTFALL, DS2, "simulation.seed=1");
    }

    @ParameterizedTest
    @CsvSource({"6, mean_shortfall", "15, mean_shortfall", "6, default_shortfall", "15, default_shortfall"})
    void slowerFundingIsRiskierAsInAppendixF(int year, String measure) {
        assertRising(
                0.6,
                year,
                measure,
                "fund.contributions={ rule: spread, normal_rate: 12%, spread_years: 1 }",
                "simulation.seed=1",
                SPREAD_12);
    }

    @Test
    void lowAndStableInflationActsAsInAppendixE() {
        String standard = "simulation.seed=1",
                steady = "economy.parameters.QSD=0.01548",
                low = "economy.parameters.QMU=0.025",
                both = "economy.parameters={ QMU: 0.025, QSD: 0.01548 }";

        assertRising(0.2, 15, Ngwira.SHORTFALL, steady, standard);
        assertRising(0.2, 15, Ngwira.SHORTFALL, both, low);
        assertRising(0.6, 15, Ngwira.SHORTFALL, both, standard);
        assertRising(0.2, 15, Ngwira.EXCESS, steady, standard, low);
        assertRising(0.6, 15, Ngwira.EXCESS, standard, both, low);
    }

    private static void assertRising(double equity, int year, String measure, String... eachOfOneSetting) {
        assertThat(Stream.of(eachOfOneSetting)
                        .map(setting ->
                                Ngwira.at(equity, year, measure, setting).value())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
