package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.events.CloudEvents;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.runtime.ContentStore;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jdbi.v3.core.Jdbi;

/** Starts and stops watches, and answers questions about them. */
@Singleton
public final class Watches {
    private static final String SELECT =
            "select w.*, s.name from gateway.watches w join gateway.studies s on (s.workspace, s.id) = (w.workspace, w.study) where w.workspace = ? ";

    private final Jdbi database;
    private final ContentStore content;
    private final Studies studies;
    private final Dispatcher dispatcher;
    private final Feeds feeds;

    Watches(Jdbi database, ContentStore content, Studies studies, Dispatcher dispatcher, Feeds feeds) {
        this.feeds = feeds;
        this.database = database;
        this.content = content;
        this.studies = studies;
        this.dispatcher = dispatcher;
    }

    /**
     * A study that is being watched already keeps its watch.
     *
     * @throws InvalidValueException if the study cannot be watched
     */
    public Watch start(Workspace workspace, ContentHash submitted) {
        Study study = content.study(submitted).study().watched();
        Feeds.Feed feed = new Feeds.Feed(
                workspace,
                requireNonNullElse(
                        requireNonNull(study.workflow().watch()).feed(),
                        study.model().currency()));
        Snapshot opening = ((Market) study.model().economy()).opening().asSnapshot();
        Predicate<ContentHash> isSame = studies.sameAs(study);
        return database.inTransaction(transaction -> {
            feed.lock(transaction);
            feeds.requireFits(transaction, feed, opening);
            Optional<Watch> existing =
                    select("and w.feed = ? and w.status in ('starting', 'watching')", workspace.name(), feed.name())
                            .stream()
                            .map(Page.Positioned::item)
                            .filter(live -> isSame.test(new ContentHash(live.study())))
                            .findFirst();
            return existing.orElseGet(() -> {
                ContentHash id = studies.add(transaction, workspace, study);
                UUID watch = UUID.randomUUID();
                transaction.execute(
                        "insert into gateway.watches (workspace, id, study, feed, book, opening, base_run) values (?, ?, ?, ?, ?, ?, ?)",
                        workspace.name(),
                        watch,
                        id.hex(),
                        feed.name(),
                        requireNonNull(study.workflow().watch()).book(),
                        CloudEvents.text(opening),
                        dispatcher.submit(workspace, id, Optional.empty()));
                return find(workspace, watch).orElseThrow();
            });
        });
    }

    /** Its history stays. */
    public void stop(UUID id) {
        database.useHandle(handle -> handle.execute(
                "update gateway.watches set status = 'stopped' where id = ? and status <> 'failed'", id));
    }

    public Optional<Watch> find(Workspace workspace, UUID id) {
        return select("and w.id = ?", workspace.name(), id).stream()
                .map(Page.Positioned::item)
                .findFirst();
    }

    public Page<Watch> list(Workspace workspace, long before, int limit) {
        return Page.of(
                select("and w.position < ? order by w.position desc limit ?", workspace.name(), before, limit + 1),
                limit);
    }

    /** Current valuations are written in date order, so their ids give that order too. */
    public Page<Watch.Point> history(UUID id, boolean withSuperseded, long before, int limit) {
        return Page.of(
                database.withHandle(handle -> handle.select(
                                "select * from gateway.valuations where watch = ? and id < ? and (? or not superseded) order by id desc limit ?",
                                id,
                                before,
                                withSuperseded,
                                limit + 1)
                        .map((row, context) -> new Page.Positioned<>(
                                row.getLong("id"),
                                new Watch.Point(
                                        CloudEvents.parse(row.getString("valuation"), DatedValuation.class),
                                        row.getBoolean("superseded"),
                                        row.getObject("run", UUID.class))))
                        .list()),
                limit);
    }

    /** When the snapshot of its newest valuation arrived. */
    public Optional<Instant> lastSnapshot(UUID id) {
        return database.withHandle(handle -> handle.select(
                        "select s.received from gateway.valuations v join gateway.snapshots s on s.id = v.snapshot where v.watch = ? and not v.superseded order by v.date desc limit 1",
                        id)
                .mapTo(Instant.class)
                .findOne());
    }

    public Page<Watch.Alert> alerts(UUID id, long before, int limit) {
        return Page.of(
                database.withHandle(handle -> handle.select(
                                "select * from gateway.alerts where watch = ? and id < ? order by id desc limit ?",
                                id,
                                before,
                                limit + 1)
                        .map((row, context) -> new Page.Positioned<>(
                                row.getLong("id"),
                                new Watch.Alert(
                                        id,
                                        row.getString("trigger"),
                                        row.getObject("date", LocalDate.class),
                                        row.getDouble("value"))))
                        .list()),
                limit);
    }

    private List<Page.Positioned<Watch>> select(String rest, Object... arguments) {
        return database.withHandle(handle -> handle.select(SELECT + rest, arguments)
                .map((row, context) -> {
                    UUID id = row.getObject("id", UUID.class);
                    return new Page.Positioned<>(
                            row.getLong("position"),
                            new Watch(
                                    id,
                                    row.getString("study"),
                                    row.getString("name"),
                                    row.getString("feed"),
                                    row.getString("status"),
                                    row.getString("failure"),
                                    row.getObject("base_run", UUID.class),
                                    row.getObject("created", OffsetDateTime.class)
                                            .toInstant(),
                                    history(id, false, Long.MAX_VALUE, 1).items().stream()
                                            .findFirst()
                                            .orElse(null)));
                })
                .list());
    }
}
