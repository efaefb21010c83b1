package dev.ballast.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.WatchClient;
import java.util.List;
import java.util.Map;

/** A watch on a server, which is given one day's snapshot after another. */
final class TimedWatch {
    private final WatchClient client;
    private final Watch watch;
    private final MarketState opening;
    private int day;

    TimedWatch(Served server, LoadedStudy loaded) {
        client = new WatchClient(server.client());
        watch = client.start(loaded);
        opening = ((Market) loaded.study().model().economy()).opening();
        client.api().awaitResult(watch.baseRun(), Progress.UNSEEN);
    }

    /** Publishes the next day's curves, both moved, and fetches the result of the simulation from them. */
    byte[] nextResult() {
        day++;
        Snapshot snapshot = new Snapshot(
                opening.currency(),
                opening.date().plusDays(day),
                Map.of(
                        Snapshot.NOMINAL, opening.nominal().shifted(day / 1e4),
                        Snapshot.INFLATION, opening.inflation().shifted(day / 2e4)),
                Map.of(),
                Map.of());
        client.publish(List.of(new FeedSnapshot(watch.feed(), snapshot)));
        Watch.Point latest = requireNonNull(client.find(watch.id()).latest());
        if (!latest.valuation().date().equals(snapshot.date())) {
            throw new IllegalStateException("The snapshot of " + snapshot.date() + " was not valued.");
        }
        return client.api().awaitResult(requireNonNull(latest.run()), Progress.UNSEEN);
    }
}
