package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.events.Topic;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What users do while faults are injected: runs, a watch and journals. Each request is repeated until it is answered. */
final class Workload {

    static final String WORKSPACE = "faults";

    private final Cluster cluster;
    private final String token, accountsRun, watch, secret;
    private final Map<String, LoadedStudy> runs = new ConcurrentHashMap<>();
    private final List<String> journals = new ArrayList<>();
    private int steps;

    Workload(Cluster cluster, Path folder) throws IOException {
        this.cluster = cluster;
        token = cluster.issuer.token(WORKSPACE, "admin");
        ApiClient client = cluster.client(WORKSPACE);
        secret = call(api -> api.post(
                        "/api/v1/webhooks", "{\"url\": \"http://127.0.0.1:" + cluster.receiverPort + "/faults\"}"))
                .json()
                .path("secret")
                .asText();
        accountsRun = client.follow(
                        client.submit(BooksIT.study("none", "accounts.book=")).id(), Progress.UNSEEN)
                .id()
                .toString();
        watch = new WatchClient(client)
                .start(Examples.load(Examples.singlePayment(folder), "watch.triggers={ funding_level_below: 85% }"))
                .id()
                .toString();
    }

    /** Of many small batches. */
    static LoadedStudy study(int batches, int seed) {
        return Examples.load(Examples.JOINT_STRATEGY, settings(batches, seed));
    }

    static String[] settings(int batches, int seed) {
        return new String[] {
            "simulation={ scenarios: " + 1024 * batches + ", years: 3, seed: " + seed + " }",
            "report=",
            "strategies.grid={ equity: [0.2, 0.6], normal_rate: 0.14 }"
        };
    }

    /** Returns its id. */
    String startRun(int batches) {
        int seed = runs.size();
        String study = call(api ->
                        assertDoesNotThrow(() -> api.upload(Examples.JOINT_STRATEGY, settings(batches, seed))))
                .id();
        String run =
                call(api -> api.start(study, "Idempotency-Key", "run " + seed)).id();
        runs.put(run, study(batches, seed));
        return run;
    }

    /** The fund is 89% funded at 4% and 81% at 3.5%, so every second snapshot crosses the trigger. */
    void publishAndPost() {
        int step = steps++;
        String book = "/api/v1/books/book-" + step;
        call(api -> api.post("/api/v1/books", "{\"name\": \"book-" + step + "\", \"currency\": \"GBP\"}"));
        for (String draft : call(api -> api.post(book + "/journals", "{\"run\": \"" + accountsRun + "\"}"))
                .json()
                .findValuesAsText("id")) {
            call(api -> api.post(book + "/journals/" + draft + "/post", ""));
            journals.add(draft);
        }
        call(api -> api.post("/api/v1/market-snapshots", """
                {"currency": "USD", "date": "%s", "curves": {"nominal": {"terms": [1, 30], "rates": [%s, %2$s]}}}""".formatted(day(step), step % 2 == 0 ? 0.035 : 0.04)));
    }

    boolean isRunning(String run) {
        return call(api -> api.get("/api/v1/runs/" + run))
                .json()
                .path("status")
                .asText()
                .equals("running");
    }

    /** Checks that everything happened, and happened once. Returns the counts. */
    String verify(WebhookReceiver receiver) {
        runs.forEach((run, study) -> {
            await().atMost(Duration.ofMinutes(8)).until(() -> !isRunning(run));
            assertThat(call(api -> api.get("/api/v1/runs/" + run + "/result.json"))
                            .text())
                    .isEqualTo(new String(ResultJson.write(Examples.direct(study)), UTF_8));
        });
        List<String> crossings = IntStream.range(0, steps)
                .filter(step -> step % 2 == 0)
                .mapToObj(step -> day(step).toString())
                .toList();
        await().atMost(Launched.PATIENCE)
                .until(() -> call(api -> api.get("/api/v1/watches/" + watch))
                        .json()
                        .at("/latest/valuation/date")
                        .asText()
                        .equals(day(steps - 1).toString()));
        List<JsonNode> events = call(api -> api.get("/api/v1/finance-events?limit=500"))
                .json()
                .path("items")
                .valueStream()
                .toList();

        assertThat(data(events, "run.completed", "id")).doesNotHaveDuplicates().containsAll(runs.keySet());
        assertThat(data(events, "journal.posted", "id")).hasSize(3 * steps).isEqualTo(journals);
        assertThat(data(events, "trigger.crossed", "date")).isEqualTo(crossings);
        List<String> ids =
                events.stream().map(event -> event.path("id").asText()).toList();
        await().atMost(Launched.PATIENCE)
                .until(() -> receiver.calls().stream()
                        .map(WebhookReceiver.Call::id)
                        .collect(toSet())
                        .containsAll(ids));
        assertThat(receiver.calls()
                        .get(receiver.calls().size() - 1)
                        .verified(secret)
                        .path("workspace")
                        .asText())
                .isEqualTo(WORKSPACE);
        assertThat(MarketFeedTrial.read(
                        cluster.infrastructure.kafka(),
                        Topic.FINANCE,
                        seen -> seen.keySet().containsAll(ids)))
                .containsKeys(ids.toArray(String[]::new));
        return "%d runs, %d journals and %d triggers; %d events in %d webhook calls"
                .formatted(
                        runs.size(),
                        journals.size(),
                        crossings.size(),
                        ids.size(),
                        receiver.calls().stream()
                                .filter(each -> ids.contains(each.id()))
                                .count());
    }

    private static List<String> data(List<JsonNode> events, String type, String field) {
        return events.stream()
                .filter(event -> event.path("type").asText().contains(type))
                .map(event -> event.at("/data/" + field).asText())
                .toList();
    }

    private static LocalDate day(int step) {
        return LocalDate.of(2022, 1, 1).plusDays(step);
    }

    private Api.Answer call(Function<Api, Api.Answer> request) {
        Api.Answer answer = await().atMost(Launched.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptions()
                .until(
                        () -> request.apply(cluster.gateway().as(token)),
                        reply -> reply.status() < 500 && reply.status() != 429);
        assertThat(answer.status()).as(answer.text()).isLessThan(300);
        return answer;
    }
}
