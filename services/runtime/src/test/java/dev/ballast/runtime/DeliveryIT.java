package dev.ballast.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import dev.ballast.events.RunUpdate;
import dev.ballast.events.UndecodableEventException;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.runtime.fixtures.Replica;
import dev.ballast.runtime.fixtures.SentEvents;
import dev.ballast.runtime.fixtures.TestDatabase;
import dev.ballast.stored.study.NewerFormatException;
import dev.ballast.stored.study.StudyCodec;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** An exception that leaves {@link Delivery} makes a dead letter. Only an event on the results topic fails a run. */
class DeliveryIT {
    private final UUID run = UUID.randomUUID();
    private final DataSource database = TestDatabase.create();
    private final Replica replica = new Replica(database);
    private final Study study = new StudyBuilder().simulating(2000, 10).build();
    private final Batch batch = BatchPlan.of(study).batch(0);
    private final ContentHash hash = replica.get(Jdbi.class)
            .inTransaction(transaction -> replica.get(ContentStore.class).put(transaction, StudyCodec.encode(study)));

    @Test
    void anEngineIsBuiltOnceForAllOfAStudysBatches() {
        List<Study> built = new ArrayList<>();
        UnaryOperator<byte[]> stage = replica.get(Delivery.class).stage("fund", Events.WORK, Events.WORK, given -> {
            built.add(given);
            return same -> same;
        });
        Batch second = BatchPlan.of(study).batch(1);

        assertThat(stage.apply(work(hash, batch))).isEqualTo(work(hash, batch));
        assertThat(stage.apply(work(hash, second))).isEqualTo(work(hash, second));
        assertThat(built).containsExactly(study);
    }

    @Test
    void aCalculationThatFailsFailsItsRunWithItsCause() {
        assertThatThrownBy(() -> failWith(new CalculationException("It overflows.")))
                .isInstanceOf(CalculationException.class);

        assertThat(replica.get(SentEvents.class).addresses()).containsExactly("ballast.results.v1 " + run);
        assertThat(updates()).containsExactly(new RunUpdate.Failed(run, "It overflows."));
        assertThat(deadLetters()).isEqualTo(1);
    }

    @Test
    void anyOtherFaultOfAnEngineIsNamedButNotQuoted() {
        assertThatThrownBy(() -> failWith(new IllegalStateException("born 1961")))
                .isInstanceOf(IllegalStateException.class);

        assertThat(updates())
                .containsExactly(new RunUpdate.Failed(
                        run, "The fund service failed with IllegalStateException. Its log has the details."));
    }

    @Test
    void aStudyFromALaterReleaseIsADeadLetterThatLeavesItsRunToAnUpgradedReplica() {
        Replica upgraded = new Replica(database);
        upgraded.get(ContentStore.class).study(hash);
        replica.storeInLaterFormat(hash);

        assertThatThrownBy(() -> pass(replica, work(hash, batch)))
                .isInstanceOf(NewerFormatException.class)
                .hasMessageContaining("format 9999");
        assertThat(deadLetters()).isEqualTo(1);
        assertThat(updates()).isEmpty();
        assertThat(pass(upgraded, work(hash, batch))).isEqualTo(work(hash, batch));
    }

    @Test
    void anEventThatBelongsToNothingBlamesNoRun() {
        Batch beyond =
                BatchPlan.of(new StudyBuilder().simulating(9000, 10).build()).batch(5);

        assertThatThrownBy(() -> pass(replica, work(ContentHash.of(new byte[0]), batch)))
                .isInstanceOf(StrayEventException.class);
        assertThatThrownBy(() -> pass(replica, work(hash, beyond))).isInstanceOf(StrayEventException.class);
        assertThatThrownBy(() -> pass(replica, "not protobuf".getBytes(UTF_8)))
                .isInstanceOf(UndecodableEventException.class);
        assertThat(deadLetters()).isEqualTo(3);
        assertThat(updates()).isEmpty();
    }

    @Test
    void aLostConnectionIsWaitedOut() {
        AtomicInteger fetches = new AtomicInteger();
        replica.beforeEach("select content", () -> {
            if (fetches.incrementAndGet() == 1) {
                new Replica(database)
                        .column(
                                "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()");
            }
        });

        assertThat(pass(replica, work(hash, batch))).isEqualTo(work(hash, batch));
        assertThat(fetches).hasValue(2);
        assertThat(deadLetters()).isZero();
        assertThat(updates()).isEmpty();
    }

    private void failWith(RuntimeException failure) {
        replica.get(Delivery.class).handleBatch("fund", Events.WORK, work(hash, batch), (event, planned) -> {
            throw failure;
        });
    }

    private static byte[] pass(Replica through, byte[] event) {
        return through.get(Delivery.class)
                .stage("fund", Events.WORK, Events.WORK, given -> same -> same)
                .apply(event);
    }

    private byte[] work(ContentHash of, Batch part) {
        return Events.WORK.encode(new RunEvent<>(run, of, part, part));
    }

    private List<RunUpdate> updates() {
        return replica.get(SentEvents.class).payloads().stream()
                .map(Events.RESULTS::decode)
                .toList();
    }

    private double deadLetters() {
        return replica.get(MeterRegistry.class)
                .counter("ballast.dead.letters", "service", "fund")
                .count();
    }
}
