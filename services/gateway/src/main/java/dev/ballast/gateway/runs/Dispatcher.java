package dev.ballast.gateway.runs;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.result.EarlyEstimates;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import dev.ballast.events.RunUpdate;
import dev.ballast.events.Topic;
import dev.ballast.gateway.BusyException;
import dev.ballast.gateway.GatewayOutbox;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.finance.FinanceEvents;
import dev.ballast.rounds.Rounds;
import dev.ballast.runtime.ContentStore;
import dev.ballast.runtime.RunLog;
import dev.ballast.runtime.Traces;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Moves runs forward. Each has a window of open batches, and a batch that comes back lets the next one out. That keeps
 * the topics short, lets a small run overtake a large one, and makes cancelling a matter of releasing no more.
 *
 * <p>Every change locks the run's row first, and does nothing to a run that has ended, so any of them can be repeated.
 */
@Singleton
public final class Dispatcher {
    record Running(
            Workspace workspace,
            UUID id,
            @Nullable String trace,
            ContentHash study,
            int batches,
            int released,
            int done,
            EarlyEstimates early,
            boolean inRounds,
            @Nullable UUID parent) {}

    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    private final Jdbi database;
    private final ContentStore content;
    private final GatewayOutbox outbox;
    private final MeterRegistry metrics;
    private final Runs runs;
    private final FinanceEvents finance;
    private final int window, mostRunning;

    Dispatcher(
            Jdbi database,
            ContentStore content,
            GatewayOutbox outbox,
            MeterRegistry metrics,
            Runs runs,
            FinanceEvents finance,
            @ConfigProperty(name = "ballast.batches.window") int window,
            @ConfigProperty(name = "ballast.limits.running") int mostRunning) {
        this.mostRunning = mostRunning;
        this.database = database;
        this.content = content;
        this.outbox = outbox;
        this.metrics = metrics;
        this.runs = runs;
        this.finance = finance;
        this.window = window;
    }

    void countFromZero(@Observes StartupEvent start) {
        Stream.of(Run.Status.COMPLETED, Run.Status.FAILED, Run.Status.CANCELLED)
                .forEach(status -> metrics.counter("ballast.runs", "status", status.word()));
        metrics.counter("ballast.reissues");
    }

    /** Starts a run that someone has asked for, unless the key has started one already; either way, returns the run's id. */
    public UUID submit(Workspace workspace, ContentHash study, Optional<String> idempotencyKey) {
        return database.inTransaction(transaction -> {
            workspace.lock(transaction, "runs");
            return idempotencyKey
                    .flatMap(key -> transaction
                            .select(
                                    "select id from gateway.runs where workspace = ? and idempotency_key = ?",
                                    workspace.name(),
                                    key)
                            .mapTo(UUID.class)
                            .findOne())
                    .orElseGet(() -> {
                        if (transaction
                                        .select(
                                                "select count(*) from gateway.runs where workspace = ? and status = 'running' and parent is null",
                                                workspace.name())
                                        .mapTo(int.class)
                                        .one()
                                >= mostRunning) {
                            throw new BusyException("The workspace already has its " + mostRunning + " runs going.");
                        }
                        return start(transaction, workspace, study, idempotencyKey.orElse(null));
                    });
        });
    }

    /** With no limit, for a watch, which has one run at a time. */
    public UUID start(Handle transaction, Workspace workspace, ContentHash study, @Nullable String idempotencyKey) {
        return insert(transaction, workspace, study, Traces.current(), idempotencyKey, null);
    }

    /** A run in rounds counts those in place of batches. */
    void startRound(Handle transaction, Running parent, ContentHash study, int done) {
        transaction.execute(
                "update gateway.runs set done = ?, batches = greatest(batches, ? + 1) where id = ?",
                done,
                done,
                parent.id());
        insert(transaction, parent.workspace(), study, parent.trace(), null, parent.id());
    }

    void complete(Handle transaction, Running run, ContentHash result) {
        transaction.execute("update gateway.runs set done = batches, result = ? where id = ?", result.hex(), run.id());
        end(transaction, run, Run.Status.COMPLETED);
        if (run.parent() == null) {
            finance.publish(
                    transaction,
                    run.workspace(),
                    FinanceEvents.Type.RUN_COMPLETED,
                    "/api/v1/runs/" + run.id(),
                    runs.find(run.workspace(), run.id()).orElseThrow());
        }
    }

    /** It does not read the study, so it works even on one from a later release. */
    public void cancel(UUID id) {
        withLocked(id, (transaction, run) -> abandon(transaction, run, Run.Status.CANCELLED, null));
    }

    /** Returns whether the run was still going. */
    boolean apply(RunUpdate update) {
        return whileRunning(update.run(), (transaction, run) -> {
            if (run.inRounds()) {
                // Only one that an upgrade has started again has had batches of its own.
                return;
            }
            if (update instanceof RunUpdate.BatchStored stored) {
                close(transaction, run, stored);
            } else if (update instanceof RunUpdate.Completed completed) {
                complete(transaction, run, completed.result());
            } else if (update instanceof RunUpdate.Failed failed) {
                fail(transaction, run, failed.cause());
            }
        });
    }

    boolean whileRunning(UUID id, BiConsumer<Handle, Running> change) {
        return withLocked(id, (transaction, run) -> {
            if (run.inRounds() || content.study(run.study()).plan().size() == run.batches()) {
                change.accept(transaction, run);
            } else {
                fail(
                        transaction,
                        run,
                        "Ballast was upgraded during the run, and divides it differently. Run the study again.");
            }
        });
    }

    private boolean withLocked(UUID id, BiConsumer<Handle, Running> change) {
        return RunLog.during(
                id,
                () -> database.inTransaction(transaction -> {
                    Optional<Running> run = transaction
                            .select("select * from gateway.runs where id = ? and status = 'running' for update", id)
                            .map((row, context) -> new Running(
                                    Workspace.of(row),
                                    id,
                                    row.getString("trace"),
                                    new ContentHash(row.getString("study")),
                                    row.getInt("batches"),
                                    row.getInt("released"),
                                    row.getInt("done"),
                                    Runs.early(row),
                                    row.getBoolean("in_rounds"),
                                    row.getObject("parent", UUID.class)))
                            .findOne();
                    run.ifPresent(running -> change.accept(transaction, running));
                    return run.isPresent();
                }));
    }

    void issue(Handle transaction, Running run, int index) {
        Batch batch = content.study(run.study()).plan().batch(index);
        byte[] event = Events.WORK.encode(new RunEvent<>(run.id(), run.study(), batch, batch));
        outbox.add(transaction, Topic.WORK, run.id() + "/" + index, event, run.trace());
    }

    void fail(Handle transaction, Running run, String cause) {
        abandon(transaction, run, Run.Status.FAILED, cause);
    }

    private UUID insert(
            Handle transaction,
            Workspace workspace,
            ContentHash study,
            @Nullable String trace,
            @Nullable String idempotencyKey,
            @Nullable UUID parent) {
        ContentStore.PlannedStudy planned = content.study(study);
        boolean inRounds = Rounds.areNeededBy(planned.study());
        int steps = inRounds ? Rounds.expected(planned.study()) : planned.plan().size();
        Running run = new Running(
                workspace, UUID.randomUUID(), trace, study, steps, 0, 0, EarlyEstimates.NONE, inRounds, parent);
        transaction.execute(
                "insert into gateway.runs (workspace, id, trace, study, idempotency_key, batches, in_rounds, parent) values (?, ?, ?, ?, ?, ?, ?, ?::uuid)",
                workspace.name(),
                run.id(),
                trace,
                study.hex(),
                idempotencyKey,
                steps,
                inRounds,
                parent == null ? null : parent.toString());
        if (!inRounds) {
            fillWindow(transaction, run, 0);
        }
        return run.id();
    }

    private void close(Handle transaction, Running run, RunUpdate.BatchStored stored) {
        int closed = transaction.execute(
                """
                with closed as (delete from gateway.open_batches where run = ? and batch = ? returning run, issued)
                update gateway.runs set done = done + 1, progressed = now(), reached = greatest(reached, closed.issued), early_estimates = ?
                from closed where id = closed.run""", run.id(), stored.batch(), CloudEvents.text(run.early().plus(stored.early())));
        if (closed == 0) {
            return;
        }
        if (run.done() + 1 == run.batches()) {
            // The last batch is answered with the result, unless the risk service has lost some of the others.
            fail(transaction, run, "The risk service has lost part of this run. Run the study again.");
        } else {
            fillWindow(transaction, run, run.done() + 1);
        }
    }

    private void fillWindow(Handle transaction, Running run, int done) {
        int until = Math.min(run.batches(), done + window);
        for (int batch = run.released(); batch < until; batch++) {
            transaction.execute("insert into gateway.open_batches (run, batch) values (?, ?)", run.id(), batch);
            issue(transaction, run, batch);
        }
        transaction.execute("update gateway.runs set released = greatest(released, ?) where id = ?", until, run.id());
    }

    private void abandon(Handle transaction, Running run, Run.Status status, @Nullable String cause) {
        transaction.execute("update gateway.runs set failure = ? where id = ?", cause, run.id());
        outbox.add(transaction, Topic.ABANDONED, run.id().toString(), Events.ABANDONED.encode(run.id()));
        end(transaction, run, status);
    }

    private void end(Handle transaction, Running run, Run.Status status) {
        transaction.execute(
                "update gateway.runs set status = ?, finished = now() where id = ?", status.word(), run.id());
        transaction.execute("delete from gateway.open_batches where run = ?", run.id());
        if (run.parent() != null) {
            return;
        }
        transaction.afterCommit(() -> {
            metrics.counter("ballast.runs", "status", status.word()).increment();
            LOG.infof("Run %s has ended: %s", run.id(), status.word());
        });
    }
}
