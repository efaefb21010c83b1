package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.Events;
import dev.ballast.events.Topic;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.runs.Run;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.Progress;
import dev.ballast.stored.result.ResultJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the runbook and the dashboard promise. */
@OnCluster
class OperationIT {

    private final Cluster cluster = Cluster.get();
    private final Api api = cluster.gateway("operation", "admin");

    @Test
    void aRunIsOneTraceThroughAllFiveWithItsIdInTheirLogsAndTheDashboardsMetricsExist() throws IOException {
        String trace = "0af7651916cd43dd8448eb211c80319c",
                traceBytes = new String(HexFormat.of().parseHex(trace), StandardCharsets.ISO_8859_1);
        String run = api.start(
                        api.upload(Examples.CASH_FLOWS, "simulation.scenarios=9")
                                .id(),
                        "traceparent",
                        "00-" + trace + "-b7ad6b7169203331-01")
                .id();
        cluster.client("operation").awaitResult(UUID.fromString(run), Progress.UNSEEN);

        await().atMost(Launched.PATIENCE)
                .untilAsserted(() -> assertThat(Service.values()).allSatisfy(service -> {
                    String named = "\n" + (char) service.fullName().length() + service.fullName();
                    assertThat(cluster.issuer.traces().stream()
                                    .filter(export -> export.contains(traceBytes) && export.contains(named))
                                    .count())
                            .as(service.fullName())
                            .isPositive();
                    assertThat(cluster.replicas(service).stream()
                                    .flatMap(replica ->
                                            replica.process().output().lines())
                                    .filter(line -> line.contains(run))
                                    .map(line -> CloudEvents.parse(line, JsonNode.class)
                                            .at("/mdc/run")
                                            .asText()))
                            .contains(run);
                }));
        assertThat(cluster.manifests.queries())
                .hasSizeGreaterThan(10)
                .allSatisfy(query -> assertThat(metricsIn(query))
                        .allSatisfy(metric -> assertThat(Stream.of(Service.GATEWAY, Service.RISK)
                                        .map(service -> cluster.replicas(service)
                                                .get(0)
                                                .api()
                                                .get("/q/metrics", "Accept", "text/plain")
                                                .text()))
                                .as(metric)
                                .anyMatch(Pattern.compile("(?m)^" + metric + "[{ ]")
                                        .asPredicate())));
    }

    @Test
    void aBackupFromMidRunIsRestoredAndTheRunFinishesAgain(@TempDir Path backup) throws Exception {
        LoadedStudy study = Workload.study(12, 1);
        Path live = cluster.infrastructure.databaseFolder();
        cluster.post.handle(Mishandling.losing(event -> event.topic().equals(Topic.WORK.kafkaName())
                && Events.WORK.decode(event.value()).batch().index() == 11));
        UUID run = cluster.client("operation").submit(study).id();
        await().atMost(Launched.PATIENCE)
                .until(() ->
                        api.json("/api/v1/runs/" + run).path("batches_done").asInt() > 5);
        cluster.infrastructure.withoutDatabase(() -> copy(live, backup.resolve("copy")));
        cluster.post.handle(UnaryOperator.identity());
        UUID later = cluster.client("operation").submit(Workload.study(1, 2)).id();
        byte[] first = cluster.client("operation").awaitResult(run, Progress.UNSEEN);

        cluster.infrastructure.withoutDatabase(() -> {
            Utils.delete(live.toFile());
            copy(backup.resolve("copy"), live);
        });

        assertThat(cluster.client("operation").runs())
                .map(Run::id)
                .contains(run)
                .doesNotContain(later);
        assertThat(cluster.client("operation").awaitResult(run, Progress.UNSEEN))
                .isEqualTo(first)
                .isEqualTo(ResultJson.write(Examples.direct(study)));
    }

    @Test
    void aDeadLetterIsListedAndReplayedOnce(@TempDir Path folder) throws IOException {
        byte[] nonsense = "to be replayed".getBytes(UTF_8);
        Map<String, String> kafka = cluster.environment(Service.FUND);
        Path config = Files.writeString(folder.resolve("client.properties"), """
                security.protocol=%s
                sasl.mechanism=SCRAM-SHA-512
                ssl.truststore.type=PEM
                ssl.truststore.location=%s
                sasl.jaas.config=%s
                """.formatted(
                        kafka.get("KAFKA_SECURITY_PROTOCOL"),
                        kafka.get("KAFKA_SSL_TRUSTSTORE_LOCATION"),
                        Infrastructure.secret("ballast-replay", "sasl.jaas.config")));
        Callable<Long> copies = () -> cluster.post.deadLetters().stream()
                .filter(letter -> Arrays.equals(letter.value(), nonsense))
                .count();
        cluster.post.send(Topic.CASHFLOWS, nonsense);
        await().atMost(Launched.PATIENCE).until(copies, count -> count == 1);

        assertThat(Invocation.of(
                                "dead-letters",
                                "--kafka",
                                kafka.get("KAFKA_BOOTSTRAP_SERVERS"),
                                "--config",
                                config,
                                "--replay")
                        .succeeded()
                        .out())
                .contains("ballast.cashflows.v1", "not a valid", "replayed.");
        await().atMost(Launched.PATIENCE).until(copies, count -> count == 2);
    }

    @Test
    void aGatewayThatIsToldToStopAnswersTheRequestInHand() throws IOException {
        Cluster.Replica leaving = cluster.add(Service.GATEWAY);
        cluster.replicas(Service.GATEWAY).remove(leaving);
        String body = "{\"name\": \"drained\", \"currency\": \"GBP\"}";
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), leaving.api().server().getPort())) {
            OutputStream request = socket.getOutputStream();
            request.write(
                    ("POST /api/v1/books HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAuthorization: Bearer "
                                    + cluster.issuer.token("operation", "finance") + "\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n")
                            .getBytes(UTF_8));
            await().atMost(Launched.PATIENCE)
                    .until(() -> api.get("/api/v1/audit").text().contains("/api/v1/books"));
            leaving.process().signal("TERM");
            leaving.process().awaitOutput("(Waiting for HTTP requests)");
            request.write(body.getBytes(UTF_8));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .contains("201");
        }
        assertThat(leaving.process().awaitExit().status()).isEqualTo(143);
    }

    /** What is left of a query without its functions, labels, ranges and numbers. */
    private static List<String> metricsIn(String query) {
        return Pattern.compile("[a-z]\\w*+(?! ?\\()")
                .matcher(query.replaceAll("\\{.*?}|\\[.*?]|\\bby \\(.*?\\)|\\b(or|up|sum|max|count)\\b", ""))
                .results()
                .map(found -> found.group())
                .toList();
    }

    private static void copy(Path from, Path to) throws IOException {
        new Launched("copy", new ProcessBuilder("cp", "-Rp", from.toString(), to.toString()))
                .awaitExit()
                .succeeded();
    }
}
