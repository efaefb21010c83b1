package dev.ballast.system.platform;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.events.CloudEvents;
import dev.ballast.fixtures.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** An overlay as {@code kubectl kustomize} renders it. */
record Manifests(List<JsonNode> resources) {

    private static final Map<String, Manifests> RENDERED = new ConcurrentHashMap<>();

    static Manifests of(String overlay) {
        Path kubectl = Launched.onPath("kubectl");
        return RENDERED.computeIfAbsent(
                overlay,
                unused -> new Manifests(yaml(assertDoesNotThrow(() -> new Launched(
                                "kustomize",
                                new ProcessBuilder(
                                        kubectl.toString(),
                                        "kustomize",
                                        Checkout.file("k8s/overlays/" + overlay).toString())))
                        .awaitExit()
                        .succeeded()
                        .out())));
    }

    static List<JsonNode> yaml(String text) {
        return StreamSupport.stream(
                        new Load(LoadSettings.builder().build())
                                .loadAllFromString(text)
                                .spliterator(),
                        false)
                .map(document -> CloudEvents.JSON.<JsonNode>valueToTree(document))
                .toList();
    }

    static String name(JsonNode resource) {
        return resource.at("/metadata/name").asText();
    }

    List<JsonNode> all(String kind) {
        return resources.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    JsonNode one(String kind, String name) {
        return all(kind).stream()
                .filter(resource -> name(resource).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " " + name));
    }

    JsonNode container(Service service) {
        return one("Deployment", service.fullName()).at("/spec/template/spec/containers/0");
    }

    /** As the kubelet would make it, given each secret's value by its name and key. */
    Map<String, String> environment(Service service, BinaryOperator<String> secrets) {
        Map<String, String> variables = new TreeMap<>();
        container(service)
                .path("envFrom")
                .forEach(source -> one(
                                "ConfigMap", source.at("/configMapRef/name").asText())
                        .path("data")
                        .forEachEntry((name, value) -> variables.put(name, value.asText())));
        for (JsonNode variable : container(service).path("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.path("name").asText(),
                    secret.isMissingNode()
                            ? variable.path("value").asText()
                            : secrets.apply(
                                    secret.path("name").asText(),
                                    secret.path("key").asText()));
        }
        return variables;
    }

    /** Every query of the dashboard and the alerts. */
    List<String> queries() {
        return Stream.of(
                        one("PrometheusRule", "ballast"),
                        CloudEvents.parse(
                                one("ConfigMap", "ballast-dashboard")
                                        .at("/data/dashboard.json")
                                        .asText(),
                                JsonNode.class))
                .flatMap(source -> source.findValuesAsText("expr").stream())
                .toList();
    }
}
