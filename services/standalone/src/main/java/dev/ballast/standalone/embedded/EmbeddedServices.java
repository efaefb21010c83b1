package dev.ballast.standalone.embedded;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** The five services as one Quarkus application, on a thread of its own. A JVM can start them only once. */
public final class EmbeddedServices implements AutoCloseable {
    private static final CompletableFuture<Void> STARTED = new CompletableFuture<>();

    private final Thread application;

    /** Quarkus calls this once every service is up. */
    public static final class UntilStopped implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            STARTED.complete(null);
            Quarkus.waitForExit();
            return 0;
        }
    }

    private EmbeddedServices(Thread application) {
        this.application = application;
    }

    static EmbeddedServices start(DataFolder data, int port, EmbeddedKafka kafka, EmbeddedDatabase database)
            throws ExecutionException, InterruptedException {
        // System properties outrank the environment, so a variable meant for a real cluster cannot redirect these.
        Map.of(
                        "quarkus.http.host", Ports.LOOPBACK,
                        "quarkus.http.port", Integer.toString(port),
                        "quarkus.http.body.uploads-directory", data.uploads().toString(),
                        "quarkus.log.file.path", data.log().toString(),
                        "kafka.bootstrap.servers", kafka.address(),
                        "ballast.database.url", database.url(),
                        "ballast.database.user", EmbeddedDatabase.USER,
                        "ballast.database.password", database.password(),
                        "ballast.batches.window",
                                Integer.toString(4 * Runtime.getRuntime().availableProcessors()))
                .forEach((key, value) -> System.setProperty(key, value.replace("$", "$$")));
        Thread application = new Thread(
                () -> Quarkus.run(
                        UntilStopped.class,
                        (status, failure) -> STARTED.completeExceptionally(
                                failure != null ? failure : new IllegalStateException("The services stopped."))),
                "services");
        application.start();
        STARTED.get();
        return new EmbeddedServices(application);
    }

    @Override
    public void close() {
        Quarkus.asyncExit();
        try {
            application.join(Duration.ofSeconds(30).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
