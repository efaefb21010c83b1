package dev.ballast.standalone.embedded;

import static java.util.Objects.requireNonNullElse;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A real PostgreSQL server, unpacked from a jar and run as a separate process. */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "postgres";

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final EmbeddedPostgres server;
    private final String password;

    private EmbeddedDatabase(EmbeddedPostgres server, String password) {
        this.server = server;
        this.password = password;
    }

    public static EmbeddedDatabase start(DataFolder data, int port) throws IOException, SQLException {
        Path passwordFile = data.postgres().resolve("ballast-password");
        boolean hasPassword = Files.exists(passwordFile);
        String password =
                hasPassword ? Files.readString(passwordFile) : UUID.randomUUID().toString();
        ProcessBuilder.Redirect log =
                ProcessBuilder.Redirect.appendTo(data.postgresLog().toFile());
        // The library turns durability off, which suits only data that is about to be deleted.
        String durable = data.isTemporary() ? "off" : "on";
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(binaries(data).toFile())
                .setDataDirectory(data.postgres())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(PATIENCE)
                .setPort(port)
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("listen_addresses", Ports.LOOPBACK)
                .setServerConfig("unix_socket_directories", "")
                // Batches pass through the database quickly, and their space should come back as quickly.
                .setServerConfig("max_wal_size", "256MB")
                .setServerConfig("autovacuum_naptime", "15s")
                .setServerConfig("fsync", durable)
                .setServerConfig("synchronous_commit", durable)
                .start();
        EmbeddedDatabase database = new EmbeddedDatabase(server, password);
        if (!hasPassword) {
            database.requirePassword(data.postgres(), passwordFile);
        }
        return database;
    }

    public String url() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + server.getPort() + "/postgres";
    }

    public String password() {
        return password;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /**
     * Stops the server that a killed Ballast left running on a folder. The process id in its file may since have gone
     * to another program, so the process must also be PostgreSQL, started on this very folder.
     */
    static void stopLeftover(Path folder) throws IOException {
        Path pidFile = folder.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        Optional<ProcessHandle> leftover = Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .filter(process -> servesFolder(process, folder))
                .findFirst();
        if (leftover.isPresent()) {
            leftover.get().destroy();
            Failsafe.with(RetryPolicy.<Boolean>builder()
                            .handleResult(true)
                            .withDelay(Duration.ofMillis(50))
                            .withMaxRetries(-1)
                            .withMaxDuration(PATIENCE)
                            .build())
                    .get(() -> Files.exists(pidFile));
        }
    }

    private static boolean servesFolder(ProcessHandle process, Path folder) {
        ProcessHandle.Info info = process.info();
        return info.command().filter(command -> command.endsWith("/postgres")).isPresent()
                && info.arguments()
                        .filter(arguments -> List.of(arguments).contains(folder.toString()))
                        .isPresent();
    }

    /** A new server trusts anyone on this computer as its superuser. */
    private void requirePassword(Path folder, Path passwordFile) throws IOException, SQLException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("alter role " + USER + " password '" + password + "'");
            Files.writeString(passwordFile, password);
            Files.writeString(folder.resolve("pg_hba.conf"), "host all all " + Ports.LOOPBACK + "/32 scram-sha-256\n");
            statement.execute("select pg_reload_conf()");
        } catch (IOException | SQLException e) {
            close();
            throw e;
        }
    }

    /** Unpacked once for each user, and not into the shared temporary folder, where anyone could replace them. */
    private static Path binaries(DataFolder data) {
        String stated = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Path cache = (stated.isEmpty() ? Path.of(home, ".cache") : Path.of(stated))
                .resolve("ballast")
                .toAbsolutePath();
        try {
            return Files.isWritable(Files.createDirectories(cache)) ? cache : data.binaries();
        } catch (IOException noCache) {
            return data.binaries();
        }
    }
}
