package dev.ballast.gateway.watches;

import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Trigger;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.Topic;
import dev.ballast.gateway.GatewayOutbox;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.finance.FinanceEvents;
import dev.ballast.marketrisk.RollForward;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * One watch's valuations, within a transaction that has the watch locked.
 *
 * <p>The history depends only on what each date's snapshot now is, and not on when it came. So a late or corrected snapshot
 * restates its own date and those after it, and the earlier versions are kept.
 */
record FundingHistory(
        Handle transaction,
        Workspace workspace,
        UUID watch,
        RollForward roll,
        List<Trigger> triggers,
        GatewayOutbox outbox,
        FinanceEvents finance) {
    record Latest(long id, Checkpoint checkpoint, boolean simulated) {}

    /** Takes every snapshot from the first that has changed, oldest first. */
    void restate(List<Feeds.Stored> snapshots) {
        LocalDate newest =
                latest().map(last -> last.checkpoint().market().date()).orElse(LocalDate.MIN);
        transaction.execute(
                "update gateway.valuations set superseded = true where watch = ? and date >= ? and not superseded",
                watch,
                snapshots.get(0).snapshot().date());
        Checkpoint checkpoint = latest().map(Latest::checkpoint).orElseGet(roll::opening);
        for (Feeds.Stored stored : snapshots) {
            RollForward.Step step = roll.next(checkpoint, stored.snapshot());
            checkpoint = step.checkpoint();
            transaction.execute(
                    "insert into gateway.valuations (watch, date, snapshot, valuation, checkpoint) values (?, ?, ?, ?, ?)",
                    watch,
                    stored.snapshot().date(),
                    stored.id(),
                    CloudEvents.text(step.valuation()),
                    CloudEvents.text(checkpoint));
            // Nobody can act on a line that turns out to have been crossed in the past.
            if (!stored.snapshot().date().isBefore(newest)) {
                triggers.forEach(trigger -> check(trigger, step.valuation()));
            }
        }
    }

    Optional<Latest> latest() {
        return transaction
                .select(
                        "select id, checkpoint, run from gateway.valuations where watch = ? and not superseded order by date desc limit 1",
                        watch)
                .map((row, context) -> new Latest(
                        row.getLong("id"),
                        CloudEvents.parse(row.getString("checkpoint"), Checkpoint.class),
                        row.getObject("run") != null))
                .findOne();
    }

    private void check(Trigger trigger, DatedValuation valuation) {
        Optional<Double> breach = trigger.breachedBy(valuation);
        if (breach.isEmpty()) {
            transaction.execute(
                    "update gateway.alerts set cleared = true where watch = ? and trigger = ? and not cleared",
                    watch,
                    trigger.name());
            return;
        }
        Watch.Alert alert = new Watch.Alert(watch, trigger.name(), valuation.date(), breach.get());
        transaction
                .select(
                        "insert into gateway.alerts (watch, trigger, date, value) values (?, ?, ?, ?) on conflict do nothing returning id",
                        watch,
                        alert.trigger(),
                        alert.date(),
                        alert.value())
                .mapTo(String.class)
                .findOne()
                .ifPresent(id -> {
                    String source = "/api/v1/watches/" + watch;
                    outbox.add(
                            transaction,
                            Topic.ALERTS,
                            watch.toString(),
                            CloudEvents.write(CloudEvents.ALERT, source, id, workspace.name(), alert));
                    finance.publish(transaction, workspace, FinanceEvents.Type.TRIGGER_CROSSED, source, alert);
                });
    }
}
