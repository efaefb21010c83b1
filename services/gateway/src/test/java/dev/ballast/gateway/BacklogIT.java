package dev.ballast.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.gateway.runs.GatewayReplica;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class BacklogIT {
    private static final UUID ID = UUID.randomUUID();

    private final GatewayReplica gateway = new GatewayReplica();
    private final Backlog backlog = gateway.get(Backlog.class);

    @Test
    void workSharesNeitherItsCallersThreadNorItsTransaction() {
        Jdbi database = gateway.get(Jdbi.class);
        Thread caller = Thread.currentThread();
        List<Boolean> shared = new CopyOnWriteArrayList<>();

        database.useTransaction(transaction -> backlog.workThrough(
                id -> shared.addAll(
                        List.of(Thread.currentThread().equals(caller), database.withHandle(Handle::isInTransaction))),
                "select ?",
                ID));

        assertThat(shared).containsExactly(false, false);
    }

    @Test
    void workOnOneIdTakesTurnsEvenAfterAFailure() {
        List<String> steps = new CopyOnWriteArrayList<>();

        assertThatThrownBy(() -> backlog.workThrough(
                        id -> {
                            steps.add("begin");
                            gateway.column("select 1");
                            steps.add("end");
                            throw new IllegalStateException("A fault");
                        },
                        "select ? from generate_series(1, 3)",
                        ID))
                .hasRootCauseMessage("A fault");

        assertThat(steps).containsExactly("begin", "end", "begin", "end", "begin", "end");
    }
}
