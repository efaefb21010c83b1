package dev.ballast.gateway.runs;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.result.Result;
import dev.ballast.gateway.Backlog;
import dev.ballast.gateway.studies.Eraser;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.rounds.Rounds;
import dev.ballast.runtime.ContentStore;
import dev.ballast.stored.result.ResultJson;
import dev.ballast.stored.study.NewerFormatException;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/**
 * Takes runs through their rounds. It works from the stored results alone, so it can be repeated at any time, by any replica, and
 * after any restart. It works out the next round with no transaction open, and starts it only if the run is still as it was read.
 */
@Singleton
final class RoundScheduler {

    private static final Logger LOG = Logger.getLogger(RoundScheduler.class);

    private static final String WAITING = """
            select id from gateway.runs r where in_rounds and status = 'running'
              and not exists (select from gateway.runs where parent = r.id and status = 'running')""";

    private static final String LEFT_OVER = """
            select id from gateway.runs r where parent is not null
              and not exists (select from gateway.runs where id = r.parent and status = 'running')""";

    private final Backlog backlog;
    private final ContentStore content;
    private final Studies studies;
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final Eraser eraser;

    /** Results never change, and each is needed again after every later round. */
    private final Cache<UUID, Result> results =
            Caffeine.newBuilder().maximumSize(256).softValues().build();

    RoundScheduler(
            Backlog backlog, ContentStore content, Studies studies, Runs runs, Dispatcher dispatcher, Eraser eraser) {
        this.backlog = backlog;
        this.content = content;
        this.studies = studies;
        this.runs = runs;
        this.dispatcher = dispatcher;
        this.eraser = eraser;
    }

    @Scheduled(
            every = "1s",
            skipExecutionIf = Scheduled.ApplicationNotRunning.class,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void catchUp() {
        backlog.workThrough(this::advance, WAITING);
        backlog.workThrough(this::discard, LEFT_OVER);
    }

    void afterRun(@ObservesAsync RunUpdates.RunEnded ended) {
        backlog.workThrough(
                this::advance, "select parent from gateway.runs where id = ? and parent is not null", ended.run());
    }

    private void advance(UUID id) {
        Optional<ContentHash> study = runs.studyWhileRunning(id);
        if (study.isEmpty()) {
            return;
        }
        List<Run> rounds = runs.rounds(id);
        Optional<Run> unfinished = rounds.stream()
                .filter(round -> round.status() != Run.Status.COMPLETED)
                .findFirst();
        if (unfinished.isEmpty()) {
            step(id, study.get(), rounds);
        } else if (unfinished.get().status() != Run.Status.RUNNING) {
            String cause = requireNonNullElse(unfinished.get().failure(), "One of its rounds was cancelled.");
            ifUnchanged(id, rounds, (transaction, run) -> dispatcher.fail(transaction, run, cause));
        }
    }

    private void step(UUID id, ContentHash study, List<Run> rounds) {
        Rounds.Next next;
        try {
            next = Rounds.next(
                    studies.resolved(study), rounds.stream().map(this::result).toList());
        } catch (JdbiException | NewerFormatException notTheRunsFault) {
            throw notTheRunsFault;
        } catch (RuntimeException failure) {
            ifUnchanged(id, rounds, (transaction, run) -> fail(transaction, run, failure));
            return;
        }
        if (next instanceof Rounds.Another another) {
            ifUnchanged(
                    id,
                    rounds,
                    (transaction, run) -> dispatcher.startRound(
                            transaction,
                            run,
                            studies.add(transaction, run.workspace(), another.study()),
                            rounds.size()));
        } else if (next instanceof Rounds.Done done) {
            byte[] result = ResultJson.write(done.result());
            ifUnchanged(
                    id,
                    rounds,
                    (transaction, run) -> dispatcher.complete(transaction, run, content.put(transaction, result)));
        }
    }

    /** If there are more rounds by now, another replica has taken this very step, and there is nothing to try again. */
    private void ifUnchanged(UUID id, List<Run> rounds, BiConsumer<Handle, Dispatcher.Running> change) {
        dispatcher.whileRunning(id, (transaction, run) -> {
            if (runs.rounds(id).size() == rounds.size()) {
                change.accept(transaction, run);
            }
        });
    }

    private void fail(Handle transaction, Dispatcher.Running run, RuntimeException failure) {
        LOG.errorf(failure, "The next round of run %s could not be made", run.id());
        dispatcher.fail(
                transaction,
                run,
                failure instanceof InvalidValueException
                        ? String.valueOf(failure.getMessage())
                        : "A round could not be made. The gateway's log has the details.");
    }

    private void discard(UUID round) {
        dispatcher.cancel(round);
        eraser.forget(round);
    }

    private Result result(Run round) {
        return results.get(round.id(), id -> ResultJson.read(runs.result(id).orElseThrow()));
    }
}
