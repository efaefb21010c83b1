package dev.ballast.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.files.result.MeasuresCsv;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryIT {
    /** More than one checkpoint's worth of batches on either side of the kill. */
    private static final String LARGE = "simulation.scenarios=200000";

    @TempDir
    Path folder;

    @Test
    void aServerKilledInMidRunFinishesItWithTheSameBytesAndKeepsItsEarlierResults() throws IOException {
        String earlier, interrupted;
        try (Launched serve = Installation.launch(folder, "serve", "--port", 0, "--data", "data")) {
            URI server = Installation.awaitReady(serve);
            earlier = detach(server, Examples.CASH_FLOWS);
            Invocation.of("result", earlier, "--server", server, "--out", folder.resolve("before"))
                    .succeeded();
            interrupted = detach(server, Examples.JOINT_STRATEGY, "--set", LARGE);
            JsonNode run = await().atMost(Launched.PATIENCE)
                    .until(
                            () -> new Api(server).json("/api/v1/runs/" + interrupted),
                            state -> state.path("batches_done").asInt() > 70);

            serve.kill();

            assertThat(run.path("batches_done").asInt())
                    .isLessThan(run.path("batches").asInt() - 64);
        }

        try (Launched serve = Installation.launch(folder, "serve", "--port", 0, "--data", "data")) {
            URI server = Installation.awaitReady(serve);
            Invocation.of("result", interrupted, "--server", server, "--out", folder.resolve("resumed"))
                    .succeeded();
            Invocation.of("result", earlier, "--server", server, "--out", folder.resolve("after"))
                    .succeeded();
        }

        assertThat(folder.resolve("resumed/measures.csv"))
                .hasBinaryContent(MeasuresCsv.write(Examples.direct(Examples.load(Examples.JOINT_STRATEGY, LARGE))));
        assertThat(folder.resolve("after/result.json")).hasSameBinaryContentAs(folder.resolve("before/result.json"));
        assertThat(Installation.processesUsing(folder)).isEmpty();
    }

    private static String detach(URI server, Object... study) {
        return Invocation.of(Stream.concat(Stream.of("run", "--server", server, "--detach"), Stream.of(study))
                        .toArray())
                .succeeded()
                .out()
                .strip();
    }
}
