package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the papers say that is no single figure: orderings, bounds and identities. */
class PapersClaimsTest {
    static Stream<Arguments> openingShares() {
        return Stream.of(
                arguments(Boulier.JAPAN, 1.70, 2.67),
                arguments(Boulier.USA, 1.96, 3.31),
                arguments(Boulier.FRANCE, 0.93, 1.50));
    }

    /** The shares are from a separate implementation. */
    @ParameterizedTest
    @MethodSource("openingShares")
    void everyOneOfBouliersFundsButTheRicherFrenchOneStartsByBorrowing(double[] country, double first, double second) {
        assertThat(Examples.value(Boulier.opening(country, 1.5), "", 0, "control.risky_share"))
                .isCloseTo(first, within(0.005));
        assertThat(Examples.value(Boulier.opening(country, 1.1), "", 0, "control.risky_share"))
                .isCloseTo(second, within(0.005));
    }

    @Test
    void overAmericanHistoryTheRicherFundFollowsEquationFourYearByYear() {
        Result result = Boulier.replayed();
        History history = (History) Examples.load(
                        Examples.OPTIMAL_CONTROL,
                        "economy={ model: history, from: 1970, to: 1993, file: '"
                                + Checkout.publishedData("history/histretSP.xls") + "' }")
                .study()
                .model()
                .economy();
        double liability = 100 * -Math.expm1(-30 * 0.089) / 0.089, fund = 1.5 * liability;

        for (int year = 0; year < 24; year++) {
            double size = Math.exp(0.059 * year), lacking = Math.max(0, 100 * size / 0.03 - fund);
            double stocks = history.columns().get("equity").get(year + history.lostYears()),
                    bills = history.columns().get("cash").get(year + history.lostYears());
            double left =
                    fund + (0.089 - Math.pow(0.043 / 0.157, 2)) * lacking - 100 * size * -Math.expm1(-0.03) / 0.03;
            fund = Math.max(0, left * (1 + bills) + 0.043 / Math.pow(0.157, 2) * lacking * (stocks - bills));

            assertThat(result.strategies().get(0).samplePaths().get(0).get(year + 1))
                    .isCloseTo(fund / liability / Math.exp(0.059 * (year + 1)), within(1e-9));
        }
    }

    @Test
    void theClosedFormCanRuinAFundAndTheSolventPolicyHereNeverDoes() {
        Result result = Examples.run(Examples.OPTIMAL_CONTROL);

        assertThat(Examples.value(result, "PF2", 24, "ruin_probability"))
                .isGreaterThan(Examples.value(result, "PF1", 24, "ruin_probability"))
                .isGreaterThan(0.1);
        assertThat(Examples.value(result, "PF2 solvent", 24, "ruin_probability"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate: 5%, premium: 6%, volatility: 15%, growth: 1% | There is no optimal policy",
                "rate: 5%, premium: 1%, volatility: 15% | no fund is ever enough"
            })
    void boulierIsRefusedWhereHisConditionsFail(String parameters, String reason) {
        assertThatThrownBy(() -> Examples.load(
                        Examples.OPTIMAL_CONTROL,
                        "strategies=",
                        "fund={ opening_funding_level: 1, investment: { rule: boulier, risky: equity, safe: cash, "
                                + parameters + " } }"))
                .hasMessageContaining(reason);
    }

    /** The two differ by about the paper's sampling error, so their figures alone would not tell them apart. */
    @ParameterizedTest
    @ValueSource(strings = {"certainty_equivalent_member", "certainty_equivalent_sponsor"})
    void insuranceWithAHighMultiplierFallsShortOfHoldingOnlyTheMarket(String measure) {
        assertThat(Scheller.estimate("unfloored 2.25 10 bonds", measure).value())
                .isLessThan(Scheller.estimate("unfloored 2.25 market", measure).value());
    }

    @Test
    void lessParticipationLeavesTheSponsorAtLeastTen() {
        assertThat(Scheller.estimate("yearly75 2.25 mix", "certainty_equivalent_sponsor")
                        .value())
                .isGreaterThanOrEqualTo(10);
    }

    @Test
    void blakesInsolvencyStaysAboveAHalfAtTheLevelRateAndFallsSlowlyAtTenPerCent() {
        Blake blake = Blake.of(false);

        assertThat(IntStream.range(1, 40).mapToObj(year -> blake.plan("level", year, "insolvency_probability")))
                .allMatch(chance -> chance > 0.5);
        assertThat(IntStream.of(1, 20, 30)
                        .mapToDouble(year -> blake.plan("most", year, "insolvency_probability"))
                        .toArray())
                .containsExactly(new double[] {0.804, 0.354, 0.043}, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.", "many_members."})
    void theCallLessThePutIsTheSurplusInEveryYear(String scheme) {
        Result result = Examples.run(Examples.PENSION_OPTIONS, "simulation.scenarios=2");

        for (int year = 1; year <= 40; year++) {
            assertThat(Examples.value(result, "DB at 5.5%", year, scheme + "call")
                            - Examples.value(result, "DB at 5.5%", year, scheme + "put"))
                    .isPositive()
                    .isCloseTo(
                            Examples.value(result, "DB at 5.5%", year, scheme + "assets")
                                    - Examples.value(result, "DB at 5.5%", year, scheme + "liability"),
                            within(1e-6));
        }
    }
}
