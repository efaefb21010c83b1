package dev.ballast.gateway.watches;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.gateway.Backlog;
import dev.ballast.gateway.UnansweredException;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.RunUpdates;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.stored.study.NewerFormatException;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * Brings watches up to date: values every new snapshot, and simulates from the newest when no simulation is under way. It
 * works from the database alone, so it can be repeated at any time, by any replica, and after any restart.
 *
 * <p>It reads a watch, calculates with no transaction open, and writes only if the watch is still as it was read. A snapshot or
 * an actual that arrives meanwhile spoils nothing: it has a higher id than any that was seen, so it is the next pass's news.
 * Only another replica's write wastes a calculation, and then the watch has moved on anyway.
 */
@Singleton
public final class Watcher {
    private static final Logger LOG = Logger.getLogger(Watcher.class);

    /** Those that have news or are to be restated, or that are waiting for a run that has ended. */
    private static final String BEHIND = """
            select w.id from gateway.watches w
            left join gateway.valuations v on v.id = w.simulating
            left join gateway.runs r on r.id = case when w.status = 'starting' then w.base_run else v.run end
            where w.status in ('starting', 'watching') and (r.status <> 'running' or (w.status = 'watching' and w.restate_from is not null)
                or (w.status = 'watching' and exists (select from gateway.snapshots s where (s.workspace, s.feed) = (w.workspace, w.feed) and s.status = 'current' and s.id > w.seen))
                or (w.status = 'watching' and exists (select from gateway.actuals a join gateway.books b on b.key = a.book
                    where (b.workspace, b.name) = (w.workspace, w.book) and a.id > w.seen_actual)))""";

    private final Jdbi database;
    private final Backlog backlog;
    private final Revaluer revaluer;
    private final FundingHistory history;
    private final Studies studies;
    private final Dispatcher dispatcher;
    private final Timer lag;
    private final Duration longestWait;

    Watcher(
            Jdbi database,
            Backlog backlog,
            Revaluer revaluer,
            FundingHistory history,
            Studies studies,
            Dispatcher dispatcher,
            MeterRegistry metrics,
            @ConfigProperty(name = "ballast.watches.wait") Duration longestWait) {
        this.database = database;
        this.backlog = backlog;
        this.revaluer = revaluer;
        this.history = history;
        this.studies = studies;
        this.dispatcher = dispatcher;
        this.longestWait = longestWait;
        lag = metrics.timer("ballast.watch.lag");
    }

    /** For what a crash or another replica left. */
    @Scheduled(
            every = "2s",
            skipExecutionIf = Scheduled.ApplicationNotRunning.class,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void catchUp() {
        backlog.workThrough(this::advance, BEHIND);
    }

    /** Returns once the workspace's watches have valued all that had arrived when it was called, or have been waited for long enough. */
    public void catchUp(Workspace workspace) {
        backlog.begin(this::advance, BEHIND + " and w.workspace = ?", workspace.name())
                .completeOnTimeout(null, longestWait.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    void afterRun(@ObservesAsync RunUpdates.RunEnded ended) {
        backlog.workThrough(this::advance, BEHIND + " and r.id = ?", ended.run());
    }

    /** It tries again only for the news that it first found, so a feed that never pauses cannot keep it here. */
    private void advance(UUID id) {
        Optional<WatchState.Seen> goal = Optional.empty();
        while (true) {
            WatchState watch =
                    database.withHandle(handle -> WatchState.read(handle, id)).orElse(null);
            if (watch == null
                    || (watch.restateFrom() == null
                            && goal.filter(watch.seen()::covers).isPresent())) {
                return;
            }
            try {
                Revaluation revaluation = revaluer.revalue(watch);
                if (ifUnchanged(watch, transaction -> write(transaction, watch, revaluation))) {
                    return;
                }
                goal = Optional.of(goal.orElse(revaluation.seen()));
            } catch (JdbiException | UnansweredException | NewerFormatException notTheWatchesFault) {
                throw notTheWatchesFault;
            } catch (RuntimeException failure) {
                if (ifUnchanged(watch, transaction -> fail(transaction, watch, failure))) {
                    return;
                }
            }
        }
    }

    private boolean ifUnchanged(WatchState watch, Consumer<Handle> change) {
        return database.inTransaction(transaction -> {
            boolean unchanged = watch.lockIfUnchanged(transaction);
            if (unchanged) {
                change.accept(transaction);
            }
            return unchanged;
        });
    }

    private void write(Handle transaction, WatchState watch, Revaluation revaluation) {
        revaluation
                .from()
                .ifPresent(from ->
                        history.restate(transaction, watch, from, revaluation.points(), revaluation.triggers()));
        transaction.execute(
                "update gateway.watches set status = 'watching', seen = ?, seen_actual = ?, covers_until = ?, restate_from = null where id = ?",
                revaluation.seen().snapshot(),
                revaluation.seen().actual(),
                revaluation.coversUntil(),
                watch.id());
        revaluation.handover().ifPresent(handover -> handOver(transaction, watch, handover));
    }

    private void handOver(Handle transaction, WatchState watch, Revaluation.Handover handover) {
        handover.lag().ifPresent(taken -> transaction.afterCommit(() -> lag.record(taken)));
        Long simulating = handover.next()
                .map(study -> studies.add(transaction, watch.workspace(), study))
                .map(study -> dispatcher.start(transaction, watch.workspace(), study, null))
                .map(run -> history.simulateNewest(transaction, watch, run))
                .orElse(null);
        transaction.execute("update gateway.watches set simulating = ?::bigint where id = ?", simulating, watch.id());
    }

    private static void fail(Handle transaction, WatchState watch, RuntimeException failure) {
        LOG.errorf(failure, "Watch %s failed", watch.id());
        String cause = failure instanceof CalculationException || failure instanceof InvalidValueException
                ? failure.getMessage()
                : "A valuation failed. The gateway's log has the details.";
        transaction.execute(
                "update gateway.watches set status = 'failed', failure = ? where id = ?", cause, watch.id());
    }
}
