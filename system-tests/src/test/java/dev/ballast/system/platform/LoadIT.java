package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.runs.Run;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.stored.result.ResultJson;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Part of the full form. Each service has its deployment's heap, and would exit if that ran out. */
@OnCluster
@EnabledIfSystemProperty(named = "ballast.faults", matches = ".+")
@Timeout(value = 20, unit = TimeUnit.MINUTES)
class LoadIT {

    private final Cluster cluster = Cluster.get();

    @Test
    void fiftyRunsSubmittedAtOnceAllFinishCorrectly() {
        List<LoadedStudy> studies = IntStream.range(0, 50)
                .mapToObj(seed -> Examples.load(Examples.JOINT_STRATEGY, "simulation.seed=" + seed))
                .toList();
        ApiClient client = cluster.client("load");

        List<CompletableFuture<Run>> runs = studies.stream()
                .map(study ->
                        CompletableFuture.supplyAsync(() -> client.submit(study), task -> new Thread(task).start()))
                .toList();

        List<byte[]> results = runs.stream()
                .map(run -> client.awaitResult(run.join().id(), Progress.UNSEEN))
                .toList();
        IntStream.range(0, studies.size())
                .forEach(i -> assertThat(results.get(i)).isEqualTo(ResultJson.write(Examples.direct(studies.get(i)))));
        report("Fifty runs");
    }

    @Test
    void aSmallRunBehindAMillionScenariosFinishesFirst() {
        ApiClient client = cluster.client("million");
        UUID large = client.submit(Examples.load(Examples.JOINT_STRATEGY, "simulation.scenarios=1e6"))
                .id();

        Run small =
                client.follow(client.submit(Examples.load(Examples.CASH_FLOWS)).id(), Progress.UNSEEN);
        Run million = client.follow(large, Progress.UNSEEN);

        assertThat(List.of(small.status(), million.status())).containsOnly(Run.Status.COMPLETED);
        assertThat(small.finished()).isBefore(million.finished());
        report("Small run %s, million %s"
                .formatted(
                        Duration.between(small.submitted(), small.finished()),
                        Duration.between(million.submitted(), million.finished())));
    }

    /** With the most that any replica of each service has had resident, which must be within its deployment's limit. */
    private void report(String work) {
        Map<Service, Long> peaks = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            peaks.put(
                    service,
                    cluster.replicas(service).stream()
                            .mapToLong(replica -> replica.process().peakMebibytes())
                            .max()
                            .orElseThrow());
            assertThat(peaks.get(service))
                    .isLessThan(1024
                            * Long.parseLong(cluster.manifests
                                    .container(service)
                                    .at("/resources/limits/memory")
                                    .asText()
                                    .replace("Gi", "")));
        }
        System.out.printf("%s. Peak resident MiB: %s%n", work, peaks);
    }
}
