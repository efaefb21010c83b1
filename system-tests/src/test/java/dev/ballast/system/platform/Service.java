package dev.ballast.system.platform;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.events.Topic;
import dev.ballast.fixtures.Checkout;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** The five applications, as they are packaged. */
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

    /** That of its deployment, its Kafka user and its consumer group. */
    String fullName() {
        return "ballast-" + name().toLowerCase(Locale.ROOT);
    }

    String module() {
        return module;
    }

    String channel() {
        return channel;
    }

    Topic input() {
        return input;
    }

    /** Its own settings and those that all share, as its code has them. */
    Map<String, String> settings() {
        Properties all = new Properties();
        for (String owner : List.of("runtime", module)) {
            assertDoesNotThrow(() -> all.load(new StringReader(Files.readString(Checkout.file(
                    "services/" + owner + "/src/main/resources/META-INF/microprofile-config.properties")))));
        }
        return all.stringPropertyNames().stream().collect(toMap(key -> key, all::getProperty));
    }

    /** The quick compiler alone, because ten of these share the machine with their broker. */
    Launched launch(Map<String, String> environment, Map<String, String> properties) {
        List<String> command = new ArrayList<>(List.of(Launched.jdkTool("java"), "-XX:TieredStopAtLevel=1"));
        properties.forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(List.of(
                "-jar",
                Checkout.file("services/" + module + "/target/quarkus-app/quarkus-run.jar")
                        .toString()));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().putAll(environment);
        return assertDoesNotThrow(() -> new Launched(fullName(), process));
    }
}
