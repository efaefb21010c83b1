package dev.ballast.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.ballast.events.Topic;
import dev.ballast.runtime.fixtures.Replica;
import dev.ballast.runtime.fixtures.SentEvents;
import dev.ballast.runtime.fixtures.TestDatabase;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OutboxIT {
    static final class Relayed extends Outbox {
        Relayed(Jdbi database, Notices notices) {
            super("gateway", database, notices);
        }
    }

    private final DataSource database = TestDatabase.create();
    private final Replica first = new Replica(database), second = new Replica(database);

    @AfterEach
    void stopRelays() throws InterruptedException {
        first.get(Relayed.class).stop(new ShutdownEvent());
        second.get(Relayed.class).stop(new ShutdownEvent());
    }

    @Test
    void onlyWhatIsCommittedIsSent() {
        start(first);
        first.get(Jdbi.class).useTransaction(transaction -> {
            first.get(Relayed.class).add(transaction, Topic.WORK, "undone", new byte[] {1});
            transaction.rollback();
        });
        add(first, List.of("kept"));

        awaitEmpty();
        assertThat(sent(first)).containsExactly("ballast.work.v1 kept");
        assertThat(first.get(SentEvents.class).payloads().get(0))
                .asString(UTF_8)
                .isEqualTo("kept");
    }

    @Test
    void whatADeadReplicaLeftIsSentByAnotherInOrder() {
        add(first, keys(300));
        start(second);

        awaitEmpty();
        assertThat(sent(second)).isEqualTo(addresses(300));
    }

    @Test
    void twoRelaysSendNothingTwice() {
        add(first, keys(1000));
        start(first);
        start(second);

        awaitEmpty();
        assertThat(Stream.concat(sent(first).stream(), sent(second).stream()))
                .containsExactlyInAnyOrderElementsOf(addresses(1000));
    }

    @Test
    void anEventThatKafkaRefusesIsSentAgain() {
        first.get(SentEvents.class).refuseNext(1);
        add(first, keys(1));
        start(first);

        awaitEmpty();
        assertThat(sent(first)).isEqualTo(addresses(1));
    }

    @Test
    void itsAgeIsThatOfTheOldestEventWaiting() {
        first.get(SentEvents.class).refuseNext(Integer.MAX_VALUE);
        add(first, keys(2));
        first.execute("update gateway.outbox set added = now() - interval '1 hour' where key = '0'");
        start(first);

        assertThat(first.get(MeterRegistry.class)
                        .get("ballast.outbox.age")
                        .gauge()
                        .value())
                .isBetween(3600.0, 3660.0);
    }

    private void awaitEmpty() {
        await().until(() -> first.column("select key from gateway.outbox").isEmpty());
    }

    private static void start(Replica replica) {
        replica.get(Relayed.class).start(new StartupEvent(), replica.get(MeterRegistry.class));
    }

    private static void add(Replica replica, List<String> keys) {
        replica.get(Jdbi.class)
                .useTransaction(transaction -> keys.forEach(
                        key -> replica.get(Relayed.class).add(transaction, Topic.WORK, key, key.getBytes(UTF_8))));
    }

    private static List<String> sent(Replica replica) {
        return replica.get(SentEvents.class).addresses();
    }

    private static List<String> keys(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    private static List<String> addresses(int count) {
        return keys(count).stream().map("ballast.work.v1 "::concat).toList();
    }
}
