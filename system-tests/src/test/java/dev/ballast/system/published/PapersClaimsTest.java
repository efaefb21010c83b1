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

/** What the papers say that is no single figure: orderings, brackets and identities. */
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

    @ParameterizedTest
    @CsvSource({
        "unfloored 3.75 10, certainty_equivalent_member, 102.30",
        "unfloored 3.75 10, certainty_equivalent_sponsor, 2.63",
        "unfloored 2.25 1, average_risky_share, 0.43",
        "unfloored 2.25 2, average_risky_share, 0.87"
    })
    void schellersInsuredFiguresLieBetweenDiscountingAtCashAndAtBonds(String plan, String measure, double published) {
        assertThat(published)
                .isBetween(Scheller.value(plan + " cash", measure), Scheller.value(plan + " bonds", measure));
    }

    @Test
    void lessParticipationLeavesTheSponsorAtLeastTen() {
        assertThat(Scheller.value("yearly75 2.25 mix", "certainty_equivalent_sponsor"))
                .isGreaterThanOrEqualTo(10);
    }

    /** From a separate implementation. The paper's 86.45 is below the floor. */
    @Test
    void cumulativeSharingKeepsItsFloorByDefault() {
        assertThat(Scheller.value("cumulative 3.75 cash", "certainty_equivalent_member"))
                .isCloseTo(93.41, within(0.1));
        assertThat(Scheller.value("cumulative 3.75 cash", "certainty_equivalent_sponsor"))
                .isCloseTo(-8.35, within(0.35));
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
