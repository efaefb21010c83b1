package dev.ballast.system.platform;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ballast.domain.Version;
import dev.ballast.events.Topic;
import dev.ballast.fixtures.Checkout;
import dev.ballast.runtime.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.support.ReflectionSupport;

class ManifestsTest {

    private static final String CORE = "io.fabric8.kubernetes.api.model.", STRIMZI = "io.strimzi.api.kafka.model.";

    private static final List<String> MODELS = List.of(
            CORE,
            CORE + "apps.",
            CORE + "policy.v1.",
            CORE + "networking.v1.",
            "io.fabric8.openshift.api.model.monitoring.v1.",
            STRIMZI + "kafka.",
            STRIMZI + "nodepool.",
            STRIMZI + "topic.",
            STRIMZI + "user.");

    /** CloudNativePG and KEDA publish no Java model, so these are the fields of theirs that the manifests may use. */
    private static final Pattern UNMODELLED = Pattern.compile(
            String.join(
                    "|",
                    "Cluster/(instances|imageCatalogRef/(apiGroup|kind|name|major)|storage/size|resources/(requests|limits)/(cpu|memory))",
                    "Cluster/postgresql/(parameters/\\w+|pg_hba|synchronous/(method|number))",
                    "Cluster/bootstrap/initdb/(database|owner|postInitApplicationSQLRefs/configMapRefs/(name|key))",
                    "Cluster/(managed/roles/(name|login|passwordSecret/name)|plugins/(name|isWALArchiver|parameters/barmanObjectName))",
                    "ScheduledBackup/(schedule|immediate|method|cluster/name|pluginConfiguration/name)",
                    "ObjectStore/(retentionPolicy|configuration/(destinationPath|s3Credentials/(accessKeyId|secretAccessKey)/(name|key)))",
                    "TriggerAuthentication/secretTargetRef/(parameter|name|key)",
                    "ScaledObject/(scaleTargetRef/name|minReplicaCount|maxReplicaCount|triggers/(type|authenticationRef/name))",
                    "ScaledObject/triggers/metadata/(bootstrapServers|topic|consumerGroup|lagThreshold|offsetResetPolicy|sasl|tls)"));

    @ParameterizedTest
    @ValueSource(strings = {"development", "production", "existing"})
    void everyOverlayHasOnlyKnownFieldsAndRestrictedPods(String overlay) {
        Manifests manifests = Manifests.of(overlay);

        assertThat(manifests.resources().stream().flatMap(ManifestsTest::unknownFields))
                .isEmpty();
        assertThat(manifests.all("Secret"))
                .allMatch(secret ->
                        secret.path("data").size() == 1 && secret.path("data").has("username"));
        for (Service service : Service.values()) {
            JsonNode container = manifests.container(service),
                    pod = manifests.one("Deployment", service.fullName()).at("/spec/template");
            assertThat(container.path("image").asText())
                    .endsWith(service.fullName().replace('-', '/') + ":" + Version.CURRENT);
            assertThat(container.path("securityContext"))
                    .hasToString(
                            "{\"allowPrivilegeEscalation\":false,\"capabilities\":{\"drop\":[\"ALL\"]},\"readOnlyRootFilesystem\":true}");
            assertThat(pod.at("/spec/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(manifests.one("PodDisruptionBudget", service.fullName()).at("/spec/selector/matchLabels"))
                    .isEqualTo(pod.at("/metadata/labels"));
            Map<String, String> environment = manifests.environment(service, (name, key) -> "");
            assertThat(container.at("/ports/0/containerPort").asText()).isEqualTo(environment.get("QUARKUS_HTTP_PORT"));
            assertThat(container.findValuesAsText("mountPath"))
                    .anyMatch(folder ->
                            environment.get("KAFKA_SSL_TRUSTSTORE_LOCATION").equals(folder + "/ca.crt"))
                    .anyMatch(folder -> environment.get("BALLAST_DATABASE_URL").endsWith(folder + "/ca.crt"));
            assertThat(settingsOf(service))
                    .containsAll(environment.keySet().stream()
                            .filter(name -> name.startsWith("BALLAST_"))
                            .toList());
        }
    }

    @Test
    void aMisspeltFieldIsFound() {
        for (String resource : List.of("Deployment", "Kafka", "PodMonitor", "ScaledObject")) {
            ObjectNode copy = Manifests.of("production").all(resource).get(0).deepCopy();
            copy.withObject("/spec").put("replicaCount", 2);

            assertThat(unknownFields(copy)).singleElement().asString().contains("replicaCount");
        }
    }

    @Test
    void theTopicsAndTheScalersAreThoseOfTheCode() {
        Manifests manifests = Manifests.of("production");

        assertThat(manifests.all("KafkaTopic")).hasSameSizeAs(Topic.values());
        for (Topic topic : Topic.values()) {
            assertThat(manifests
                            .one("KafkaTopic", topic.kafkaName())
                            .at("/spec/config")
                            .propertyStream()
                            .collect(toMap(
                                    Map.Entry::getKey, each -> each.getValue().asText())))
                    .isEqualTo(Topics.settings(topic));
        }
        for (Service service : List.of(Service.SCENARIO, Service.LIABILITY, Service.FUND, Service.RISK)) {
            JsonNode scaler = manifests.one("ScaledObject", service.fullName()).path("spec"),
                    trigger = scaler.at("/triggers/0/metadata");
            String channel = "mp.messaging.incoming." + service.channel();
            assertThat(service.settings())
                    .containsEntry(channel + ".topic", trigger.path("topic").asText())
                    .containsEntry(
                            channel + ".group.id", trigger.path("consumerGroup").asText());
            assertThat(scaler.path("maxReplicaCount").asInt())
                    .isLessThanOrEqualTo(manifests
                            .one("KafkaTopic", trigger.path("topic").asText())
                            .at("/spec/partitions")
                            .asInt());
        }
    }

    @Test
    void theIngressReachesEveryRouteAndNoMetric() {
        List<String> paths =
                Manifests.of("production").one("Ingress", "ballast").findValuesAsText("path");

        assertThat(new ClassFileImporter()
                        .importPackages("dev.ballast.gateway").stream()
                                .filter(type -> type.isAnnotatedWith(jakarta.ws.rs.Path.class))
                                .map(type -> type.getAnnotationOfType(jakarta.ws.rs.Path.class)
                                        .value()
                                        .replaceFirst("(?<=.)/.*", "")))
                .hasSizeGreaterThan(10)
                .isSubsetOf(paths);
        assertThat(paths).filteredOn(path -> path.startsWith("/q")).containsExactly("/q/openapi");
    }

    @Test
    void composeBuildsTheSameImagesAndHasTheSameAlerts() throws IOException {
        JsonNode compose = Manifests.yaml(Files.readString(Checkout.file("docker-compose.yml")))
                .get(0)
                .path("services");

        for (Service service : Service.values()) {
            JsonNode own = compose.path(service.name().toLowerCase(Locale.ROOT));
            assertThat(own.at("/build/args/MODULE").asText()).isEqualTo(service.module());
            assertThat(own.path("image"))
                    .isEqualTo(Manifests.of("production").container(service).path("image"));
        }
        assertThat(Manifests.yaml(Files.readString(Checkout.file("compose/alerts.yaml")))
                        .get(0))
                .isEqualTo(Manifests.of("production")
                        .one("PrometheusRule", "ballast")
                        .path("spec"));
    }

    /** As variables. The retention has no default, so the properties do not have it. */
    private static List<String> settingsOf(Service service) {
        return Stream.concat(service.settings().keySet().stream(), Stream.of("ballast.retention"))
                .map(key -> key.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"))
                .toList();
    }

    private static Stream<String> unknownFields(JsonNode resource) {
        String kind = resource.path("kind").asText();
        boolean modelled = !resource.path("apiVersion").asText().matches(".*(cnpg\\.io|keda\\.sh).*");
        return modelled
                ? unknownIn(kind, assertDoesNotThrow(() -> new ObjectMapper().treeToValue(resource, model(kind))))
                : leaves(kind, resource.path("spec"))
                        .filter(path -> !UNMODELLED.matcher(path).matches());
    }

    private static Class<?> model(String kind) {
        return MODELS.stream()
                .flatMap(prefix -> ReflectionSupport.tryToLoadClass(prefix + kind).toOptional().stream())
                .findFirst()
                .orElseThrow();
    }

    /** These models keep what they do not know, rather than refuse it. */
    private static Stream<String> unknownIn(String path, Object part) {
        if (part instanceof Collection<?> items) {
            return items.stream().flatMap(item -> unknownIn(path, item));
        }
        if (part == null || part instanceof Enum || !part.getClass().getName().matches("io\\.(fabric8|strimzi).*")) {
            return Stream.empty();
        }
        return Stream.of(part.getClass().getMethods())
                .filter(method -> method.getName().matches("get(?!Class).+")
                        && method.getParameterCount() == 0
                        && !method.isBridge())
                .flatMap(getter -> {
                    Object value = assertDoesNotThrow(() -> getter.invoke(part));
                    return getter.getName().equals("getAdditionalProperties")
                            ? Stream.ofNullable((Map<?, ?>) value)
                                    .flatMap(extra -> extra.keySet().stream())
                                    .map(key -> path + "/" + key)
                            : unknownIn(path + "/" + getter.getName().substring(3), value);
                });
    }

    private static Stream<String> leaves(String path, JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream().flatMap(part -> leaves(path + "/" + part.getKey(), part.getValue()));
        }
        return node.isArray() ? node.valueStream().flatMap(item -> leaves(path, item)) : Stream.of(path);
    }
}
