package dev.ballast.gateway.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.ContentHash;
import dev.ballast.events.RunUpdate;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DispatcherIT {
    private final GatewayReplica gateway = new GatewayReplica();

    @Test
    void aBatchThatComesBackLetsOneMoreOutHoweverOftenItComes() {
        gateway.set("ballast.batches.window", 2);
        UUID run = gateway.submit(GatewayReplica.onePayment("simulation.scenarios=5000"));
        assertThat(issued()).containsExactly(run + "/0", run + "/1");

        gateway.get(Dispatcher.class).apply(new RunUpdate.BatchStored(run, 1, List.of()));
        gateway.get(Dispatcher.class).apply(new RunUpdate.BatchStored(run, 1, List.of()));

        assertThat(issued()).containsExactly(run + "/0", run + "/1", run + "/2");
        assertThat(gateway.run(run).batchesDone()).isEqualTo(1);
    }

    @Test
    void aLostBatchIsWaitedForTwiceAsLongEachTimeAndInTheEndFailsItsRun() {
        gateway.set("ballast.batches.patience", Duration.ofMinutes(10));
        gateway.set("ballast.batches.attempts", 2);
        UUID run = gateway.submit(GatewayReplica.onePayment());

        reissueAfter(gateway, 9);
        assertThat(issued()).hasSize(1);
        reissueAfter(gateway, 11);
        assertThat(issued()).containsExactly(run + "/0", run + "/0");
        reissueAfter(gateway, 19);
        assertThat(gateway.run(run).status()).isEqualTo(Run.Status.RUNNING);
        reissueAfter(gateway, 21);
        assertThat(gateway.run(run).failure()).startsWith("Batch 0 was issued 2 times");
    }

    @Test
    void aRunFromALaterReleaseIsNeitherFailedNorInTheWayOfOthersAndCanBeCancelled() {
        UUID newer = gateway.submit(GatewayReplica.onePayment("simulation.seed=2")),
                usual = gateway.submit(GatewayReplica.onePayment());
        gateway.storeInLaterFormat(new ContentHash(gateway.run(newer).study()));
        GatewayReplica old = gateway.another();

        reissueAfter(old, 1);

        assertThat(issued()).containsExactly(newer + "/0", usual + "/0", usual + "/0");
        assertThat(gateway.column("select attempts from gateway.open_batches where run = ?", newer))
                .containsExactly("1");
        old.get(Dispatcher.class).cancel(newer);
        assertThat(gateway.run(newer).status()).isEqualTo(Run.Status.CANCELLED);
    }

    private static void reissueAfter(GatewayReplica replica, int minutes) {
        replica.execute("update gateway.open_batches set issued = now() - make_interval(mins => ?)", minutes);
        replica.get(Reissuer.class).reissueLostBatches();
    }

    private List<String> issued() {
        return gateway.column("select key from gateway.outbox where topic = 'ballast.work.v1' order by id");
    }
}
