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
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Starts and stops watches, and answers questions about them. */
@Singleton
public final class Watches {
    private static final String SELECT = "select w.*, s.name, " + Standing.COLUMNS
            + " from gateway.watches w join gateway.studies s on (s.workspace, s.id) = (w.workspace, w.study) where w.workspace = ? ";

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
     * A study that is being watched already keeps its watch, even if that has since been continued onto another.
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
        Snapshot opening = openingOf(study);
        return database.inTransaction(transaction -> {
            feed.lock(transaction);
            feeds.requireFits(transaction, feed, opening);
            return liveOn(feed, study).orElseGet(() -> {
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

    /** The live watch that follows a study, or once did. */
    Optional<Watch> liveOn(Feeds.Feed feed, Study study) {
        return select("and w.feed = ? and w.status in ('starting', 'watching')", feed.and()).stream()
                .map(Page.Positioned::item)
                .filter(live -> Stream.concat(
                                Stream.of(live.study()),
                                live.earlierStudies().stream().map(Watch.Earlier::study))
                        .map(ContentHash::new)
                        // A study that was continued onto is stored with the terms that it took over.
                        .anyMatch(id -> studies.sameAs(study.inheriting(studies.resolved(id)))
                                .test(id)))
                .findFirst();
    }

    static Snapshot openingOf(Study watched) {
        return ((Market) watched.model().economy()).opening().asSnapshot();
    }

    static List<Watch.Earlier> earlierStudies(Handle handle, UUID id) {
        return handle.select("select * from gateway.earlier_studies where watch = ? order by until", id)
                .map((row, context) -> new Watch.Earlier(
                        row.getString("study"),
                        row.getObject("base_run", UUID.class),
                        row.getObject("until", LocalDate.class)))
                .list();
    }

    private List<Page.Positioned<Watch>> select(String rest, Object... arguments) {
        return database.withHandle(handle -> handle.select(SELECT + rest, arguments)
                .map((row, context) -> new Page.Positioned<>(row.getLong("position"), read(handle, row)))
                .list());
    }

    private Watch read(Handle handle, ResultSet row) throws SQLException {
        UUID id = row.getObject("id", UUID.class);
        Standing standing = Standing.of(row);
        Optional<Watch.Point> latest =
                history(id, false, Long.MAX_VALUE, 1).items().stream().findFirst();
        return new Watch(
                id,
                row.getString("study"),
                row.getString("name"),
                row.getString("feed"),
                standing.status(),
                row.getString("failure"),
                row.getObject("base_run", UUID.class),
                row.getObject("created", OffsetDateTime.class).toInstant(),
                standing.coversUntil(),
                standing.notice(latest.map(point -> point.valuation().date()), SetAside.of(handle, id))
                        .orElse(null),
                earlierStudies(handle, id),
                latest.orElse(null));
    }
}
