package dev.ballast.standalone.platform;

import dev.ballast.standalone.embedded.DataFolder;
import dev.ballast.standalone.embedded.EmbeddedDatabase;
import dev.ballast.standalone.embedded.EmbeddedKafka;
import dev.ballast.standalone.embedded.Ports;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Kafka and PostgreSQL for services that are started one by one. */
record Infrastructure(String kafka, String databaseUrl, String user, String password, List<AutoCloseable> parts) {
    static Infrastructure start(Path folder) throws Exception {
        return Boolean.getBoolean("ballast.testcontainers") ? inContainers() : embedded(folder);
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(databaseUrl, user, password);
    }

    void stop() throws Exception {
        for (AutoCloseable part : parts) {
            part.close();
        }
    }

    private static Infrastructure embedded(Path folder) throws Exception {
        DataFolder data = DataFolder.open(folder);
        List<Integer> ports = Ports.free(3);
        EmbeddedKafka kafka = EmbeddedKafka.start(data, ports.get(0), ports.get(1));
        EmbeddedDatabase database = EmbeddedDatabase.start(data, ports.get(2));
        return new Infrastructure(
                kafka.address(),
                database.url(),
                EmbeddedDatabase.USER,
                database.password(),
                List.of(database, kafka, data));
    }

    private static Infrastructure inContainers() {
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2");
        PostgreSQLContainer database = new PostgreSQLContainer("postgres:17");
        kafka.start();
        database.start();
        return new Infrastructure(
                kafka.getBootstrapServers(),
                database.getJdbcUrl(),
                database.getUsername(),
                database.getPassword(),
                List.of(database, kafka));
    }
}
