package dev.ballast.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times a snapshot from publishing to its fetched result, beside the same study run directly, and prints medians. */
public final class WatchRuns {
    private static final int WARM_UPS = 8;
    private static final int ROUNDS = 7;

    private WatchRuns() {}

    /** Takes an empty folder for the platform's data and the members' files. */
    public static void main(String... arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        try (Served server = Served.start(folder.resolve("data").toString())) {
            WatchClient client = new WatchClient(server.client());
            compare(
                    "The market-watch example",
                    client,
                    new StudyReader(new StandardSolvers())
                            .read(Path.of("examples/market-watch/study.yaml"), List.of()));
            for (int members : List.of(1_000, 100_000)) {
                compare(
                        "The UK example's rules, " + Decimals.grouped(members) + " members",
                        client,
                        new StudyReader(new StandardSolvers())
                                .read(
                                        Path.of("examples/uk-scheme/study.yaml"),
                                        List.of(
                                                "scheme.members='" + Census.write(folder, members) + "'",
                                                "economy={ model: market, snapshot: { nominal: 4.5%, inflation: 3% } }",
                                                "simulation={ scenarios: 10000, years: 30 }",
                                                "watch.feed=of" + members)));
            }
        }
    }

    private static void compare(String name, WatchClient client, LoadedStudy loaded) {
        Watch watch = client.start(loaded);
        client.api().awaitResult(watch.baseRun(), Progress.UNSEEN);
        MarketState opening = ((Market) loaded.study().model().economy()).opening();
        SchemeCompiler compiler = new SchemeCompiler();
        double[] directs = new double[ROUNDS], lags = new double[ROUNDS];
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            Snapshot snapshot = new Snapshot(
                    opening.currency(),
                    opening.date().plusDays(1L + WARM_UPS + round),
                    Map.of(Snapshot.NOMINAL, opening.nominal().shifted(round / 1e4)),
                    Map.of(),
                    Map.of());
            directs[Math.max(0, round)] = Stopwatch.seconds(() -> DirectRun.run(
                    loaded.study(), compiler, Runtime.getRuntime().availableProcessors(), Progress.UNSEEN));
            lags[Math.max(0, round)] = Stopwatch.seconds(() -> {
                client.publish(List.of(new FeedSnapshot(watch.feed(), snapshot)));
                return client.api()
                        .awaitResult(
                                requireNonNull(
                                        requireNonNull(client.find(watch.id()).latest())
                                                .run()),
                                Progress.UNSEEN);
            });
        }
        Arrays.sort(directs);
        Arrays.sort(lags);
        System.out.printf(
                Locale.ROOT,
                "%s: --direct %.2f s, snapshot to result %.2f s, %.1f times as long%n",
                name,
                directs[ROUNDS / 2],
                lags[ROUNDS / 2],
                lags[ROUNDS / 2] / directs[ROUNDS / 2]);
    }
}
