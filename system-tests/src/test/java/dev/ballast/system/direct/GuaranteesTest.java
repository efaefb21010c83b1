package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import dev.ballast.stored.figures.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Savings accounts, portfolio insurance and the sponsor's options, through whole runs. */
class GuaranteesTest {
    private static final String MEMBER = "certainty_equivalent_member", SPONSOR = "certainty_equivalent_sponsor";

    /** One contribution for one year, wholly shared, so the member's stake is normal. */
    @Test
    void aNormalStakeHasItsClosedFormsHoweverLargeItIsBesideTheTolerance() {
        Result result = Examples.run(
                Examples.GUARANTEE,
                "variations=",
                "strategies=",
                "simulation={ scenarios: 40000, years: 1 }",
                "scheme.member_risk_tolerance=1000",
                "economy={ model: normal, inflation: 0, long_yield: 0, assets: { equity: { mean: 5%, volatility: 0.1% } } }",
                "fund={ contributions: { rule: fixed, amount: 1e6 }, sharing: { rule: cumulative, guarantee: 5%, participation: 1, floored: false }, investment: { rule: constant_mix, weights: { equity: 1 } } }");

        Map.of(
                        MEMBER,
                        1.05e6 - 1000.0 * 1000 / (2 * 1000),
                        "deviation_member",
                        1000.0,
                        "skewness_member",
                        0.0,
                        "kurtosis_member",
                        3.0)
                .forEach((measure, exact) -> {
                    Figure figure = Examples.find(result, "", 1, measure).orElseThrow();
                    assertThat(figure.value()).as(measure).isCloseTo(exact, within(4 * figure.stdError()));
                });
        assertThat(Examples.find(result, "", 1, "skewness_member").orElseThrow().stdError())
                .isCloseTo(Math.sqrt(6.0 / 40000), withinPercentage(10));
        assertThat(Examples.find(result, "", 1, "kurtosis_member").orElseThrow().stdError())
                .isCloseTo(Math.sqrt(24.0 / 40000), withinPercentage(20));
    }

    @Test
    void theMembersBestRuleAllowsForTheSponsorsResponseAndMinimum() {
        Result result = Examples.run(
                Examples.GUARANTEE,
                "variations=",
                "simulation.scenarios=500",
                "strategies={ grid: { guarantee: [0.0225, 0.03], participation: [0.6, 0.9], market: [0, 0.3, 1] } }");
        List<String> responses = Stream.of("0.0225", "0.03")
                .flatMap(guarantee -> Stream.of("0.6", "0.9")
                        .map(share -> Stream.of("0", "0.3", "1")
                                .map(market ->
                                        "guarantee=" + guarantee + " participation=" + share + " market=" + market)
                                .max(Comparator.comparingDouble(name -> Examples.value(result, name, 40, SPONSOR)))
                                .orElseThrow()))
                .toList();
        List<String> acceptable = responses.stream()
                .filter(name -> Examples.value(result, name, 40, SPONSOR) >= 10)
                .toList();

        assertThat(result.decisions().bargain().responses())
                .extracting(Bargain.Response::strategy)
                .isEqualTo(responses);
        assertThat(acceptable).hasSize(2);
        assertThat(result.decisions().bargain().chosen().strategy())
                .isEqualTo(Collections.max(
                        acceptable, Comparator.comparingDouble(name -> Examples.value(result, name, 40, MEMBER))));
    }

    @Test
    void aJoinerGetsThePensionTheFundOrTheGreater() {
        Result result = Examples.run(Examples.PENSION_OPTIONS, "simulation.scenarios=500");
        double pension = Examples.value(result, "", 0, "liability_at_retirement"),
                fund = Examples.value(result, "DC", 40, "mean_fund");

        assertThat(Examples.value(result, "DB", 40, "mean_member")).isCloseTo(pension, withinPercentage(1e-6));
        assertThat(Examples.value(result, "DC", 40, "mean_member")).isCloseTo(fund, withinPercentage(1e-6));
        assertThat(Examples.value(result, "TMP", 40, "mean_member"))
                .isCloseTo(fund + Examples.value(result, "DB", 40, "credit_exposure"), withinPercentage(1e-6));
    }

    /** Equities gain a fifth or so every year, and nothing else moves. */
    @Test
    void insuranceMultipliesTheCushionOverAFundingFloor(@TempDir Path folder) throws IOException {
        Result result = Examples.run(
                Examples.singlePayment(folder),
                "simulation.years=3",
                "scheme.discount=0",
                "fund.opening_assets=850",
                "report.measures=risky_share",
                "economy={ model: normal, inflation: 0, long_yield: 0, assets: { equity: { mean: 20%, volatility: 0 }, cash: { mean: 0, volatility: 0 } } }",
                "fund.investment={ rule: cppi, risky: equity, safe: cash, multiplier: 2, floor: 80% }");

        assertThat(Examples.value(result, "", 3, "mean_funding_level"))
                .isCloseTo(0.8 + 0.05 * Math.pow(1.4, 3), within(1e-12));
        assertThat(Examples.value(result, "", 3, "risky_share")).isCloseTo(2 * 98.0 / 898, within(1e-12));
    }

    /** Equities at 20% volatility against a fixed payment, with rates held still, are Black and Scholes's case. */
    @Test
    void formulaAndDeflatorsBothGiveTheSponsorsOptionsTheirPrices(@TempDir Path folder) throws IOException {
        Result result = Examples.run(
                Examples.singlePayment(folder),
                "simulation={ scenarios: 20000, years: 4 }",
                "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { equity: 1 } } }",
                "economy.risk_premia=false",
                "economy.nominal.volatility=0",
                "economy.growth_assets.equity={ premium: 0, volatility: 20% }");
        // At the money, either is 2 N(0.2) - 1 of the liability.
        double price = 1000 * Math.exp(-0.8) * 0.158519;

        for (String measure : List.of("put_by_formula", "call_by_formula", "put_by_deflators", "call_by_deflators")) {
            Figure figure = Examples.find(result, "", 4, measure).orElseThrow();
            assertThat(figure.value()).as(measure).isCloseTo(price, within(4 * figure.stdError()));
            assertThat(figure.stdError()).isLessThan(0.02 * price);
        }
    }
}
