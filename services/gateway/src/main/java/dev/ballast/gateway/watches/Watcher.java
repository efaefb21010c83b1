package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.CalculationException;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.files.result.ResultJson;
import dev.ballast.gateway.GatewayOutbox;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.finance.FinanceEvents;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.RunUpdates;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.marketrisk.RollForward;
import dev.ballast.runtime.ContentStore;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * Brings watches up to date: values every new snapshot, and simulates from the newest when no simulation is under way. It
 * works from the database alone, so it can be repeated at any time, by any replica, and after any restart.
 */
@Singleton
public final class Watcher {
    private static final Logger LOG = Logger.getLogger(Watcher.class);
    private static final int KEPT = 256;

    /** Those whose feed has news, or that are waiting for a run that has ended. */
    private static final String BEHIND = """
            select w.id from gateway.watches w
            left join gateway.valuations v on v.id = w.simulating
            left join gateway.runs r on r.id = case when w.status = 'starting' then w.base_run else v.run end
            where w.status in ('starting', 'watching') and (r.status <> 'running' or (w.status = 'watching'
                and exists (select from gateway.snapshots s where (s.workspace, s.feed) = (w.workspace, w.feed) and s.status = 'current' and s.id > w.seen))
                or (w.status = 'watching' and exists (select from gateway.actuals a join gateway.books b on b.key = a.book
                    where (b.workspace, b.name) = (w.workspace, w.book) and a.id > w.seen_actual)))""";

    private record Locked(
            UUID id,
            ContentHash study,
            Feeds.Feed feed,
            UUID baseRun,
            long seen,
            @Nullable String book,
            long seenActual) {}

    private final Jdbi database;
    private final ContentStore content;
    private final Studies studies;
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final GatewayOutbox outbox;
    private final Books books;
    private final FinanceEvents finance;
    private final Timer lag;
    private final Cache<UUID, Result> baseResults =
            Caffeine.newBuilder().maximumSize(KEPT).build();

    Watcher(
            Jdbi database,
            ContentStore content,
            Studies studies,
            Runs runs,
            Dispatcher dispatcher,
            GatewayOutbox outbox,
            Books books,
            FinanceEvents finance,
            MeterRegistry metrics) {
        this.database = database;
        this.content = content;
        this.studies = studies;
        this.runs = runs;
        this.dispatcher = dispatcher;
        this.outbox = outbox;
        this.books = books;
        this.finance = finance;
        lag = metrics.timer("ballast.watch.lag");
    }

    /** For what a crash or another replica left. */
    @Scheduled(
            every = "2s",
            skipExecutionIf = Scheduled.ApplicationNotRunning.class,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void catchUp() {
        catchUp(BEHIND);
    }

    /** Called whenever there may be something to do. */
    public void catchUp(Workspace workspace) {
        catchUp(BEHIND + " and w.workspace = ?", workspace.name());
    }

    void afterRun(@ObservesAsync RunUpdates.RunEnded ended) {
        catchUp(BEHIND + " and r.id = ?", ended.run());
    }

    private void catchUp(String query, Object... arguments) {
        for (UUID id : database.withHandle(
                handle -> handle.select(query, arguments).mapTo(UUID.class).list())) {
            try {
                database.useTransaction(
                        transaction -> lock(transaction, id).ifPresent(watch -> advance(transaction, watch)));
            } catch (JdbiException passing) {
                LOG.warnf(
                        "Watch %s will be tried again, after %s",
                        id, passing.getClass().getSimpleName());
            } catch (RuntimeException e) {
                LOG.errorf(e, "Watch %s failed", id);
                String cause = e instanceof CalculationException || e instanceof InvalidValueException
                        ? e.getMessage()
                        : "A valuation failed. The gateway's log has the details.";
                database.useHandle(handle -> handle.execute(
                        "update gateway.watches set status = 'failed', failure = ? where id = ?", cause, id));
            }
        }
    }

    private static Optional<Locked> lock(Handle transaction, UUID id) {
        return transaction
                .select(
                        "select * from gateway.watches where id = ? and status in ('starting', 'watching') for no key update",
                        id)
                .map((row, context) -> new Locked(
                        id,
                        new ContentHash(row.getString("study")),
                        new Feeds.Feed(Workspace.of(row), row.getString("feed")),
                        row.getObject("base_run", UUID.class),
                        row.getLong("seen"),
                        row.getString("book"),
                        row.getLong("seen_actual")))
                .findOne();
    }

    private void advance(Handle transaction, Locked watch) {
        Workspace workspace = watch.feed().workspace();
        Run base = runs.find(workspace, watch.baseRun()).orElseThrow();
        if (base.status() != Run.Status.COMPLETED) {
            throw new CalculationException(
                    "The study's own run did not complete. " + requireNonNullElse(base.failure(), "It was cancelled."));
        }
        Study study = content.study(watch.study()).study();
        NavigableMap<Long, Actual> actuals = Optional.ofNullable(watch.book())
                .flatMap(name -> books.find(workspace, name))
                .map(books::actualsById)
                .orElseGet(TreeMap::new);
        RollForward roll = new RollForward(
                study,
                baseResults.get(
                        watch.baseRun(), run -> ResultJson.read(runs.result(run).orElseThrow())),
                new Actuals(List.copyOf(actuals.values())));
        FundingHistory history = new FundingHistory(
                transaction,
                workspace,
                watch.id(),
                roll,
                requireNonNull(study.workflow().watch()).triggers(),
                outbox,
                finance);
        valueNews(transaction, watch, study, history, actuals);
        if (isIdle(transaction, watch)) {
            history.latest().filter(latest -> !latest.simulated()).ifPresent(latest -> {
                UUID run = dispatcher.start(
                        transaction,
                        workspace,
                        studies.add(transaction, workspace, roll.rerun(latest.checkpoint())),
                        null);
                transaction.execute("update gateway.valuations set run = ? where id = ?", run, latest.id());
                transaction.execute("update gateway.watches set simulating = ? where id = ?", latest.id(), watch.id());
            });
        }
    }

    private static void valueNews(
            Handle transaction, Locked watch, Study study, FundingHistory history, NavigableMap<Long, Actual> actuals) {
        watch.feed().lock(transaction);
        long newest = transaction
                .select(
                        "select coalesce(max(id), 0) from gateway.snapshots where workspace = ? and feed = ?",
                        watch.feed().and())
                .mapTo(long.class)
                .one();
        LocalDate lastDate = history.roll().lastDate();
        Optional<LocalDate> firstSnapshot = transaction
                .select(
                        "select min(date) from gateway.snapshots where workspace = ? and feed = ? and status <> 'set_aside' and id > ? and date >= ?",
                        watch.feed()
                                .and(watch.seen(), requireNonNull(study.model().valuationDate())))
                .mapTo(LocalDate.class)
                .findOne();
        firstSnapshot.ifPresent(from -> Require.that(
                !from.isAfter(lastDate),
                "The watch has reached %s, the end of what its valuation covers.",
                "Watch a study with a later valuation date.",
                lastDate));
        Stream.concat(
                        firstSnapshot.stream(),
                        history
                                .roll()
                                .firstChangedBy(actuals.tailMap(watch.seenActual(), false)
                                        .values())
                                .stream())
                .min(Comparator.naturalOrder())
                .map(from -> Feeds.between(transaction, watch.feed(), from, lastDate))
                .filter(news -> !news.isEmpty())
                .ifPresent(history::restate);
        transaction.execute(
                "update gateway.watches set status = 'watching', seen = ?, seen_actual = ? where id = ?",
                newest,
                actuals.isEmpty() ? 0 : actuals.lastKey(),
                watch.id());
    }

    /** Notes the lag of a simulation that has just ended. */
    private boolean isIdle(Handle transaction, Locked watch) {
        Optional<Map<String, Object>> simulation =
                transaction.select("""
                select r.status, (1000 * extract(epoch from r.finished - s.received))::bigint as lag from gateway.watches w
                join gateway.valuations v on v.id = w.simulating join gateway.runs r on r.id = v.run
                join gateway.snapshots s on s.id = v.snapshot where w.id = ?""", watch.id()).mapToMap().findOne();
        if (simulation
                .filter(run -> Run.Status.RUNNING.word().equals(run.get("status")))
                .isPresent()) {
            return false;
        }
        simulation
                .filter(run -> Run.Status.COMPLETED.word().equals(run.get("status")))
                .ifPresent(run -> transaction.afterCommit(
                        () -> lag.record(Duration.ofMillis((Long) requireNonNull(run.get("lag"))))));
        transaction.execute("update gateway.watches set simulating = null where id = ?", watch.id());
        return true;
    }
}
