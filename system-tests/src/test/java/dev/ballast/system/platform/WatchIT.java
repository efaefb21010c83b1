package dev.ballast.system.platform;

import static dev.ballast.system.platform.SharedServer.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.domain.result.Result;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.fixtures.Checkout;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Watches on one server, each on a feed of its own. */
@ExtendWith(SharedServer.class)
class WatchIT {
    @TempDir
    static Path home;

    private static Api api;
    private static WatchClient client;

    @BeforeAll
    static void connect() {
        api = SharedServer.api();
        client = new WatchClient(new ApiClient(api.server()));
    }

    @Test
    void theBankOfEnglandsFilesGiveSevenValuationsAndASimulationOnTheLast() {
        UUID watch = watch(Examples.MARKET_WATCH, "GBP");

        assertThat(command("market", "publish", bank("Nominal"), bank("Real"), bank("Inflation"))
                        .out())
                .startsWith("7 accepted");

        List<DatedValuation> history = valuations(watch);
        Result result = lastSimulation(watch);
        Result opening = result(client.find(watch).baseRun());
        assertThat(history).extracting(day -> day.date().getDayOfMonth()).containsExactly(1, 2, 3, 6, 7, 8, 9);
        assertThat(history.stream().mapToDouble(day -> day.movement().total()).sum())
                .isCloseTo(history.get(6).surplus() + 0.05 * liability(opening), within(1e-5));
        assertThat(result.valuationDate()).isEqualTo(LocalDate.of(2025, 10, 9));
        assertThat(liability(result)).isCloseTo(history.get(6).liability(), within(1e-5));
        assertThat(client.history(watch))
                .filteredOn(point -> point.run() != null)
                .hasSize(1);
        assertThat(command("market", "publish", bank("Real")).out()).startsWith("0 accepted, 7 already known");
        assertThat(command("watches", watch, "--csv").out().lines()).hasSize(8);
        await().atMost(Launched.PATIENCE).until(() -> api.metric("ballast_watch_lag_seconds_sum") > 0);
    }

    @Test
    void aNominalCurveAloneWorksAndTheRestIsSaidToBeHeld() {
        UUID watch = watch(Examples.MARKET_WATCH, "nominal", "simulation.scenarios=100");

        command("market", "publish", bank("Nominal"), "--feed", "nominal");

        assertThat(valuations(watch))
                .hasSize(7)
                .allSatisfy(day -> assertThat(day.movement().inflation()).isZero());
        assertThat(command("watches", watch).words())
                .contains("Held at their last values, since the snapshot lacked them: inflation, credit, rpi, equity");
    }

    @Test
    void theHistoryIsTheSameWhateverTheOrderAndKeepsWhatWasCorrected() throws IOException {
        UUID tidy = watch(Examples.singlePayment(home), "tidy"), messy = watch(Examples.singlePayment(home), "messy");
        publish("tidy", 3, 0.04);
        publish("tidy", 4, 0.042);
        publish("tidy", 5, 0.043);

        assertThat(List.of(
                        publish("messy", 3, 0.041),
                        publish("messy", 5, 0.043),
                        publish("messy", 5, 0.043),
                        publish("messy", 4, 0.042),
                        publish("messy", 3, 0.04),
                        publish("messy", 3, 0.041)))
                .containsExactly("current", "current", "duplicate", "current", "current", "duplicate");

        assertThat(valuations(messy)).hasSize(3).isEqualTo(valuations(tidy));
        assertThat(lastSimulation(messy).valuationDate()).isEqualTo(LocalDate.of(2022, 1, 5));
        assertThat(api.json("/api/v1/market-snapshots?feed=messy&status=superseded")
                        .findValuesAsText("date"))
                .containsExactly("2022-01-03");
        assertThat(api.json("/api/v1/watches/" + messy + "/valuations?superseded=true")
                        .findValuesAsText("date"))
                .filteredOn("2022-01-03"::equals)
                .hasSize(2);
    }

    @Test
    void aBadSnapshotIsSetAsideWithItsReasonAndStopsNothing() throws IOException {
        UUID watch = watch(Examples.singlePayment(home), "bad");

        assertThat(List.of(
                        publish("bad", 3, 0.04),
                        publish("bad", 4, 4.5),
                        publish("bad", 5, 0.09),
                        publish("bad", 6, 0.045)))
                .containsExactly("current", "set_aside", "set_aside", "current");
        assertThat(api.post("/api/v1/market-snapshots", "{\"curr").text()).contains("not JSON");

        assertThat(valuations(watch))
                .extracting(day -> day.date().getDayOfMonth())
                .containsExactly(3, 6);
        assertThat(api.get("/api/v1/market-snapshots?status=set_aside").text())
                .contains("0.045 for 4.5%", "moved by 5.00 points", "not JSON");
    }

    @Test
    void aFeedsFirstFiguresAreHeldAgainstTheStudysOwnMarket() throws IOException {
        UUID watch = watch(Examples.singlePayment(home), "first");
        String level =
                "{\"feed\": \"%s\", \"currency\": \"%s\", \"date\": \"2022-01-03\", \"levels\": {\"equity\": %s}}";

        assertThat(publish("first", 3, 0.13)).isEqualTo("set_aside");
        assertThat(api.post("/api/v1/market-snapshots", level.formatted("first", "USD", 9400))
                        .text())
                .contains("set_aside");
        assertThat(api.post("/api/v1/market-snapshots", level.formatted("first", "EUR", 100))
                        .text())
                .contains("USD is expected");
        assertThat(publish("first", 4, 0.04)).isEqualTo("current");
        assertThat(valuations(watch)).hasSize(1);

        api.post("/api/v1/market-snapshots", level.formatted("rebased", "USD", 9400));
        assertThat(Invocation.of(
                                "watch",
                                Examples.singlePayment(home),
                                "--set",
                                "watch.feed=rebased",
                                "--server",
                                api.server())
                        .err())
                .contains("does not fit the study's own market");
    }

    @Test
    void aNewRevisionUndoesACorrection() throws IOException {
        UUID watch = watch(Examples.singlePayment(home), "undone");
        Function<String, Path> curve = rate -> assertDoesNotThrow(() -> Files.writeString(
                home.resolve("curve.csv"), "date,currency,1Y,30Y\n2022-01-03,USD," + rate + "," + rate + "\n"));
        command("market", "publish", curve.apply("4%"), "--feed", "undone");
        List<DatedValuation> right = valuations(watch);
        command("market", "publish", curve.apply("5%"), "--feed", "undone");

        assertThat(command("market", "publish", curve.apply("4%"), "--feed", "undone")
                        .err())
                .contains("give it a new revision");
        assertThat(valuations(watch)).isNotEqualTo(right);
        command("market", "publish", curve.apply("4%"), "--feed", "undone", "--revision", 2);
        assertThat(valuations(watch)).isEqualTo(right);
    }

    @Test
    void aStoppedWatchKeepsItsHistoryAndValuesNoMore() throws IOException {
        UUID watch = watch(Examples.singlePayment(home), "ending");
        assertThat(watch(Examples.singlePayment(home), "ending")).isEqualTo(watch);
        publish("ending", 3, 0.04);

        command("watches", watch, "--stop");
        publish("ending", 4, 0.041);

        assertThat(valuations(watch)).hasSize(1);
    }

    @Test
    void aStudyWithNoMarketCannotBeWatched() {
        Invocation refused = Invocation.of("watch", Examples.CASH_FLOWS, "--server", api.server());

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("needs the market economy");
    }

    private static UUID watch(Path study, String feed, String... settings) {
        return UUID.fromString(command(Stream.concat(
                                Stream.of("watch", study, "--set", "watch.feed=" + feed),
                                Stream.of(settings).map("--set="::concat))
                        .toArray())
                .out()
                .strip());
    }

    private static String publish(String feed, int dayOfJanuary, double rate) {
        return api.post("/api/v1/market-snapshots", """
                {"feed": "%s", "currency": "USD", "date": "%s", "curves": {"nominal": {"terms": [1, 30], "rates": [%s, %3$s]}}}
                """.formatted(feed, LocalDate.of(2022, 1, dayOfJanuary), rate))
                .json()
                .path(0)
                .path("status")
                .asText();
    }

    private static List<DatedValuation> valuations(UUID watch) {
        return client.history(watch).stream().map(Watch.Point::valuation).toList();
    }

    private static Result lastSimulation(UUID watch) {
        return result(await().atMost(Launched.PATIENCE)
                .until(() -> client.find(watch).latest().run(), Objects::nonNull));
    }

    private static Result result(UUID run) {
        return ResultJson.read(client.api().awaitResult(run, Progress.UNSEEN));
    }

    private static double liability(Result result) {
        return Examples.find(result, "", 0, "liability").orElseThrow().value();
    }

    private static Path bank(String curve) {
        return Checkout.publishedData("curves/GLC " + curve + " daily data current month.xlsx");
    }
}
