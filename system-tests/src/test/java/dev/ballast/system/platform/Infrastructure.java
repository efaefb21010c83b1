package dev.ballast.system.platform;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.standalone.embedded.DataFolder;
import dev.ballast.standalone.embedded.EmbeddedDatabase;
import dev.ballast.standalone.embedded.EmbeddedKafka;
import dev.ballast.standalone.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.function.Executable;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Kafka and PostgreSQL as the operators would make them from the manifests: TLS, SCRAM, each user's rights, the topics, and a role
 * for each service. Tests have a way of their own into each.
 */
final class Infrastructure {

    /** Every secret's value. */
    static final String PASSWORD = UUID.randomUUID().toString();

    private static final boolean IN_CONTAINERS = Boolean.getBoolean("ballast.testcontainers");

    private final Path folder;
    private final DataFolder data;
    private final List<Integer> ports = Ports.free(4);
    private AutoCloseable kafka, database;
    private String broker, secureBroker, server, user, password;

    Infrastructure(Path folder, Manifests manifests) throws Exception {
        this.folder = folder;
        data = DataFolder.open(folder.resolve("data"));
        Files.createDirectories(folder.resolve("kafka"));
        keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "san=ip:127.0.0.1");
        keytool("-exportcert", "-rfc", "-file", folder.resolve("kafka/ca.crt").toString());
        startKafka();
        startDatabase();
        makeTopicsAndUsers(manifests);
        execute("postgres", "create database ballast");
        execute(
                "ballast",
                manifests
                        .one("ConfigMap", "ballast-database-roles")
                        .at("/data/roles.sql")
                        .asText());
        for (JsonNode role : manifests.one("Cluster", "ballast-database").at("/spec/managed/roles")) {
            execute("ballast", "alter role " + role.path("name").asText() + " password '" + PASSWORD + "'");
        }
    }

    /** With every right, and no TLS. */
    String kafka() {
        return broker;
    }

    /** What must differ from the manifests on this computer. Containers have no TLS or SCRAM. */
    Map<String, String> addresses() {
        return Map.of(
                "KAFKA_BOOTSTRAP_SERVERS",
                secureBroker,
                "KAFKA_SSL_TRUSTSTORE_LOCATION",
                folder.resolve("kafka/ca.crt").toString(),
                "BALLAST_DATABASE_URL",
                url("ballast"),
                IN_CONTAINERS ? "KAFKA_SECURITY_PROTOCOL" : "UNUSED",
                "PLAINTEXT");
    }

    static String secret(String name, String key) {
        return switch (key) {
            case "sasl.jaas.config" ->
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(name, PASSWORD);
            case "username" -> name.replace("-database", "").replace('-', '_');
            default -> PASSWORD;
        };
    }

    String url(String name) {
        return server + name;
    }

    Jdbi database(String name) {
        return Jdbi.create(url(name), user, password);
    }

    Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", broker));
    }

    Path databaseFolder() {
        return folder.resolve("data/postgres");
    }

    void withoutKafka(Executable meanwhile) throws Exception {
        assumeTrue(!IN_CONTAINERS, "A container would come back at another address.");
        kafka.close();
        try {
            assertDoesNotThrow(meanwhile);
        } finally {
            startKafka();
        }
    }

    void withoutDatabase(Executable meanwhile) throws Exception {
        assumeTrue(!IN_CONTAINERS, "A container would come back at another address.");
        database.close();
        try {
            assertDoesNotThrow(meanwhile);
        } finally {
            startDatabase();
        }
    }

    void stop() throws Exception {
        database.close();
        kafka.close();
        data.close();
    }

    private void startKafka() throws Exception {
        if (IN_CONTAINERS) {
            KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2");
            container.start();
            kafka = container;
            broker = secureBroker = container.getBootstrapServers();
            return;
        }
        broker = "127.0.0.1:" + ports.get(0);
        secureBroker = "127.0.0.1:" + ports.get(2);
        kafka = EmbeddedKafka.start(
                data,
                ports.get(0),
                ports.get(1),
                Map.of(
                        "listeners",
                                "PLAINTEXT://" + broker + ",SASL_SSL://" + secureBroker + ",CONTROLLER://127.0.0.1:"
                                        + ports.get(1),
                        "listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "SCRAM-SHA-512",
                        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                                "org.apache.kafka.common.security.scram.ScramLoginModule required;",
                        "ssl.keystore.location", folder.resolve("broker.p12").toString(),
                        "ssl.keystore.password", PASSWORD,
                        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users", "User:ANONYMOUS"));
    }

    private void startDatabase() throws Exception {
        if (IN_CONTAINERS) {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:17");
            container.start();
            database = container;
            server = container.getJdbcUrl().replaceFirst("/[^/]*$", "/");
            user = container.getUsername();
            password = container.getPassword();
            return;
        }
        EmbeddedDatabase embedded = EmbeddedDatabase.start(data, ports.get(3));
        database = embedded;
        server = embedded.url().replaceFirst("postgres$", "");
        user = EmbeddedDatabase.USER;
        password = embedded.password();
    }

    private void makeTopicsAndUsers(Manifests manifests) throws Exception {
        List<UserScramCredentialAlteration> users = new ArrayList<>();
        List<AclBinding> rights = new ArrayList<>();
        for (JsonNode each : manifests.all("KafkaUser")) {
            users.add(new UserScramCredentialUpsertion(
                    Manifests.name(each), new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), PASSWORD));
            // A right to a topic extends to the one that the unreliable post delivers it to.
            each.at("/spec/authorization/acls")
                    .forEach(acl -> acl.path("operations")
                            .forEach(operation -> Stream.of("", UnreliablePost.PREFIX)
                                    .forEach(prefix -> rights.add(new AclBinding(
                                            new ResourcePattern(
                                                    ResourceType.fromString(acl.at("/resource/type")
                                                            .asText()),
                                                    prefix
                                                            + acl.at("/resource/name")
                                                                    .asText(),
                                                    acl.at("/resource/patternType")
                                                                    .asText()
                                                                    .equals("prefix")
                                                            ? PatternType.PREFIXED
                                                            : PatternType.LITERAL),
                                            new AccessControlEntry(
                                                    "User:" + Manifests.name(each),
                                                    "*",
                                                    AclOperation.fromString(operation.asText()),
                                                    AclPermissionType.ALLOW))))));
        }
        try (Admin admin = admin()) {
            admin.createTopics(manifests.all("KafkaTopic").stream()
                            .map(topic -> new NewTopic(
                                            Manifests.name(topic),
                                            topic.at("/spec/partitions").asInt(),
                                            (short) 1)
                                    .configs(topic.at("/spec/config")
                                            .propertyStream()
                                            .collect(toMap(
                                                    Map.Entry::getKey,
                                                    setting ->
                                                            setting.getValue().asText()))))
                            .toList())
                    .all()
                    .get();
            if (!IN_CONTAINERS) {
                admin.alterUserScramCredentials(users).all().get();
                admin.createAcls(rights).all().get();
            }
        }
    }

    private void execute(String name, String statements) {
        database(name).useHandle(handle -> handle.execute(statements));
    }

    private void keytool(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Launched.jdkTool("keytool"),
                "-keystore",
                folder.resolve("broker.p12").toString(),
                "-storepass",
                PASSWORD));
        command.addAll(List.of(arguments));
        new Launched("keytool", new ProcessBuilder(command)).awaitExit().succeeded();
    }
}
