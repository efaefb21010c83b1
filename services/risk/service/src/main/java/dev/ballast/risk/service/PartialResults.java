package dev.ballast.risk.service;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.result.EarlyEstimates;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import dev.ballast.events.RunUpdate;
import dev.ballast.events.Topic;
import dev.ballast.risk.engine.RiskEngine;
import dev.ballast.runtime.ContentStore;
import dev.ballast.stored.result.ResultJson;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Runs in progress. Batches wait in a table until enough of them follow on from the run's checkpoint, and are then
 * merged into it in order. So arrival order, repeats and restarts change nothing, and storage stays small.
 */
@Singleton
final class PartialResults {
    /** A checkpoint costs about as much to write as ten batches do. */
    private static final int CHECKPOINT_EVERY = 64;

    private record Progress(int merged, @Nullable String result, boolean abandoned) {}

    private final Jdbi database;
    private final ContentStore content;
    private final RiskOutbox outbox;

    PartialResults(Jdbi database, ContentStore content, RiskOutbox outbox) {
        this.database = database;
        this.content = content;
        this.outbox = outbox;
    }

    /** Answers a repeat as it did the first time, since the first answer may be the thing that was lost. */
    Optional<RunUpdate> add(RunEvent<OutcomeBatch> event, byte[] encoded, ContentStore.PlannedStudy planned) {
        return database.inTransaction(transaction -> {
            Progress progress = lock(transaction, event.run());
            if (progress.abandoned()) {
                return Optional.empty();
            }
            RunUpdate update = progress.result() == null
                    ? store(transaction, event, encoded, planned, progress.merged())
                    : new RunUpdate.Completed(event.run(), new ContentHash(progress.result()));
            outbox.add(transaction, Topic.RESULTS, event.run().toString(), Events.RESULTS.encode(update));
            return Optional.of(update);
        });
    }

    /** Leaves a marker, so that batches still on their way are dropped too. Returns how many had been waiting. */
    int discard(UUID run) {
        return database.inTransaction(transaction -> {
            lock(transaction, run);
            transaction.execute("update risk.runs set abandoned = true, checkpoint = null where id = ?", run);
            return transaction.execute("delete from risk.batches where run = ?", run);
        });
    }

    private static Progress lock(Handle transaction, UUID run) {
        transaction.execute("insert into risk.runs (id) values (?) on conflict do nothing", run);
        return transaction
                .select("select merged, result, abandoned from risk.runs where id = ? for update", run)
                .map((row, context) ->
                        new Progress(row.getInt("merged"), row.getString("result"), row.getBoolean("abandoned")))
                .one();
    }

    private RunUpdate store(
            Handle transaction,
            RunEvent<OutcomeBatch> event,
            byte[] encoded,
            ContentStore.PlannedStudy planned,
            int merged) {
        UUID run = event.run();
        if (event.batch().index() >= merged) {
            transaction.execute(
                    "insert into risk.batches (run, batch, outcomes) values (?, ?, ?) on conflict do nothing",
                    run,
                    event.batch().index(),
                    encoded);
        }
        int ready = firstMissing(transaction, run, merged);
        if (ready == planned.plan().size()) {
            Result result =
                    merge(transaction, run, planned.study(), merged, ready).result();
            ContentHash hash = content.put(transaction, ResultJson.write(result));
            transaction.execute(
                    "update risk.runs set merged = ?, checkpoint = null, result = ? where id = ?",
                    ready,
                    hash.hex(),
                    run);
            return new RunUpdate.Completed(run, hash);
        }
        if (ready - merged >= CHECKPOINT_EVERY) {
            byte[] checkpoint = Events.CHECKPOINT.encode(
                    merge(transaction, run, planned.study(), merged, ready).checkpoint());
            transaction.execute("update risk.runs set merged = ?, checkpoint = ? where id = ?", ready, checkpoint, run);
        }
        return new RunUpdate.BatchStored(run, event.batch().index(), EarlyEstimates.in(planned.study(), event.body()));
    }

    private static int firstMissing(Handle transaction, UUID run, int merged) {
        int next = merged;
        for (int waiting : transaction
                .select("select batch from risk.batches where run = ? order by batch", run)
                .mapTo(int.class)
                .list()) {
            if (waiting != next) {
                break;
            }
            next++;
        }
        return next;
    }

    /** Takes the batches out one at a time, so that memory holds only one. */
    private static RiskEngine merge(Handle transaction, UUID run, Study study, int from, int until) {
        RiskEngine engine = new RiskEngine(study);
        transaction
                .select("select checkpoint from risk.runs where id = ? and checkpoint is not null", run)
                .mapTo(byte[].class)
                .forEach(checkpoint -> engine.merge(Events.CHECKPOINT.decode(checkpoint)));
        for (int batch = from; batch < until; batch++) {
            byte[] stored = transaction
                    .select("delete from risk.batches where run = ? and batch = ? returning outcomes", run, batch)
                    .mapTo(byte[].class)
                    .one();
            engine.merge(Events.OUTCOMES.decode(stored).body().outcomes());
        }
        return engine;
    }
}
