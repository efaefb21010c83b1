package dev.ballast.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.standalone.client.ApiClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;

/** The whole platform, in a process of its own. */
record Served(Process process, ApiClient client) implements AutoCloseable {
    private static final String READY = "Ballast is ready at ";

    static Served start(String dataFolder, String... javaOptions) throws IOException {
        return start(Path.of("."), dataFolder, javaOptions);
    }

    /** That of any checkout, such as an earlier release's. */
    static Served start(Path checkout, String dataFolder, String... javaOptions) throws IOException {
        ProcessBuilder serve = new ProcessBuilder(
                        checkout.resolve("ballast").toString(), "serve", "--port", "0", "--data", dataFolder)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        serve.environment().put("BALLAST_JAVA_OPTS", String.join(" ", javaOptions));
        Process process = serve.start();
        String ready = requireNonNull(process.inputReader(UTF_8).readLine(), "./ballast serve did not start");
        return new Served(process, new ApiClient(URI.create(ready.substring(READY.length()))));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
