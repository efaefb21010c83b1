package dev.ballast.standalone.platform;

import static org.awaitility.Awaitility.await;

import dev.ballast.events.Topic;
import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The five applications, each as it is packaged, in a process of its own. */
enum Service {
    // The gateway is last, to show that no service needs another in order to start.
    SCENARIO("scenario/service", "scenario-work", Topic.WORK),
    LIABILITY("liability/service", "liability-scenarios", Topic.SCENARIOS),
    FUND("fund/service", "fund-cashflows", Topic.CASHFLOWS),
    RISK("risk/service", "risk-outcomes", Topic.OUTCOMES),
    GATEWAY("gateway", "gateway-results", Topic.RESULTS);

    private final String module;
    private final String channel;
    private final Topic input;

    Service(String module, String channel, Topic input) {
        this.module = module;
        this.channel = channel;
        this.input = input;
    }

    Topic input() {
        return input;
    }

    /** It takes its events from the unreliable post, and gives up on a lost batch in seconds. */
    Launched launch(Infrastructure infrastructure) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dquarkus.http.port=0",
                "-Dballast.batches.patience=3s",
                "-Dballast.batches.attempts=3"));
        UnreliablePost.settings(channel, input).forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(List.of(
                "-jar",
                Checkout.file("services/" + module + "/target/quarkus-app/quarkus-run.jar")
                        .toString()));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment()
                .putAll(Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS", infrastructure.kafka(),
                        "BALLAST_DATABASE_URL", infrastructure.databaseUrl(),
                        "BALLAST_DATABASE_USER", infrastructure.user(),
                        "BALLAST_DATABASE_PASSWORD", infrastructure.password()));
        return new Launched(channel, process);
    }

    static Api awaitReady(Launched service) {
        Api api = new Api(URI.create(service.awaitOutput("Listening on: (http://127.0.0.1:\\d+)\\s")));
        await().atMost(Launched.PATIENCE).until(() -> api.get("/q/health/ready").status() == 200);
        return api;
    }
}
