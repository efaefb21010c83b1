package dev.ballast.standalone.embedded;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.standalone.CommandFailedException;
import java.io.IOException;
import java.net.URI;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import org.jboss.logging.Logger;

/**
 * Starts everything in order, and stops it in reverse: when closed, or when the JVM is told to end, even halfway
 * through starting.
 */
public final class Platform implements AutoCloseable {

    private final DataFolder data;
    private final Deque<AutoCloseable> started = new ConcurrentLinkedDeque<>();
    private final int port;
    private volatile boolean stopping;

    private Platform(DataFolder data, int port) {
        this.data = data;
        this.port = port;
        started.push(data);
    }

    /** Takes over the folder, and closes it. With no port given, a free one is used. */
    public static Platform start(DataFolder data, Optional<Integer> httpPort) throws IOException {
        // Until Quarkus sets up the log file it queues every record, at every level.
        java.util.logging.Logger.getLogger("").setLevel(Level.WARNING);
        // Kafka loads Log4j, which cannot add its hook once Ctrl-C has been pressed.
        System.setProperty("log4j2.shutdownHookEnabled", "false");
        List<Integer> ports = Ports.free(4);
        Platform platform = new Platform(data, httpPort.orElse(ports.get(3)));
        Runtime.getRuntime().addShutdownHook(new Thread(platform::close, "stop-platform"));
        try {
            platform.startAll(ports);
            return platform;
        } catch (Exception | LinkageError e) {
            // The error comes from Kafka's static initialisers, if they run after Ctrl-C.

            platform.close();
            throw CommandFailedException.of("The platform did not start: " + rootCause(e)
                    + (data.isTemporary()
                            ? "\nTo do without it, add --direct."
                            : "\nIts logs are in " + data.log().getParent() + "."));
        }
    }

    public URI address() {
        return URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }

    @Override
    public void close() {
        stopping = true;
        stopAll();
    }

    /** Holds the lock throughout, so that stopping waits for whatever is halfway up. */
    private synchronized void startAll(List<Integer> ports) throws Exception {
        FutureTask<EmbeddedDatabase> database =
                new FutureTask<>(() -> register(EmbeddedDatabase.start(data, ports.get(0))));
        Thread databaseStart = new Thread(database, "start-postgres");
        databaseStart.start();
        EmbeddedKafka kafka;
        try {
            kafka = register(EmbeddedKafka.start(data, ports.get(1), ports.get(2)));
        } finally {
            databaseStart.join();
        }
        EmbeddedDatabase postgres = database.get();
        data.markStarted();
        if (!stopping) {
            register(EmbeddedServices.start(data, port, kafka, postgres));
        }
    }

    private <T extends AutoCloseable> T register(T part) {
        started.push(part);
        return part;
    }

    private synchronized void stopAll() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                Logger.getLogger(Platform.class).warn("Part of the platform did not stop cleanly", e);
            }
        }
    }

    private static String rootCause(Throwable failure) {
        return failure.getCause() == null
                ? requireNonNullElse(failure.getMessage(), failure.toString())
                : rootCause(failure.getCause());
    }
}
