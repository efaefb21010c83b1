package dev.ballast.gateway.watches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.ContentHash;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.GatewayReplica;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** Most of these make something happen between a calculation and the writing of its answer. */
class WatcherIT {
    private static final String LOCKING_THE_WATCH = "for no key update";

    private final GatewayReplica gateway = new GatewayReplica();

    /** At 4% the fund is 89% funded, and at 3.5% it is 81%. */
    private final WatchedScheme watch =
            WatchedScheme.start(gateway, "rates", "watch.triggers={ funding_level_below: 85% }");

    private final WatchedScheme elsewhere = watch.onAnotherReplica();

    @Test
    void aPublisherWhoHasTheFeedLockedHoldsUpNoValuation() {
        watch.receive(3, 0.04);

        elsewhere.gateway().get(Jdbi.class).useTransaction(publisher -> {
            new Feeds.Feed(Workspace.DEFAULT, "rates").lock(publisher);
            assertThat(CompletableFuture.runAsync(watch::catchUp)).succeedsWithin(Duration.ofSeconds(20));
        });

        assertThat(watch.days()).containsExactly(3);
    }

    @Test
    void aSnapshotDuringEveryCalculationWastesNoneOfThem() {
        AtomicInteger day = new AtomicInteger(1);
        watch.receive(1, 0.04);
        gateway.beforeEach(LOCKING_THE_WATCH, () -> elsewhere.receive(day.incrementAndGet(), 0.04));

        IntStream.range(0, 3).forEach(pass -> watch.catchUp());

        assertThat(day).hasValue(4);
        assertThat(watch.days()).containsExactly(1, 2, 3);
    }

    @Test
    void aCorrectionDuringACalculationIsTheNextPassesNews() {
        watch.receive(3, 0.04);
        gateway.beforeFirst(LOCKING_THE_WATCH, () -> elsewhere.receive(3, 0.05));

        watch.catchUp();
        watch.catchUp();

        assertThat(watch.everyVersion()).extracting(Watch.Point::superseded).containsExactly(true, false);
        assertThat(watch.valuations().get(0).liability())
                .isCloseTo(1000 * Math.exp(-0.05 * (20 - 3 / 365.0)), within(0.01));
    }

    @Test
    void twoReplicasOnTheSameNewsValueAlertAndSimulateOnce() {
        watch.receive(3, 0.035);
        gateway.beforeFirst(LOCKING_THE_WATCH, elsewhere::catchUp);

        watch.catchUp();

        assertThat(watch.everyVersion()).hasSize(1);
        assertThat(watch.alertDays()).containsExactly(3);
        assertThat(gateway.column("select id from gateway.runs where status = 'running'"))
                .containsExactly(watch.describe().latest().run().toString());
    }

    @Test
    void aReplicaThatIsAlwaysOvertakenDoesNotChaseTheFeed() {
        AtomicInteger day = new AtomicInteger(1);
        watch.receive(1, 0.04);
        gateway.beforeEach(LOCKING_THE_WATCH, () -> elsewhere.publish(day.incrementAndGet(), 0.04));

        watch.catchUp();

        assertThat(watch.days()).containsExactly(1, 2);
        assertThat(watch.everyVersion()).hasSize(2);
    }

    @Test
    void aReplicaThatIsOvertakenByOneWithOlderNewsTriesAgain() {
        CompletableFuture<Void> slowHasCalculated = new CompletableFuture<>(), slowMayWrite = new CompletableFuture<>();
        watch.receive(3, 0.04);
        elsewhere.gateway().beforeFirst(LOCKING_THE_WATCH, () -> {
            slowHasCalculated.complete(null);
            slowMayWrite.join();
        });
        CompletableFuture<Void> slow = CompletableFuture.runAsync(elsewhere::catchUp);
        assertThat(slowHasCalculated).succeedsWithin(Duration.ofSeconds(20));
        gateway.beforeFirst(LOCKING_THE_WATCH, () -> {
            slowMayWrite.complete(null);
            slow.join();
        });

        watch.publish(4, 0.041);

        assertThat(watch.days()).containsExactly(3, 4);
        assertThat(watch.everyVersion()).hasSize(2);
    }

    @Test
    void aWatchThatIsStoppedDuringACalculationStaysAsItWas() {
        gateway.beforeFirst(
                LOCKING_THE_WATCH, () -> elsewhere.gateway().get(Watches.class).stop(watch.id()));

        watch.publish(3, 0.035);

        assertThat(watch.describe().status()).isEqualTo("stopped");
        assertThat(watch.everyVersion()).isEmpty();
        assertThat(watch.alertDays()).isEmpty();
    }

    @Test
    void aWriteThatIsCutOffLeavesNothingAndTheNextPassDoesItAll() {
        gateway.beforeFirst(
                "set simulating",
                () -> elsewhere
                        .gateway()
                        .column(
                                "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()"));

        watch.publish(3, 0.035);
        assertThat(watch.everyVersion()).isEmpty();
        assertThat(watch.alertDays()).isEmpty();

        watch.catchUp();
        assertThat(watch.days()).containsExactly(3);
        assertThat(watch.alertDays()).containsExactly(3);
    }

    @Test
    void snapshotsThatComeDuringASimulationAreValuedAndOnlyTheNewestIsSimulated() {
        IntStream.of(3, 4, 5).forEach(day -> watch.publish(day, 0.04));
        assertThat(watch.everyVersion())
                .extracting(point -> point.run() != null)
                .containsExactly(true, false, false);

        gateway.finishRuns();
        watch.catchUp();

        assertThat(watch.everyVersion())
                .extracting(point -> point.run() != null)
                .containsExactly(true, false, true);
        assertThat(gateway.run(watch.describe().latest().run()).valuationDate()).isEqualTo("2022-01-05");
        assertThat(gateway.get(MeterRegistry.class).timer("ballast.watch.lag").count())
                .isEqualTo(1);
    }

    @Test
    void aSimulationIsTheSameStudyWhetherItStartsAtOnceOrFromTheStoredHistory() {
        watch.publish(3, 0.041);
        UUID atOnce = watch.describe().latest().run();
        gateway.get(Dispatcher.class).cancel(atOnce);
        gateway.execute("update gateway.valuations set run = null");

        gateway.execute("update gateway.watches set status = 'starting'");
        elsewhere.catchUp();

        UUID later = watch.describe().latest().run();
        assertThat(later).isNotEqualTo(atOnce);
        assertThat(gateway.run(later).study()).isEqualTo(gateway.run(atOnce).study());
    }

    @Test
    void aCheckpointFromALaterReleaseIsLeftForAReplicaThatCanReadIt() {
        watch.publish(3, 0.04);
        gateway.execute("update gateway.valuations set stored_checkpoint = ?", "{\"format\": 9999}");

        watch.publish(4, 0.04);

        assertThat(watch.describe().status()).isEqualTo("watching");
        assertThat(watch.days()).containsExactly(3);
    }

    @Test
    void aStudyFromALaterReleaseIsLeftForAReplicaThatCanReadIt() {
        gateway.storeInLaterFormat(new ContentHash(watch.describe().study()));

        elsewhere.publish(3, 0.04);
        assertThat(watch.describe().status()).isEqualTo("watching");
        assertThat(watch.days()).isEmpty();

        watch.catchUp();
        assertThat(watch.days()).containsExactly(3);
    }
}
