package dev.ballast.gateway.watches;

import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Trigger;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.Topic;
import dev.ballast.gateway.GatewayOutbox;
import dev.ballast.gateway.finance.FinanceEvents;
import dev.ballast.gateway.runs.Run;
import dev.ballast.marketrisk.watch.RollForward;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Keeps watches' valuations, and raises their alerts. Whatever takes a transaction needs the watch locked in it.
 *
 * <p>A history depends only on what each date's snapshot now is, and not on when it came. So a late or corrected snapshot
 * restates its own date and those after it, and the earlier versions are kept.
 */
@Singleton
final class FundingHistory {
    /** A valuation, with the id of its snapshot and what the next one starts from. */
    record Point(long snapshot, DatedValuation valuation, Checkpoint checkpoint) {}

    /** Only one that has completed has a lag, which is the time from its snapshot to its result. */
    record Simulation(boolean running, Optional<Duration> lag) {}

    private static final String NEWEST_DATE =
            "select max(date) from gateway.valuations where watch = ? and not superseded";
    private static final String IS_NEWEST = "watch = ? and not superseded and date = (" + NEWEST_DATE + ")";

    private final Jdbi database;
    private final GatewayOutbox outbox;
    private final FinanceEvents finance;

    FundingHistory(Jdbi database, GatewayOutbox outbox, FinanceEvents finance) {
        this.database = database;
        this.outbox = outbox;
        this.finance = finance;
    }

    Optional<RollForward.Step> stepBefore(WatchState watch, LocalDate date) {
        return step("watch = ? and not superseded and date < ? order by date desc limit 1", watch.id(), date);
    }

    /** That of the newest valuation, unless it has a simulation. */
    Optional<Checkpoint> unsimulatedCheckpoint(WatchState watch) {
        return step(IS_NEWEST + " and run is null", watch.id(), watch.id()).map(RollForward.Step::checkpoint);
    }

    Optional<Simulation> awaitedSimulation(WatchState watch) {
        return Optional.ofNullable(watch.simulating())
                .flatMap(valuation -> database.withHandle(handle -> handle.select("""
                        select r.status, (1000 * extract(epoch from r.finished - s.received))::bigint as lag
                        from gateway.valuations v join gateway.runs r on r.id = v.run join gateway.snapshots s on s.id = v.snapshot
                        where v.id = ?""", valuation)
                        .map((row, context) -> new Simulation(
                                row.getString("status").equals(Run.Status.RUNNING.word()),
                                row.getString("status").equals(Run.Status.COMPLETED.word())
                                        ? Optional.of(Duration.ofMillis(row.getLong("lag")))
                                        : Optional.empty()))
                        .findOne()));
    }

    /** Puts some points, oldest first, in place of the history from a date. */
    void restate(Handle transaction, WatchState watch, LocalDate from, List<Point> points, List<Trigger> triggers) {
        LocalDate newest = transaction
                .select(NEWEST_DATE, watch.id())
                .mapTo(LocalDate.class)
                .findOne()
                .orElse(LocalDate.MIN);
        transaction.execute(
                "update gateway.valuations set superseded = true where watch = ? and date >= ? and not superseded",
                watch.id(),
                from);
        for (Point point : points) {
            DatedValuation valuation = point.valuation();
            transaction.execute(
                    "insert into gateway.valuations (watch, date, snapshot, valuation, stored_checkpoint) values (?, ?, ?, ?, ?)",
                    watch.id(),
                    valuation.date(),
                    point.snapshot(),
                    CloudEvents.text(valuation),
                    StoredCheckpoint.write(point.checkpoint()));
            // Nobody can act on a line that turns out to have been crossed in the past.
            boolean isNews = point.snapshot() > watch.seen().snapshot() || point.equals(points.get(points.size() - 1));
            if (isNews && !valuation.date().isBefore(newest)) {
                triggers.forEach(trigger -> check(transaction, watch, trigger, valuation));
            }
        }
    }

    /** Makes a run the simulation of the newest valuation, and returns that valuation's id. */
    long simulateNewest(Handle transaction, WatchState watch, UUID run) {
        return transaction
                .select(
                        "update gateway.valuations set run = ? where " + IS_NEWEST + " returning id",
                        run,
                        watch.id(),
                        watch.id())
                .mapTo(long.class)
                .one();
    }

    private Optional<RollForward.Step> step(String where, Object... arguments) {
        return database.withHandle(handle -> handle.select(
                        "select valuation, stored_checkpoint from gateway.valuations where " + where, arguments)
                .map((row, context) -> {
                    // First, since its format speaks for the whole row.
                    Checkpoint checkpoint = StoredCheckpoint.read(row.getString("stored_checkpoint"));
                    return new RollForward.Step(
                            CloudEvents.parse(row.getString("valuation"), DatedValuation.class), checkpoint);
                })
                .findOne());
    }

    private void check(Handle transaction, WatchState watch, Trigger trigger, DatedValuation valuation) {
        Optional<Double> breach = trigger.breachedBy(valuation);
        if (breach.isEmpty()) {
            transaction.execute(
                    "update gateway.alerts set cleared = true where watch = ? and trigger = ? and not cleared",
                    watch.id(),
                    trigger.name());
            return;
        }
        Watch.Alert alert = new Watch.Alert(watch.id(), trigger.name(), valuation.date(), breach.get());
        transaction
                .select(
                        "insert into gateway.alerts (watch, trigger, date, value) values (?, ?, ?, ?) on conflict do nothing returning id",
                        watch.id(),
                        alert.trigger(),
                        alert.date(),
                        alert.value())
                .mapTo(String.class)
                .findOne()
                .ifPresent(id -> {
                    String source = "/api/v1/watches/" + watch.id();
                    outbox.add(
                            transaction,
                            Topic.ALERTS,
                            watch.id().toString(),
                            CloudEvents.write(
                                    CloudEvents.ALERT,
                                    source,
                                    id,
                                    watch.workspace().name(),
                                    alert));
                    finance.publish(transaction, watch.workspace(), FinanceEvents.Type.TRIGGER_CROSSED, source, alert);
                });
    }
}
