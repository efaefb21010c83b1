package dev.ballast.gateway.watches;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.market.JumpLimit;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.Workspace;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Takes snapshots in, one at a time for each feed, and keeps them all. Receiving one again changes nothing. */
@Singleton
public final class Feeds {
    private static final Logger LOG = Logger.getLogger(Feeds.class);

    /** Enough to find a monthly index among daily curves. */
    private static final int NEIGHBOURS = 40;

    record Stored(long id, Snapshot snapshot) {}

    /**
     * A feed at one moment, for a reader that has seen part of it.
     *
     * @param newest the highest id in the feed
     * @param from the earliest date that has changed since
     * @param toValue oldest first
     */
    record Changes(long newest, Optional<LocalDate> from, List<Stored> toValue) {}

    /** A feed's name means something only in its workspace. */
    record Feed(Workspace workspace, String name) {

        /** Until the transaction ends nobody else adds to it. So ids commit in order, and a reader misses none below the newest. */
        void lock(Handle transaction) {
            workspace.lock(transaction, "feed " + name);
        }

        /** For a query that starts with {@code workspace = ? and feed = ?}. */
        Object[] and(Object... more) {
            return Stream.concat(Stream.of(workspace.name(), name), Stream.of(more))
                    .toArray();
        }
    }

    private final Jdbi database;
    private final MeterRegistry metrics;
    private final SnapshotCheck usual;

    Feeds(
            Jdbi database,
            MeterRegistry metrics,
            @ConfigProperty(name = "ballast.market.largest-rate-move") double rates,
            @ConfigProperty(name = "ballast.market.largest-level-factor") double levels) {
        this.database = database;
        this.metrics = metrics;
        usual = new SnapshotCheck(new JumpLimit(rates, levels));
    }

    /** Takes a CloudEvent, or its data alone. */
    public Receipt receive(Workspace workspace, byte[] message) {
        try {
            return receive(workspace, CloudEvents.JSON.readTree(message));
        } catch (IOException notJson) {
            return unreadable(workspace, null, ContentHash.of(message), "It is not JSON.");
        }
    }

    public Receipt receive(Workspace workspace, JsonNode event) {
        FeedSnapshot sent;
        try {
            sent = FeedSnapshot.of(CloudEvents.data(event));
        } catch (InvalidValueException malformed) {
            return unreadable(
                    workspace,
                    FeedSnapshot.intendedFeed(CloudEvents.data(event)).orElse(null),
                    ContentHash.of(event.toString().getBytes(UTF_8)),
                    malformed.getMessage());
        }
        return counted(
                database.inTransaction(transaction -> store(transaction, new Feed(workspace, sent.feed()), sent)));
    }

    /** With no status given, all of them. */
    public Page<Receipt> list(
            Workspace workspace, @Nullable String feed, @Nullable String status, long before, int most) {
        return Page.of(
                database.withHandle(handle -> handle.select(
                                "select * from gateway.snapshots where workspace = ? and id < ? and (?::text is null or feed = ?) and (?::text is null or status = ?) order by id desc limit ?",
                                workspace.name(),
                                before,
                                feed,
                                feed,
                                status,
                                status,
                                most + 1)
                        .map((row, context) -> new Page.Positioned<>(
                                row.getLong("id"),
                                new Receipt(
                                        row.getString("feed"),
                                        row.getObject("date", LocalDate.class),
                                        Receipt.Status.valueOf(
                                                row.getString("status").toUpperCase(Locale.ROOT)),
                                        row.getString("reason"))))
                        .list()),
                most);
    }

    /**
     * The snapshots from the first date that has changed, within a span of dates. It takes no lock, and so holds up no publisher.
     *
     * @param seen the highest id that the reader has seen
     * @param alsoChanged dates that are to count as changed, whatever the feed says
     */
    Changes changes(Feed feed, long seen, LocalDate first, LocalDate last, List<LocalDate> alsoChanged) {
        return database.inTransaction(transaction -> {
            transaction.execute("set transaction isolation level repeatable read, read only");
            long newest = transaction
                    .select(
                            "select coalesce(max(id), 0) from gateway.snapshots where workspace = ? and feed = ?",
                            feed.and())
                    .mapTo(long.class)
                    .one();
            Optional<LocalDate> firstNew = transaction
                    .select(
                            "select min(date) from gateway.snapshots where workspace = ? and feed = ? and status <> 'set_aside' and id > ? and date >= ?",
                            feed.and(seen, first))
                    .mapTo(LocalDate.class)
                    .findOne();
            Optional<LocalDate> from =
                    Stream.concat(firstNew.stream(), alsoChanged.stream()).min(Comparator.naturalOrder());
            List<Stored> toValue = from.map(
                            date -> select(transaction, feed, "and date between ? and ? order by date", date, last))
                    .orElse(List.of());
            return new Changes(newest, from, toValue);
        });
    }

    /** Refuses a study's market that what a feed already holds cannot have followed from. */
    void requireFits(Handle transaction, Feed feed, Snapshot opening) {
        nearest(transaction, feed, opening.date()).stream()
                .filter(other -> !other.currency().equals(opening.currency())
                        || !other.date().isBefore(opening.date()))
                .flatMap(other -> usual.objection(other, List.of(), List.of(opening)).stream())
                .findFirst()
                .ifPresent(reason -> {
                    throw new InvalidValueException(
                            "The feed " + feed.name() + " does not fit the study's own market. " + reason,
                            "Correct economy.snapshot, or set watch.feed to another.");
                });
    }

    private Receipt store(Handle transaction, Feed feed, FeedSnapshot sent) {
        String hash = ContentHash.of(sent.toJson().toString().getBytes(UTF_8)).hex();
        feed.lock(transaction);
        Receipt receipt =
                admit(transaction, feed, sent.snapshot(), hash, sent.confirmed() ? SnapshotCheck.ANY_MOVE : usual);
        if (receipt.status() == Receipt.Status.CURRENT) {
            reconsider(transaction, feed, sent.snapshot().date());
        }
        return receipt;
    }

    private Receipt admit(Handle transaction, Feed feed, Snapshot snapshot, String hash, SnapshotCheck check) {
        List<Snapshot> nearest = nearest(transaction, feed, snapshot.date());
        Optional<Snapshot> sameDay = nearest.stream()
                .filter(other -> other.date().equals(snapshot.date()))
                .findFirst();
        Snapshot whole = sameDay.map(earlier -> earlier.with(snapshot)).orElse(snapshot);
        if (sameDay.equals(Optional.of(whole))) {
            return new Receipt(feed.name(), snapshot.date(), Receipt.Status.DUPLICATE, null);
        }
        if (has(transaction, feed.workspace(), hash, "status <> 'set_aside'")) {
            return new Receipt(
                    feed.name(),
                    snapshot.date(),
                    Receipt.Status.DUPLICATE,
                    "It has since been corrected. To put it back, give it a new revision.");
        }
        List<Snapshot> openings = transaction
                .select(
                        "select opening from gateway.watches where workspace = ? and feed = ? and status in ('starting', 'watching')",
                        feed.and())
                .mapTo(String.class)
                .map(json -> CloudEvents.parse(json, Snapshot.class))
                .list();
        Optional<String> objection = check.objection(snapshot, nearest, openings);
        Receipt receipt = new Receipt(
                feed.name(),
                snapshot.date(),
                objection.isPresent() ? Receipt.Status.SET_ASIDE : Receipt.Status.CURRENT,
                objection.orElse(null));
        if (objection.isEmpty()) {
            transaction.execute(
                    "update gateway.snapshots set status = 'superseded' where workspace = ? and feed = ? and date = ? and (status = 'current' or hash = ?)",
                    feed.and(snapshot.date(), hash));
        }
        insert(transaction, feed.workspace(), receipt, hash, objection.isPresent() ? snapshot : whole);
        return receipt;
    }

    /** A late or confirmed snapshot can show that a jump near it was real, and those that it lets in can do so in turn. */
    private void reconsider(Handle transaction, Feed feed, LocalDate near) {
        NavigableSet<LocalDate> taken = new TreeSet<>();
        for (Map.Entry<String, Snapshot> aside : setAsideNear(transaction, feed, near)) {
            if (admit(transaction, feed, aside.getValue(), aside.getKey(), usual)
                            .status()
                    == Receipt.Status.CURRENT) {
                taken.add(aside.getValue().date());
            }
        }
        Stream.of(taken.pollFirst(), taken.pollLast())
                .filter(Objects::nonNull)
                .forEach(furthest -> reconsider(transaction, feed, furthest));
    }

    /** With their hashes, nearest first. One whose date has had better since is left out. */
    private static Collection<Map.Entry<String, Snapshot>> setAsideNear(Handle transaction, Feed feed, LocalDate near) {
        return transaction
                .select("""
                select hash, content from gateway.snapshots s
                where workspace = ? and feed = ? and status = 'set_aside' and date <> ? and date between ? and ?
                and not exists (select from gateway.snapshots later where (later.workspace, later.feed) = (s.workspace, s.feed) and later.date = s.date and later.status = 'current' and later.id > s.id)
                order by abs(date - ?), id desc limit ?""", feed.and(near, near.minusMonths(1), near.plusMonths(1), near, NEIGHBOURS))
                .map((row, context) ->
                        Map.entry(row.getString("hash"), CloudEvents.parse(row.getString("content"), Snapshot.class)))
                .list()
                .stream()
                .collect(toMap(
                        aside -> aside.getValue().date(),
                        aside -> aside,
                        (newest, older) -> newest,
                        LinkedHashMap::new))
                .values();
    }

    private static List<Snapshot> nearest(Handle transaction, Feed feed, LocalDate date) {
        return select(transaction, feed, "order by abs(date - ?), date limit ?", date, NEIGHBOURS).stream()
                .map(Stored::snapshot)
                .toList();
    }

    private Receipt unreadable(Workspace workspace, @Nullable String feed, ContentHash hash, @Nullable String reason) {
        Receipt receipt = new Receipt(feed, null, Receipt.Status.SET_ASIDE, reason);
        database.useTransaction(transaction -> {
            if (feed != null) {
                new Feed(workspace, feed).lock(transaction);
            }
            insert(transaction, workspace, receipt, hash.hex(), null);
        });
        return counted(receipt);
    }

    private static void insert(
            Handle transaction, Workspace workspace, Receipt receipt, String hash, @Nullable Snapshot content) {
        if (receipt.status() == Receipt.Status.CURRENT || !has(transaction, workspace, hash, "true")) {
            transaction.execute(
                    "insert into gateway.snapshots (workspace, feed, date, hash, content, status, reason) values (?, ?, ?::date, ?, ?, ?, ?)",
                    workspace.name(),
                    receipt.feed(),
                    Objects.toString(receipt.date(), null),
                    hash,
                    content == null ? null : CloudEvents.text(content),
                    receipt.status().word(),
                    receipt.reason());
        }
    }

    private Receipt counted(Receipt receipt) {
        metrics.counter("ballast.snapshots", "status", receipt.status().word()).increment();
        if (receipt.status() == Receipt.Status.SET_ASIDE) {
            LOG.warnf("A snapshot was set aside: %s", receipt.reason());
        }
        return receipt;
    }

    private static boolean has(Handle transaction, Workspace workspace, String hash, String condition) {
        return transaction
                .select(
                        "select 1 from gateway.snapshots where workspace = ? and hash = ? and " + condition,
                        workspace.name(),
                        hash)
                .mapTo(int.class)
                .findFirst()
                .isPresent();
    }

    private static List<Stored> select(Handle transaction, Feed feed, String rest, Object... arguments) {
        return transaction
                .select(
                        "select id, content from gateway.snapshots where workspace = ? and feed = ? and status = 'current' "
                                + rest,
                        feed.and(arguments))
                .map((row, context) ->
                        new Stored(row.getLong("id"), CloudEvents.parse(row.getString("content"), Snapshot.class)))
                .list();
    }
}
