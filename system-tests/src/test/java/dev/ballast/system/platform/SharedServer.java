package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One {@code ballast serve} for every test that leaves it running, since starting is most of what they would cost. */
final class SharedServer implements BeforeAllCallback {

    /** The one port that its webhooks may go to, below {@code /hooks}. */
    static final int RECEIVER_PORT = assertDoesNotThrow(() -> Ports.free(1).get(0));

    private record Started(Path home, Launched process, Api api) implements AutoCloseable {

        @Override
        public void close() throws IOException {
            process.close();
            assertThat(Installation.processesUsing(home)).isEmpty();
            Utils.delete(home.toFile());
        }
    }

    private static Started started;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        if (started == null) {
            Path home = Files.createTempDirectory("shared-server");
            Launched serve = Installation.launch(
                    home,
                    "serve",
                    "--port",
                    0,
                    "--data",
                    "my data",
                    "--allow-webhook",
                    "http://127.0.0.1:" + RECEIVER_PORT + "/hooks");
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put("process", serve);
            started = new Started(home, serve, new Api(Installation.awaitReady(serve)));
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put("server", started);
        }
    }

    static Api api() {
        return started.api();
    }

    static Path home() {
        return started.home();
    }

    static long pid() {
        return started.process().pid();
    }

    static Invocation attempt(Object... words) {
        return Invocation.of(Stream.concat(Stream.of(words), Stream.of("--server", api().server()))
                .toArray());
    }

    static Invocation command(Object... words) {
        return attempt(words).succeeded();
    }
}
