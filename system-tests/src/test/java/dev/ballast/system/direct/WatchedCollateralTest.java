package dev.ballast.system.direct;

import static dev.ballast.system.direct.OnePayment.actual;
import static dev.ballast.system.direct.OnePayment.holding;
import static dev.ballast.system.direct.OnePayment.nominal;
import static dev.ballast.system.direct.OnePayment.owed;
import static dev.ballast.system.direct.OnePayment.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.PortfolioFigures;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.summary.PortfolioStory;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One payment, wholly hedged on a pool of a fifth of its value, beside 400 less that pool in other assets. */
class WatchedCollateralTest {
    private static final double OWED = owed(0, 0.04), POOL = OWED / 5, INVESTED = 400 - POOL;
    private static final double OVERNIGHT = Math.exp(0.04 / 365);

    @TempDir
    Path folder;

    @Test
    void aPoolThatNothingCanRefillBearsEveryLoss() throws IOException {
        DatedValuation day = hedged("weights: { equity: 1 }").after(nominal(1, 0.046));

        double pool = POOL * OVERNIGHT + owed(1, 0.046) - OWED * OVERNIGHT;
        assertThat(pool(day).value()).isCloseTo(pool, within(1e-3));
        assertThat(day.portfolio().holdings().get("equity")).isCloseTo(INVESTED, within(1e-9));
        assertThat(day.collateralHeadroom())
                .isEqualTo(pool(day).headroom())
                .isCloseTo(-Math.log(0.8) / 20 - 0.006, within(1e-5));
        assertThat(day.portfolio().ratesHedgeRatio()).isCloseTo(1, within(1e-9));
        assertThat(day.portfolio().inflationHedgeRatio()).isNull();
    }

    @Test
    void anExhaustedPoolCutsTheHedgeAndTheFundThenMissesTheRally() throws IOException {
        List<DatedValuation> history = hedged("weights: { equity: 1 }")
                .history(List.of(nominal(1, 0.055), nominal(2, 0.06), nominal(3, 0.04)));

        assertThat(history).allSatisfy(day -> {
            assertThat(day.assets()).isCloseTo(INVESTED, within(1e-9));
            assertThat(day.collateralHeadroom()).isZero();
            assertThat(day.portfolio().ratesHedgeRatio()).isZero();
            assertThat(day.movement().rates()).isCloseTo(0, within(0.01));
        });
        assertThat(history.stream()
                        .mapToDouble(day -> day.movement().hedgeCut())
                        .sum())
                .isCloseTo(-POOL, withinPercentage(0.1));
    }

    @Test
    void collateralArrivesAfterTheStatedDaysAndOnlyFromEligibleAssets() throws IOException {
        List<DatedValuation> history = hedged("weights: { equity: 0.5, cash: 0.5 }, collateral: [cash], refill_days: 5")
                .history(List.of(nominal(1, 0.046), nominal(5, 0.046), nominal(6, 0.046)));

        double lost = OWED - owed(1, 0.046), wanted = owed(6, 0.046) / 5;
        assertThat(pool(history.get(1)).value()).isCloseTo(POOL - lost, within(0.1));
        assertThat(pool(history.get(1)).called()).isCloseTo(wanted - POOL + lost, within(0.1));
        assertThat(pool(history.get(2)).value()).isCloseTo(wanted, within(0.1));
        assertThat(history.get(2).portfolio().holdings().get("equity")).isCloseTo(INVESTED / 2, within(0.1));
    }

    @Test
    void aCutHedgeComesBackAsFarAsTheCollateralThatArrivesCanBackIt() throws IOException {
        List<DatedValuation> history = hedged("weights: { equity: 0.9, cash: 0.1 }, collateral: [cash], refill_days: 5")
                .history(List.of(nominal(1, 0.055), nominal(5, 0.05), nominal(6, 0.05)));

        assertThat(pool(history.get(1)).hedgeInPlace()).isZero();
        assertThat(history.get(2).portfolio().ratesHedgeRatio())
                .isCloseTo(0.1 * INVESTED / (owed(6, 0.05) / 5), withinPercentage(0.2));
    }

    /** The cut leaves no cash, and a tenth of the contribution buys some. A statement just before it changes nothing. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRescueReachesThePoolOnTheDayThatItIsPaid(boolean afterAStatement) throws IOException {
        Watched watch = hedged("weights: { equity: 0.9, cash: 0.1 }, collateral: [cash]");
        Actual rescue = actual(9, Actual.Kind.EMPLOYER_CONTRIBUTIONS, 200);

        List<DatedValuation> history = (afterAStatement
                        ? watch.with(holding(8, "cash", 0), rescue)
                        : watch.with(rescue))
                .history(List.of(nominal(1, 0.07), nominal(9, 0.07)));

        assertThat(pool(history.get(0)).hedgeInPlace()).isZero();
        assertThat(pool(history.get(1)).hedgeInPlace()).isCloseTo(20 / (owed(9, 0.07) / 5), within(1e-6));
    }

    @Test
    void aCutHedgeStaysCutAndTheWatchSaysHowToTellItOtherwise() throws IOException {
        List<DatedValuation> history = hedged("weights: { equity: 0.9, cash: 0.1 }, collateral: [cash]")
                .with(holding(400, "collateral_pool", 100))
                .history(List.of(nominal(1, 0.07), nominal(366, 0.04), nominal(400, 0.04)));

        assertThat(history).extracting(day -> pool(day).hedgeInPlace()).containsExactly(0.0, 0.0, 1.0);
        assertThat(story(history.subList(0, 2))).contains("The hedge stays cut", "collateral_pool");
        assertThat(story(history)).doesNotContain("stays cut");
    }

    @Test
    void aFullPoolKeepsWhatItDrewOnAnAnniversaryAndTheMixIsRestored() throws IOException {
        List<DatedValuation> history = hedged("weights: { equity: 0.5, cash: 0.5 }, collateral: [cash]")
                .history(List.of(nominal(364, 0.055), nominal(365, 0.055)));

        Map<String, Double> before = history.get(0).portfolio().holdings(),
                after = history.get(1).portfolio().holdings();
        assertThat(before.get("cash")).isLessThan(0.7 * before.get("equity"));
        assertThat(after.get("cash")).isCloseTo(after.get("equity"), within(1e-9));
    }

    @Test
    void collateralThatComesAtOnceSavesTheHedge() throws IOException {
        DatedValuation day = hedged("weights: { cash: 1 }, collateral: [cash]").after(nominal(1, 0.055));

        assertThat(pool(day).value()).isCloseTo(owed(1, 0.055) / 5, withinPercentage(0.01));
        assertThat(day.movement().hedgeCut()).isZero();
        assertThat(day.surplus()).isCloseTo((400 - OWED) * OVERNIGHT, within(1e-3));
    }

    @Test
    void rebalancingNeverSellsOtherAssetsToMakeGoodWhatThePoolHasDrawn() throws IOException {
        List<Snapshot> rising = IntStream.rangeClosed(1, 30)
                .mapToObj(day -> nominal(day, 0.04 + 0.001 * day))
                .toList();

        List<DatedValuation> history = hedged("weights: { equity: 0.8, bonds: 0.2 }, collateral: [bonds]")
                .history(rising);

        assertThat(history)
                .allSatisfy(day ->
                        assertThat(day.portfolio().holdings().get("equity")).isCloseTo(0.8 * INVESTED, within(1e-9)));
        assertThat(history)
                .extracting(DatedValuation::collateralHeadroom)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.048})
    void yieldsThatGoAndComeBackLeaveTheCollateralAsItWas(double rate) throws IOException {
        List<DatedValuation> history = hedged("weights: { equity: 0.7, cash: 0.3 }, collateral: [cash]")
                .history(List.of(nominal(0, 0.04), nominal(1, rate), nominal(2, 0.04)));

        assertThat(pool(history.get(2)).value()).isCloseTo(POOL, within(0.05));
        assertThat(history.get(2).collateralHeadroom()).isCloseTo(history.get(0).collateralHeadroom(), within(2e-5));
    }

    @Test
    void surplusCollateralJoinsTheMixOnAnAnniversary() throws IOException {
        List<DatedValuation> history =
                hedged("weights: { equity: 1 }").history(List.of(nominal(364, 0.03), nominal(365, 0.03)));

        assertThat(history.get(0).portfolio().holdings().get("equity")).isCloseTo(INVESTED, within(1e-9));
        assertThat(pool(history.get(1)).value()).isCloseTo(owed(365, 0.03) / 5, within(1e-9));
    }

    @Test
    void aReportedPoolReplacesTheEstimate() throws IOException {
        DatedValuation day = hedged("weights: { equity: 1 }")
                .with(holding(1, "Collateral pool", 45))
                .after(nominal(1, 0.04));

        assertThat(day.movement().valued()).isCloseTo(45 - POOL * OVERNIGHT, within(1e-3));
        assertThat(pool(day).headroom()).isCloseTo(-Math.log(1 - 45 / owed(1, 0.04)) / 20, within(1e-5));
    }

    @Test
    void aRerunOpensOnTheDepletedPool() throws IOException {
        Watched watch = hedged("weights: { equity: 1 }");
        DatedValuation day = watch.after(nominal(1, 0.05));

        Result rerun = watch.rerunAfter(nominal(1, 0.05));

        assertThat(Examples.value(rerun, "", 0, "collateral_headroom"))
                .isCloseTo(day.collateralHeadroom(), within(1e-12));
        assertThat(Examples.value(rerun, "", 0, "value_at_risk")).isCloseTo(day.valueAtRisk(), within(1e-9));
        assertThat(Examples.value(rerun, "", 0, "stress.equities")).isCloseTo(-0.25 * INVESTED, within(1e-9));
    }

    /** A tenth of a point from exhaustion, most paths of a year get there. From a full pool, 1.1 points away, under a quarter do. */
    @Test
    void aRerunsFirstYearHasOnlyThatPoolToLose() throws IOException {
        Watched watch = hedged("weights: { equity: 1 }");
        String measure = "collateral_exhaustion_probability";

        assertThat(Examples.value(watch.result(), "", 1, measure)).isLessThan(0.25);
        assertThat(Examples.value(watch.rerunAfter(nominal(1, 0.05)), "", 1, measure))
                .isGreaterThan(0.35);
    }

    @Test
    void aRerunsFirstYearGoesWithoutAHedgeThatWasCut() throws IOException {
        Result cut = hedged("weights: { equity: 1 }").rerunAfter(nominal(0, 0.06));
        Result neverHedged = Examples.run(
                Examples.singlePayment(folder),
                "economy.snapshot.nominal=0.06",
                "fund.opening_assets=" + INVESTED,
                "fund.investment.weights={ equity: 1 }");

        assertThat(Examples.value(cut, "", 1, "mean_funding_level"))
                .isCloseTo(Examples.value(neverHedged, "", 1, "mean_funding_level"), within(1e-9));
    }

    @Test
    void aRerunCountsAHedgeThatIsAlreadyCutAndSaysSo() throws IOException {
        Watched watch = hedged("weights: { equity: 1 }");

        Result cut = watch.rerunAfter(nominal(1, 0.06));

        assertThat(Examples.value(cut, "", 1, "collateral_exhaustion_probability"))
                .isEqualTo(1);
        assertThat(Summary.of(cut)).contains("none left", "The collateral has already run out");
        assertThat(Summary.of(watch.rerunAfter(nominal(1, 0.05)))).doesNotContain("none left", "already run out");
    }

    @Test
    void theExampleShowsASqueeze() throws IOException {
        List<Snapshot> snapshots = CloudEvents.JSON
                .readTree(Examples.MARKET_WATCH.resolveSibling("snapshots.json").toFile())
                .valueStream()
                .map(day -> FeedSnapshot.of(day).snapshot())
                .toList();

        List<DatedValuation> history = Watched.of(
                        Examples.MARKET_WATCH, "simulation={ scenarios: 50, years: 5 }", "report=")
                .history(snapshots);

        assertThat(history)
                .extracting(day -> pool(day).hedgeInPlace())
                .startsWith(1.0)
                .contains(0.0);
        assertThat(history.stream()
                        .mapToDouble(day -> day.movement().hedgeCut())
                        .sum())
                .isLessThan(-0.05 * history.get(0).liability());
    }

    private Watched hedged(String terms) throws IOException {
        return watch(
                folder,
                "fund.investment={ rule: liability_hedge, rates: 1, inflation: 0, leverage: 5, " + terms + " }");
    }

    private static String story(List<DatedValuation> history) {
        return PlainText.of(new PortfolioStory(history, null).withoutCharts().orElseThrow())
                .replaceAll("\\s+", " ");
    }

    private static PortfolioFigures.Pool pool(DatedValuation day) {
        return day.pool().orElseThrow();
    }
}
