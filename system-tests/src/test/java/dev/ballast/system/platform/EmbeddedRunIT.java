package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedRunIT {
    @TempDir
    Path folder;

    @Test
    void theExampleGivesTheSameBytesThroughKafkaAsDirectly() throws IOException {
        Invocation direct = Invocation.of("run", Examples.JOINT_STRATEGY, "--direct", "--out", folder.resolve("direct"))
                .succeeded();

        try (Launched run = Installation.launch(folder, "run", Examples.JOINT_STRATEGY, "--out", "kafka")) {
            Invocation embedded = run.awaitExit().succeeded();

            assertThat(embedded.out()).isEqualTo(direct.out());
            assertThat(embedded.err().lines())
                    .allMatch(line -> line.matches("|Starting Kafka.*|Simulating: .*|Saved .*"));
        }
        for (String file : List.of(MeasuresCsv.FILE_NAME, ResultJson.FILE_NAME)) {
            assertThat(folder.resolve("kafka").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("direct").resolve(file));
        }
        assertNothingIsLeft();
    }

    @Test
    void interruptingARunLeavesNothingBehind() throws IOException {
        try (Launched run =
                Installation.launch(folder, "run", Examples.JOINT_STRATEGY, "--set", "simulation.scenarios=1e7")) {
            run.awaitOutput("(Simulating)");
            assertThat(Installation.processesUsing(folder))
                    .as("Ballast and PostgreSQL")
                    .hasSize(2);

            assertThat(run.interrupt().err()).doesNotContain("Exception");
        }
        assertNothingIsLeft();
    }

    @Test
    void interruptingTheStartLeavesNothingBehind() throws IOException {
        try (Launched run = Installation.launch(folder, "run", Examples.JOINT_STRATEGY)) {
            await().atMost(Launched.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> Installation.processesUsing(folder).size() > 1);

            assertThat(run.interrupt().err()).doesNotContain("Exception");
        }
        assertNothingIsLeft();
    }

    private void assertNothingIsLeft() {
        assertThat(Installation.processesUsing(folder)).isEmpty();
        assertThat(folder).isDirectoryNotContaining("glob:**/ballast-run-*");
    }
}
