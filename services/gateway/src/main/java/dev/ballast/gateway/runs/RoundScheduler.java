package dev.ballast.gateway.runs;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.result.Result;
import dev.ballast.files.result.ResultJson;
import dev.ballast.gateway.studies.Eraser;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.rounds.Rounds;
import dev.ballast.runtime.ContentStore;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * Takes runs through their rounds. It works from the stored results alone, so it can be repeated at any time, by any replica, and
 * after any restart.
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

    private final Jdbi database;
    private final ContentStore content;
    private final Studies studies;
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final Eraser eraser;

    /** Results never change, and each is needed again after every later round. */
    private final Cache<UUID, Result> results =
            Caffeine.newBuilder().maximumSize(256).softValues().build();

    RoundScheduler(
            Jdbi database, ContentStore content, Studies studies, Runs runs, Dispatcher dispatcher, Eraser eraser) {
        this.database = database;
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
        select(WAITING).forEach(this::advance);
        for (UUID round : select(LEFT_OVER)) {
            dispatcher.cancel(round);
            eraser.forget(round);
        }
    }

    void afterRun(@ObservesAsync RunUpdates.RunEnded ended) {
        select("select parent from gateway.runs where id = ? and parent is not null", ended.run())
                .forEach(this::advance);
    }

    private void advance(UUID id) {
        dispatcher.whileRunning(id, (transaction, run) -> {
            List<Run> rounds = runs.rounds(id);
            Optional<Run> unfinished = rounds.stream()
                    .filter(round -> round.status() != Run.Status.COMPLETED)
                    .findFirst();
            if (unfinished.isEmpty()) {
                step(transaction, run, rounds);
            } else if (unfinished.get().status() != Run.Status.RUNNING) {
                dispatcher.fail(
                        transaction,
                        run,
                        requireNonNullElse(unfinished.get().failure(), "One of its rounds was cancelled."));
            }
        });
    }

    private void step(Handle transaction, Dispatcher.Running run, List<Run> rounds) {
        Rounds.Next next;
        try {
            next = Rounds.next(
                    studies.resolved(run.study()),
                    rounds.stream()
                            .map(round -> results.get(
                                    round.id(),
                                    id -> ResultJson.read(runs.result(id).orElseThrow())))
                            .toList());
        } catch (JdbiException tryAgainLater) {
            throw tryAgainLater;
        } catch (RuntimeException e) {
            LOG.errorf(e, "The next round of run %s could not be made", run.id());
            dispatcher.fail(
                    transaction,
                    run,
                    e instanceof InvalidValueException
                            ? String.valueOf(e.getMessage())
                            : "A round could not be made. The gateway's log has the details.");
            return;
        }
        if (next instanceof Rounds.Another another) {
            dispatcher.startRound(
                    transaction, run, studies.add(transaction, run.workspace(), another.study()), rounds.size());
        } else if (next instanceof Rounds.Done done) {
            dispatcher.complete(transaction, run, content.put(transaction, ResultJson.write(done.result())));
        }
    }

    private List<UUID> select(String query, Object... arguments) {
        return database.withHandle(
                handle -> handle.select(query, arguments).mapTo(UUID.class).list());
    }
}
