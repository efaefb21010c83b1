package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One server, used through its API and through the command line. */
@ExtendWith(SharedServer.class)
class ServeIT {
    private static final String ENDLESS = "simulation.scenarios=1e7";

    private final Api api = SharedServer.api();
    private final Path home = SharedServer.home();

    @Test
    void aStudyIsSubmittedFollowedAndFetched() throws IOException {
        String run = "/api/v1/runs/"
                + api.start(api.upload(Examples.JOINT_STRATEGY, "simulation.scenarios=30000")
                                .id())
                        .id();

        List<JsonNode> events = api.get(run + "/events", "Accept", "text/event-stream")
                .text()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .map(line -> new Api.Answer(200, null, line.substring("data:".length())).json())
                .toList();

        assertThat(events)
                .extracting(event -> event.path("batches_done").asInt())
                .hasSizeGreaterThan(1)
                .isSorted()
                .endsWith(30);
        assertThat(events.get(events.size() - 1).path("status").asText()).isEqualTo("completed");
        assertThat(api.get(run + "/measures.csv").text().getBytes(UTF_8))
                .isEqualTo(MeasuresCsv.write(
                        Examples.direct(Examples.load(Examples.JOINT_STRATEGY, "simulation.scenarios=30000"))));
        assertThat(api.post(run + "/cancel", "").problem(409)).contains("already completed");
    }

    @Test
    void repeatingASubmissionChangesNothing() throws IOException {
        String study =
                api.upload(Examples.CASH_FLOWS, "simulation.scenarios=10").id();
        String other =
                api.upload(Examples.CASH_FLOWS, "simulation.scenarios=11").id();

        List<CompletableFuture<String>> racing = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> api.start(study, "Idempotency-Key", "once").id()))
                .limit(4)
                .toList();

        assertThat(racing.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(api.upload(Examples.CASH_FLOWS, "simulation.scenarios=10").id())
                .isEqualTo(study);
        assertThat(api.start(other, "Idempotency-Key", "once").problem(422)).contains("another study");
    }

    @Test
    void aSmallRunOvertakesALargeOneWhichCanBeCancelled() throws IOException {
        String large =
                api.start(api.upload(Examples.JOINT_STRATEGY, ENDLESS).id()).id();

        Invocation.of("run", Examples.CASH_FLOWS, "--server", api.server()).succeeded();

        assertThat(api.get("/api/v1/runs/" + large + "/result.json").problem(409))
                .contains("running");
        assertThat(Invocation.of("cancel", large, "--server", api.server())
                        .succeeded()
                        .out())
                .startsWith("Cancelled after");
        assertThat(Invocation.of("result", large, "--server", api.server()))
                .isEqualTo(new Invocation(1, "", "The run was cancelled.\n"));
    }

    @Test
    void aRunThatCannotSucceedFailsWithItsCauseAndBlocksNoOther() {
        Invocation failed =
                Invocation.of("run", Examples.CASH_FLOWS, "--server", api.server(), "--set", Examples.EXPLODING);

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("The run failed.", "economy's parameters");
        Invocation.of("run", Examples.CASH_FLOWS, "--server", api.server()).succeeded();
    }

    @Test
    void aBadStudyIsRefusedWithEveryProblemAndNothingIsStored() throws IOException {
        JsonNode before = api.json("/api/v1/studies");

        Api.Answer refusal = api.upload(
                Examples.CASH_FLOWS,
                "economy.parameters.QSD=-1",
                "scheme.payments.file=" + home.resolve("my data/ballast.log"));

        assertThat(refusal.problem(422)).contains("2 problems");
        assertThat(refusal.json().path("problems").findValuesAsText("cause"))
                .anyMatch(cause -> cause.contains("was uploaded with the study"));
        assertThat(api.json("/api/v1/studies")).isEqualTo(before);
    }

    @Test
    void namesSurviveTheJourneyAndStayText(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("data 2026")).resolve("paid; 100% +\"net\".csv"), "100\n200\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                name: "=Société, '); drop table gateway.runs; --"
                simulation: { scenarios: 10, years: 1 }
                economy: { model: wilkie }
                scheme: { kind: cash_flows, payments: { file: 'data 2026/paid; 100% +"net".csv' }, discount: 0 }
                fund: { opening_assets: 300, investment: { rule: constant_mix, weights: { cash: 1 } } }
                """);
        String strategy = "strategies.list=[{ name: Größe }]";

        Invocation.of("run", study, "--server", api.server(), "--set", strategy, "--out", folder)
                .succeeded();

        assertThat(folder.resolve("result.json"))
                .hasBinaryContent(ResultJson.write(Examples.direct(Examples.load(study, strategy))));
        assertThat(Invocation.of("runs", "--server", api.server(), "--csv")
                        .succeeded()
                        .out())
                .startsWith("id,study,status,valuation_date,submitted,finished\n")
                .contains(",\"'=Société, '); drop table gateway.runs; --\",completed,,20");
    }

    @Test
    void listsArePagedNewestFirst() throws IOException {
        String study = api.upload(Examples.CASH_FLOWS, "simulation.scenarios=2").id();
        List<String> runs =
                Stream.generate(() -> api.start(study).id()).limit(3).toList();

        JsonNode first = api.json("/api/v1/runs?limit=2");
        JsonNode second =
                api.json("/api/v1/runs?limit=1&cursor=" + first.path("next").asText());

        assertThat(first.findValuesAsText("id")).containsExactly(runs.get(2), runs.get(1));
        assertThat(second.findValuesAsText("id")).containsExactly(runs.get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "runs/7, 404",
        "runs/00000000-0000-0000-0000-000000000000/events, 404",
        "runs/%00/measures.csv, 404",
        "studies/x, 404",
        "nothing, 404",
        "runs?limit=0, 400",
        "studies?cursor=x, 400"
    })
    void aMistakenAddressGetsAProblemDocument(String path, int status) {
        assertThat(api.get("/api/v1/" + path).problem(status)).isNotBlank();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "runs | { | 400",
                "runs | [] | 400",
                "runs | {} | 400",
                "runs | {\"study\": \"x\"} | 422",
                "studies | {} | 415"
            })
    void aMistakenBodyGetsAProblemDocument(String path, String body, int status) {
        assertThat(api.post("/api/v1/" + path, body).problem(status)).isNotBlank();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/runs", "/q/metrics", "/q/openapi"})
    void otherSitesPagesAreRefused(String path) throws IOException {
        assertThat(api.get(path, "Origin", api.server().toString()).status()).isEqualTo(200);
        assertThat(api.get(path, "Origin", "https://example.org").problem(403)).contains("other sites");
        assertThat(api.get(path, "Origin", "null").status()).isEqualTo(403);
        assertThat(api.get(path, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "script")
                        .status())
                .isEqualTo(403);
        assertThat(api.statusLine("GET " + path + " HTTP/1.1\nHost: localhost")).contains("200");
        assertThat(api.statusLine("GET " + path + " HTTP/1.1\nHost: localhost.example.org"))
                .contains("403");
    }

    @Test
    void aBodyPastItsLimitIsRefusedBeforeItIsSent() throws IOException {
        assertThat(api.statusLine("POST /api/v1/runs HTTP/1.1\nHost: localhost\nContent-Length: 20000000"))
                .contains("413");
        assertThat(api.statusLine("POST /api/v1/runs HTTP/1.1\nHost: localhost\nTransfer-Encoding: chunked"))
                .contains("411");
        assertThat(api.statusLine("POST /api/v1/studies HTTP/1.1\nHost: localhost\nContent-Length: 300000000"))
                .contains("413");
    }

    @Test
    void theApiDescribesItself() {
        assertThat(api.json("/q/openapi?format=json").path("paths").fieldNames())
                .toIterable()
                .contains("/api/v1/studies", "/api/v1/runs", "/api/v1/runs/{id}/events", "/api/v1/runs/{id}/cancel");
        assertThat(api.json("/api/v1/studies/schema").path("properties").has("scheme"))
                .isTrue();
    }

    @Test
    void aSecondStartOnTheFolderIsRefusedAndTheFirstCarriesOn() throws IOException {
        try (Launched second = Installation.launch(home, "serve", "--data", "my data")) {
            Invocation refused = second.awaitExit();

            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("in use by another Ballast (process " + SharedServer.pid() + ")");
        }
        assertThat(api.json("/q/health").path("status").asText()).isEqualTo("UP");
    }
}
