package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.BookClient;
import dev.ballast.standalone.embedded.Ports;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryIT {
    /** More than one checkpoint's worth of batches on either side of the kill. */
    private static final String[] LARGE = Workload.settings(200, 1);

    private static final String
            SEARCH =
                    Examples.jointSearch(
                            "best: mean_shortfall, at_most: { average_contribution_rate: 16% }, scenarios: 512, rounds: 20"),
            PRECISION = "simulation={ years: 15, sampling: sobol, precision: { shortfall_probability: 0.7% } }";

    @TempDir
    Path folder;

    @Test
    void aServerKilledInMidRunFinishesItAndASearchKeepsItsResultsAndStillDeliversItsJournals() throws IOException {
        String earlier, interrupted, searching;
        JsonNode webhook;
        List<String> posted;
        int port = Ports.free(1).get(0);
        Object[] command = {"serve", "--port", 0, "--data", "data", "--allow-webhook", "http://127.0.0.1:" + port};
        try (Launched serve = Installation.launch(folder, command)) {
            URI server = Installation.awaitReady(serve);
            earlier = detach(server, Examples.SPONSOR_ACCOUNTS, "--set", "simulation.scenarios=100");
            Invocation.of("result", earlier, "--server", server, "--out", folder.resolve("before"))
                    .succeeded();
            webhook = new Api(server)
                    .post(
                            "/api/v1/webhooks",
                            "{\"url\": \"http://127.0.0.1:" + port
                                    + "\", \"types\": [\"dev.ballast.journal.posted.v1\"]}")
                    .json();
            BookClient book = new BookClient(new ApiClient(server), "example-works");
            book.open("GBP");
            posted = book.draft(UUID.fromString(earlier)).stream()
                    .map(draft -> book.post(draft.id(), Optional.empty()).id().toString())
                    .toList();
            await().atMost(Launched.PATIENCE)
                    .until(() -> new Api(server)
                            .json(deliveries(webhook))
                            .findValuesAsText("outcome")
                            .contains("no connection"));
            searching = detach(server, Examples.JOINT_STRATEGY, "--set", SEARCH, "--set", PRECISION);
            awaitProgress(server, searching, 1);
            interrupted =
                    detach(server, Examples.JOINT_STRATEGY, "--set", LARGE[0], "--set", LARGE[1], "--set", LARGE[2]);
            JsonNode run = awaitProgress(server, interrupted, 70);
            JsonNode search = awaitProgress(server, searching, 1);
            serve.kill();
            assertThat(search.path("status").asText()).isEqualTo("running");

            assertThat(run.path("batches_done").asInt())
                    .isLessThan(run.path("batches").asInt() - 64);
        }

        try (Launched serve = Installation.launch(folder, command)) {
            URI server = Installation.awaitReady(serve);
            Invocation.of("result", interrupted, "--server", server, "--out", folder.resolve("resumed"))
                    .succeeded();
            Invocation.of("result", earlier, "--server", server, "--out", folder.resolve("after"))
                    .succeeded();
            Invocation.of("result", searching, "--server", server, "--out", folder.resolve("searched"))
                    .succeeded();
            assertThat(new Api(server).json("/api/v1/runs").path("items"))
                    .as("runs, with no rounds among them")
                    .hasSize(3);
            await().atMost(Launched.PATIENCE)
                    .until(() -> new Api(server)
                                    .json("/api/v1/studies")
                                    .path("items")
                                    .size()
                            == 3);
            assertDelivered(new Api(server), webhook, port, posted);
        }

        assertThat(folder.resolve("resumed/measures.csv"))
                .hasBinaryContent(MeasuresCsv.write(Examples.direct(Examples.load(Examples.JOINT_STRATEGY, LARGE))));
        assertThat(folder.resolve("searched/result.json"))
                .hasBinaryContent(ResultJson.write(Examples.run(Examples.JOINT_STRATEGY, SEARCH, PRECISION)));
        assertThat(folder.resolve("after/result.json")).hasSameBinaryContentAs(folder.resolve("before/result.json"));
        assertThat(Installation.processesUsing(folder)).isEmpty();
    }

    /** The receiver comes back at last, and one event is then asked for again. */
    private static void assertDelivered(Api api, JsonNode webhook, int port, List<String> journals) throws IOException {
        try (WebhookReceiver receiver = new WebhookReceiver(port, call -> 204)) {
            await().atMost(Launched.PATIENCE)
                    .until(() -> api.json(deliveries(webhook))
                            .findValuesAsText("status")
                            .equals(List.of("delivered", "delivered", "delivered")));
            WebhookReceiver.Call first = receiver.calls().get(0);
            int calls = receiver.calls().size();
            api.post(deliveries(webhook) + "/" + first.id(), "");
            await().atMost(Launched.PATIENCE).until(() -> receiver.calls().size() > calls);

            assertThat(receiver.calls().get(calls).body()).isEqualTo(first.body());
            assertThat(receiver.calls().stream().map(WebhookReceiver.Call::id).distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            api.json(deliveries(webhook)).findValuesAsText("event"));
            assertThat(receiver.calls().stream()
                            .map(call -> call.verified(webhook.path("secret").asText())
                                    .at("/data/id")
                                    .asText())
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(journals);
        }
    }

    private static JsonNode awaitProgress(URI server, String run, int beyond) {
        return await().atMost(Launched.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(
                        () -> new Api(server).json("/api/v1/runs/" + run),
                        state -> state.path("batches_done").asInt() > beyond);
    }

    private static String deliveries(JsonNode webhook) {
        return "/api/v1/webhooks/" + webhook.path("id").asText() + "/deliveries";
    }

    private static String detach(URI server, Object... study) {
        return Invocation.of(Stream.concat(Stream.of("run", "--server", server, "--detach"), Stream.of(study))
                        .toArray())
                .succeeded()
                .out()
                .strip();
    }
}
