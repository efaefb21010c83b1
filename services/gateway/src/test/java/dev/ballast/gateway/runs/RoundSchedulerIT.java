package dev.ballast.gateway.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.domain.ContentHash;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.RunUpdate;
import dev.ballast.files.study.StudyReader;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RoundSchedulerIT {
    private static final String LOCKING_THE_RUN = "for update";

    private final GatewayReplica gateway = new GatewayReplica(), other = gateway.another();
    private final UUID search = gateway.submit(new StudyReader(new StandardSolvers())
            .read(
                    Checkout.file("examples/joint-strategy/study.yaml"),
                    List.of(
                            "simulation.scenarios=100",
                            "strategies={ list: [{ name: usual, equity: 0.6, normal_rate: 0.14 }] }",
                            "search={ variables: { equity: { from: 0, to: 1 }, normal_rate: { from: 0, to: 0.32 } },"
                                    + " best: mean_shortfall, scenarios: 256, rounds: 2 }")));

    @Test
    void replicasThatTakeTurnsFinishASearchAndItsRoundsAreThenDeleted() {
        for (GatewayReplica replica : List.of(gateway, other, gateway)) {
            catchUp(replica);
            assertThat(gateway.run(search).status()).isEqualTo(Run.Status.RUNNING);
            replica.finishRuns();
        }
        assertThat(rounds()).as("two to search, and one to score").hasSize(3);

        catchUp(other);

        assertThat(gateway.run(search).status()).isEqualTo(Run.Status.COMPLETED);
        assertThat(CloudEvents.parse(
                                new String(
                                        gateway.get(Runs.class).result(search).orElseThrow(), UTF_8),
                                JsonNode.class)
                        .at("/search/rounds")
                        .asInt())
                .isEqualTo(2);
        assertThat(rounds()).isEmpty();
        assertThat(gateway.column("select id from gateway.studies"))
                .containsExactly(gateway.run(search).study());
    }

    @Test
    void twoReplicasThatWorkOutTheSameRoundStartItOnce() {
        gateway.beforeFirst(LOCKING_THE_RUN, () -> catchUp(other));

        catchUp(gateway);

        assertThat(rounds()).hasSize(1);
    }

    @Test
    void aSearchThatIsCancelledWhileItsRoundIsWorkedOutStartsNothing() {
        gateway.beforeFirst(LOCKING_THE_RUN, () -> other.get(Dispatcher.class).cancel(search));

        catchUp(gateway);

        assertThat(gateway.run(search).status()).isEqualTo(Run.Status.CANCELLED);
        assertThat(gateway.column("select topic from gateway.outbox")).containsExactly("ballast.abandoned.v1");
    }

    @Test
    void aRoundThatFailsFailsTheSearchWithItsCause() {
        catchUp(gateway);
        gateway.get(Dispatcher.class).apply(new RunUpdate.Failed(rounds().get(0).id(), "It overflows."));

        catchUp(gateway);

        assertThat(gateway.run(search).failure()).isEqualTo("It overflows.");
    }

    @Test
    void aStudyFromALaterReleaseIsLeftForAReplicaThatCanReadIt() {
        gateway.storeInLaterFormat(new ContentHash(gateway.run(search).study()));

        catchUp(other);
        assertThat(gateway.run(search).status()).isEqualTo(Run.Status.RUNNING);
        assertThat(rounds()).isEmpty();

        catchUp(gateway);
        assertThat(rounds()).hasSize(1);
    }

    private List<Run> rounds() {
        return gateway.get(Runs.class).rounds(search);
    }

    private static void catchUp(GatewayReplica replica) {
        replica.get(RoundScheduler.class).catchUp();
    }
}
