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
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private final Jdbi database;
    private final MeterRegistry metrics;
    private final Gate gate;

    Feeds(
            Jdbi database,
            MeterRegistry metrics,
            @ConfigProperty(name = "ballast.market.largest-rate-move") double rates,
            @ConfigProperty(name = "ballast.market.largest-level-factor") double levels) {
        this.database = database;
        this.metrics = metrics;
        gate = new Gate(new JumpLimit(rates, levels));
    }

    /** Takes a CloudEvent, or its data alone. */
    public Receipt receive(byte[] message) {
        try {
            return receive(CloudEvents.JSON.readTree(message));
        } catch (IOException notJson) {
            return unreadable(ContentHash.of(message), "It is not JSON.");
        }
    }

    public Receipt receive(JsonNode event) {
        FeedSnapshot sent;
        try {
            sent = FeedSnapshot.of(CloudEvents.data(event));
        } catch (InvalidValueException malformed) {
            return unreadable(ContentHash.of(event.toString().getBytes(UTF_8)), malformed.getMessage());
        }
        return counted(database.inTransaction(transaction -> store(transaction, sent)));
    }

    /** With no status given, all of them. */
    public Page<Receipt> list(@Nullable String feed, @Nullable String status, long before, int most) {
        return Page.of(
                database.withHandle(handle -> handle.select(
                                "select * from gateway.snapshots where id < ? and (?::text is null or feed = ?) and (?::text is null or status = ?) order by id desc limit ?",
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

    /** Until the transaction ends nobody else adds to the feed, so a reader misses no snapshot below the newest id. */
    static void lock(Handle transaction, String feed) {
        transaction
                .select("select 1 from pg_advisory_xact_lock(hashtext(?))", "ballast.feed " + feed)
                .mapTo(int.class)
                .one();
    }

    /** Oldest first. */
    static List<Stored> between(Handle transaction, String feed, LocalDate from, LocalDate to) {
        return select(transaction, "and date between ? and ? order by date", feed, from, to);
    }

    /** Refuses a study's market that what a feed already holds cannot have followed from. */
    void requireFits(Handle transaction, String feed, Snapshot opening) {
        nearest(transaction, feed, opening.date()).stream()
                .filter(other -> !other.currency().equals(opening.currency())
                        || !other.date().isBefore(opening.date()))
                .flatMap(other -> gate.objection(other, List.of(), List.of(opening)).stream())
                .findFirst()
                .ifPresent(reason -> {
                    throw new InvalidValueException(
                            "The feed " + feed + " does not fit the study's own market. " + reason,
                            "Correct economy.snapshot, or set watch.feed to another.");
                });
    }

    private Receipt store(Handle transaction, FeedSnapshot sent) {
        String hash = ContentHash.of(sent.toJson().toString().getBytes(UTF_8)).hex();
        lock(transaction, sent.feed());
        Receipt receipt = admit(transaction, sent.feed(), sent.snapshot(), hash);
        if (receipt.status() == Receipt.Status.CURRENT) {
            reconsider(transaction, sent.feed(), sent.snapshot().date());
        }
        return receipt;
    }

    private Receipt admit(Handle transaction, String feed, Snapshot snapshot, String hash) {
        List<Snapshot> nearest = nearest(transaction, feed, snapshot.date());
        Optional<Snapshot> sameDay = nearest.stream()
                .filter(other -> other.date().equals(snapshot.date()))
                .findFirst();
        Snapshot whole = sameDay.map(earlier -> earlier.with(snapshot)).orElse(snapshot);
        if (sameDay.equals(Optional.of(whole))) {
            return new Receipt(feed, snapshot.date(), Receipt.Status.DUPLICATE, null);
        }
        if (has(transaction, hash, "status <> 'set_aside'")) {
            return new Receipt(
                    feed,
                    snapshot.date(),
                    Receipt.Status.DUPLICATE,
                    "It has since been corrected. To put it back, give it a new revision.");
        }
        List<Snapshot> openings = transaction
                .select(
                        "select opening from gateway.watches where feed = ? and status in ('starting', 'watching')",
                        feed)
                .mapTo(String.class)
                .map(json -> CloudEvents.parse(json, Snapshot.class))
                .list();
        Optional<String> objection = gate.objection(snapshot, nearest, openings);
        Receipt receipt = new Receipt(
                feed,
                snapshot.date(),
                objection.isPresent() ? Receipt.Status.SET_ASIDE : Receipt.Status.CURRENT,
                objection.orElse(null));
        if (objection.isEmpty()) {
            transaction.execute(
                    "update gateway.snapshots set status = 'superseded' where feed = ? and date = ? and (status = 'current' or hash = ?)",
                    feed,
                    snapshot.date(),
                    hash);
        }
        insert(transaction, receipt, hash, objection.isPresent() ? snapshot : whole);
        return receipt;
    }

    /** A late snapshot can show that a jump near it was real. One whose date has had better since stays aside. */
    private void reconsider(Handle transaction, String feed, LocalDate near) {
        transaction
                .select("""
                select hash, content from gateway.snapshots s
                where feed = ? and status = 'set_aside' and date <> ? and date between ? and ?
                and not exists (select from gateway.snapshots later where later.feed = s.feed and later.date = s.date and later.status = 'current' and later.id > s.id)
                order by abs(date - ?), id desc limit ?""", feed, near, near.minusMonths(1), near.plusMonths(1), near, NEIGHBOURS)
                .map((row, context) ->
                        Map.entry(row.getString("hash"), CloudEvents.parse(row.getString("content"), Snapshot.class)))
                .list()
                .stream()
                .collect(toMap(
                        aside -> aside.getValue().date(),
                        aside -> aside,
                        (newest, older) -> newest,
                        LinkedHashMap::new))
                .values()
                .forEach(aside -> admit(transaction, feed, aside.getValue(), aside.getKey()));
    }

    private static List<Snapshot> nearest(Handle transaction, String feed, LocalDate date) {
        return select(transaction, "order by abs(date - ?), date limit ?", feed, date, NEIGHBOURS).stream()
                .map(Stored::snapshot)
                .toList();
    }

    private Receipt unreadable(ContentHash hash, @Nullable String reason) {
        Receipt receipt = new Receipt(null, null, Receipt.Status.SET_ASIDE, reason);
        database.useTransaction(transaction -> insert(transaction, receipt, hash.hex(), null));
        return counted(receipt);
    }

    private static void insert(Handle transaction, Receipt receipt, String hash, @Nullable Snapshot content) {
        if (receipt.status() == Receipt.Status.CURRENT || !has(transaction, hash, "true")) {
            transaction.execute(
                    "insert into gateway.snapshots (feed, date, hash, content, status, reason) values (?, ?::date, ?, ?, ?, ?)",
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

    private static boolean has(Handle transaction, String hash, String condition) {
        return transaction
                .select("select 1 from gateway.snapshots where hash = ? and " + condition, hash)
                .mapTo(int.class)
                .findFirst()
                .isPresent();
    }

    private static List<Stored> select(Handle transaction, String rest, Object... arguments) {
        return transaction
                .select(
                        "select id, content from gateway.snapshots where feed = ? and status = 'current' " + rest,
                        arguments)
                .map((row, context) ->
                        new Stored(row.getLong("id"), CloudEvents.parse(row.getString("content"), Snapshot.class)))
                .list();
    }
}
