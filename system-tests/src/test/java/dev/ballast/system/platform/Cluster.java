package dev.ballast.system.platform;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.embedded.Ports;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The five packaged services as separate processes, with the production overlay's settings. It is started once for all its tests.
 * In the short form, events pass through the unreliable post and a lost batch is missed in seconds.
 */
final class Cluster implements AutoCloseable {

    /** The full form of the fault suite changes nothing but addresses, and has two of each service. */
    static final boolean FULL = System.getProperty("ballast.faults") != null;

    static final int REQUESTS_PER_MINUTE = 1500;

    static final class Shared implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) throws Exception {
            if (running == null) {
                running = new Cluster(Manifests.of("production"));
                context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put("cluster", running);
                running.start();
            }
        }
    }

    record Replica(Launched process, Api api) {}

    private static Cluster running;

    final Manifests manifests;
    final Infrastructure infrastructure;
    final Issuer issuer = new Issuer();
    final int receiverPort = Ports.free(1).get(0);
    final UnreliablePost post;

    private final Path folder = Files.createTempDirectory("cluster");
    private final Map<Service, List<Replica>> replicas = new EnumMap<>(Service.class);
    private final List<Launched> launched = new CopyOnWriteArrayList<>();

    private Cluster(Manifests manifests) throws Exception {
        this.manifests = manifests;
        infrastructure = new Infrastructure(folder, manifests);
        post = FULL ? null : new UnreliablePost(infrastructure.kafka());
    }

    static Cluster get() {
        return running;
    }

    private void start() {
        StoredDatabase.load(infrastructure, "ballast", StoredDatabase.VERSION);
        Stream.of(Service.values()).forEach(service -> replicas.put(service, new CopyOnWriteArrayList<>()));
        for (int round = 0; round < (FULL ? 2 : 1); round++) {
            Stream.of(Service.values())
                    .map(service -> Map.entry(service, launch(service)))
                    .toList()
                    .forEach(each -> join(each.getKey(), each.getValue()));
        }
    }

    List<Replica> replicas(Service service) {
        return replicas.get(service);
    }

    Replica add(Service service) {
        return join(service, launch(service));
    }

    /** SIGKILL, and then another in its place. */
    void replace(Service service, Replica replica) {
        replicas(service).remove(replica);
        replica.process().kill();
        add(service);
    }

    /** A gateway, with no token. */
    Api gateway() {
        return replicas(Service.GATEWAY).get(0).api();
    }

    Api gateway(String workspace, String... roles) {
        return gateway().as(issuer.token(workspace, roles));
    }

    ApiClient client(String workspace) {
        return new ApiClient(gateway().server(), Optional.of(issuer.token(workspace, "admin")));
    }

    /** The topic that a service really reads. */
    String inputOf(Service service) {
        return (FULL ? "" : UnreliablePost.PREFIX) + service.input().kafkaName();
    }

    /** Of every process that there has been. */
    List<String> logs() {
        return launched.stream().map(Launched::output).toList();
    }

    Map<String, String> environment(Service service) {
        Map<String, String> environment = manifests.environment(service, Infrastructure::secret);
        environment.putAll(infrastructure.addresses());
        environment.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                Ports.LOOPBACK,
                "QUARKUS_HTTP_PORT",
                "0",
                "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT",
                issuer.address(),
                "BALLAST_WEBHOOKS_ALLOWED",
                "http://127.0.0.1:" + receiverPort,
                // The stored database must not expire as the years go by.
                "BALLAST_RETENTION",
                "36500d"));
        environment.replace("QUARKUS_OIDC_AUTH_SERVER_URL", issuer.address());
        return environment;
    }

    @Override
    public void close() throws IOException {
        launched.forEach(Launched::kill);
        Optional.ofNullable(post).ifPresent(UnreliablePost::close);
        issuer.close();
        assertDoesNotThrow(infrastructure::stop);
        Utils.delete(folder.toFile());
    }

    private Launched launch(Service service) {
        Launched process = service.launch(
                environment(service),
                FULL
                        ? Map.of()
                        : Map.of(
                                "mp.messaging.incoming." + service.channel() + ".topic",
                                inputOf(service),
                                "ballast.batches.window",
                                "8",
                                "ballast.batches.patience",
                                "2s",
                                "ballast.batches.attempts",
                                "8",
                                "ballast.webhooks.timeout",
                                "3s",
                                "ballast.retention-check",
                                "1s",
                                "ballast.limits.requests-per-minute",
                                Integer.toString(REQUESTS_PER_MINUTE),
                                "quarkus.otel.bsp.schedule.delay",
                                "1s"));
        launched.add(process);
        return process;
    }

    /** Once it passes the probes that its deployment names. */
    private Replica join(Service service, Launched process) {
        Api api = new Api(URI.create(process.awaitOutput("Listening on: (http://127.0.0.1:\\d+)\\D")));
        for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            String path = manifests
                    .container(service)
                    .at("/" + probe + "/httpGet/path")
                    .asText();
            await().atMost(Launched.PATIENCE).until(() -> api.get(path).status() == 200);
        }
        Replica replica = new Replica(process, api);
        replicas(service).add(replica);
        return replica;
    }
}
