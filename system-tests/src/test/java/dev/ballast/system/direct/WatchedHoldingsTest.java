package dev.ballast.system.direct;

import static dev.ballast.system.direct.OnePayment.START;
import static dev.ballast.system.direct.OnePayment.actual;
import static dev.ballast.system.direct.OnePayment.flat;
import static dev.ballast.system.direct.OnePayment.holding;
import static dev.ballast.system.direct.OnePayment.level;
import static dev.ballast.system.direct.OnePayment.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fund of 400. With no interest, only its equities move. */
class WatchedHoldingsTest {
    private static final String HALVES = "fund.investment.weights={ equity: 0.5, cash: 0.5 }";
    private static final String NO_INTEREST = "economy.snapshot.nominal=0";
    private static final String GLIDE =
            "fund.investment={ rule: glide_path, weights: { equity: 1 }, steps: [{ funding_level: 0.5, weights: { equity: 0.5, cash: 0.5 } }] }";
    private static final String TILT =
            "fund.investment={ rule: tilt, weights: { equity: 0.5, cash: 0.5 }, asset: equity, against: cash, slope: -1, review_every: 2 }";

    @TempDir
    Path folder;

    /** Equities go to 110 on 20 January, 150 on 25 January, and stay there on 1 February and 1 April. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            every_snapshot                      | 210 | 248.1818 | 248.1818 | 248.1818
            never                               | 220 | 300      | 300      | 300
            monthly                             | 220 | 300      | 250      | 250
            quarterly                           | 220 | 300      | 300      | 250
            yearly                              | 220 | 300      | 300      | 300
            { tolerance: 5% }                   | 220 | 250      | 250      | 250
            { when: monthly, tolerance: 5% }    | 220 | 300      | 250      | 250
            { when: monthly, tolerance: 15% }   | 220 | 300      | 300      | 300
            """)
    void aFundIsRebalancedOnlyAsTheStudySays(String rule, double first, double second, double third, double fourth)
            throws IOException {
        List<DatedValuation> history = watch(folder, HALVES, NO_INTEREST, "watch.rebalance=" + rule)
                .history(List.of(equity(1, 100), equity(20, 110), equity(25, 150), equity(32, 150), equity(91, 150)));

        assertThat(history.stream()
                        .skip(1)
                        .mapToDouble(day -> held(day, "equity"))
                        .toArray())
                .containsExactly(new double[] {first, second, third, fourth}, within(1e-4));
    }

    @Test
    void aHedgeThatIsLeftAloneDriftsWhenInflationRisesThroughACap() {
        Snapshot higher =
                new Snapshot("GBP", LocalDate.of(2025, 10, 1), Map.of("inflation", flat(0.06)), Map.of(), Map.of());
        Function<String, Double> ratio = rule -> Watched.of(
                        Examples.MARKET_WATCH,
                        "simulation={ scenarios: 2, years: 1 }",
                        "report=",
                        "watch.rebalance=" + rule)
                .after(higher)
                .portfolio()
                .inflationHedgeRatio();

        assertThat(ratio.apply("{ tolerance: 5% }")).isCloseTo(0.95, within(1e-9));
        assertThat(ratio.apply("never")).isGreaterThan(2);
    }

    @Test
    void aGlidePathsStepIsNeverTakenBackEvenInARerun() throws IOException {
        Watched watch = watch(folder, GLIDE, NO_INTEREST, "economy.volatility_scale=0", "watch.rebalance=never");
        Snapshot[] upAndDown = {equity(1, 125), equity(2, 62.5)};

        DatedValuation day = watch.after(upAndDown);
        Result rerun = watch.rerunAfter(upAndDown);

        assertThat(List.of(held(day, "equity"), held(day, "cash"))).containsExactly(125.0, 250.0);
        assertThat(Examples.value(rerun, "", 0, "stress.equities")).isCloseTo(-0.25 * 125, within(1e-9));
        assertThat(Examples.value(rerun, "", 1, "mean_funding_level"))
                .isCloseTo((125 * Math.exp(0.04) + 250) / 1000, within(1e-9));
    }

    @Test
    void aTiltStandsUntilItsNextReviewAndIsMeasuredFromWhereTheFundOpened() throws IOException {
        Watched watch = watch(folder, TILT, NO_INTEREST, "economy.volatility_scale=0", "simulation.years=3");
        Snapshot[] days = {equity(365, 150), equity(730, 150), equity(1096, 75)};

        List<DatedValuation> history = watch.history(List.of(days));

        assertThat(history.stream()
                        .mapToDouble(day -> held(day, "equity") / day.assets())
                        .toArray())
                .containsExactly(new double[] {0.5, 0.4, 0.4}, within(1e-12));
        double atReview = 0.4 * (1 + 0.4 * Math.expm1(0.04)), growth = 1 + (0.5 - (atReview - 0.4)) * Math.expm1(0.04);
        assertThat(Examples.value(watch.rerunAfter(days), "", 3, "mean_funding_level"))
                .isCloseTo(atReview * growth * growth, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"every_snapshot, 240", "never, 220"})
    void portfolioInsuranceFollowsItsCushionWhenTheFundIsRebalanced(String rebalance, double equity)
            throws IOException {
        DatedValuation day = watch(
                        folder,
                        NO_INTEREST,
                        "watch.rebalance=" + rebalance,
                        "fund.investment={ rule: cppi, risky: equity, safe: cash, multiplier: 2, floor: 0.3 }")
                .after(equity(1, 110));

        assertThat(held(day, "equity")).isCloseTo(equity, within(1e-9));
    }

    @Test
    void theMatchingPortfolioKeepsAFullyFundedSchemeSo() {
        DatedValuation day = Watched.of(
                        Examples.MARKET_WATCH,
                        "simulation={ scenarios: 2, years: 1 }",
                        "report=",
                        "strategies=",
                        "watch=",
                        "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { matching: 1 } } }")
                .after(new Snapshot(
                        "GBP",
                        LocalDate.of(2027, 11, 1),
                        Map.of("nominal", flat(0.02), "inflation", flat(0.06)),
                        Map.of(),
                        Map.of()));

        assertThat(day.fundingLevel()).isCloseTo(1, within(1e-9));
    }

    @Test
    void holdingsReplaceTheirEstimatesAndAnAssetValueSettlesTheRest() throws IOException {
        List<DatedValuation> history = watch(folder, HALVES, NO_INTEREST, "watch.rebalance=never")
                .with(holding(10, "Equity", 100), holding(10, "bonds", 50), actual(10, Actual.Kind.ASSET_VALUE, 380))
                .history(List.of(equity(10, 100), equity(11, 110)));

        assertThat(history.get(0).portfolio().holdings())
                .isEqualTo(Map.of("equity", 100.0, "bonds", 50.0, "cash", 230.0));
        assertThat(history.get(0).movement().valued()).isCloseTo(-20, within(1e-9));
        assertThat(history.get(1).movement().growthAssets()).isCloseTo(10, within(1e-9));
    }

    @Test
    void holdingsOnTheValuationDateAreWhatTheFundOpensWith() throws IOException {
        Watched watch = watch(folder, HALVES, NO_INTEREST).with(holding(0, "equity", 300), holding(0, "cash", 100));

        assertThat(watch.after(equity(0, 100), equity(1, 110)).assets()).isCloseTo(430, within(1e-9));
        assertThat(watch.roll().firstChangedBy(watch.actuals().all())).contains(START);
    }

    @Test
    void anAssetThatTheStudyLacksIsLeftOutAndNamedUntilItIsTakenBack() throws IOException {
        List<DatedValuation> history = watch(folder, HALVES, NO_INTEREST)
                .with(holding(1, "equities", 200), holding(3, "equities", 0))
                .history(List.of(equity(2, 100), equity(3, 100)));

        assertThat(history).extracting(DatedValuation::assets).containsOnly(400.0);
        assertThat(history)
                .extracting(day -> day.portfolio().unknownHoldings())
                .containsExactly(List.of("equities"), List.of());
    }

    private static Snapshot equity(int day, double level) {
        return level(day, "equity", level);
    }

    private static double held(DatedValuation day, String asset) {
        return day.portfolio().holdings().get(asset);
    }
}
