package dev.ballast.benchmarks;

import dev.ballast.domain.Decimals;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Times a snapshot from publishing to its fetched result, and prints medians. The peer is the same study run directly, or else
 * an earlier release's watch of it.
 */
public final class WatchRuns {
    private static final int WARM_UPS = 8;

    private WatchRuns() {}

    /** Takes an empty folder for the platforms' data and the members' files, and perhaps an earlier release's checkout. */
    public static void main(String... arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        try (Served server = Served.start(folder.resolve("data").toString())) {
            if (arguments.length > 1) {
                raceRelease(server, Path.of(arguments[1]), folder);
            } else {
                studies(Path.of("."), folder)
                        .forEach((name, loaded) -> race(name, server, loaded, "--direct", direct(loaded)));
            }
        }
    }

    /** On its own examples, which both releases can read. */
    private static void raceRelease(Served server, Path checkout, Path folder) throws IOException {
        try (Served earlier = Served.start(checkout, folder.resolve("earlier").toString())) {
            studies(checkout, folder)
                    .forEach((name, loaded) -> race(
                            name, server, loaded, "the earlier release", new TimedWatch(earlier, loaded)::nextResult));
        }
    }

    private static void race(String name, Served server, LoadedStudy loaded, String peer, Supplier<?> peersWork) {
        double[] seconds =
                Race.medians(WARM_UPS, Race.timed(new TimedWatch(server, loaded)::nextResult), Race.timed(peersWork));
        Race.printLonger(name + ", snapshot to result", seconds[0], peer, seconds[1]);
    }

    private static Supplier<?> direct(LoadedStudy loaded) {
        SchemeCompiler compiler = new SchemeCompiler();
        return () ->
                DirectRun.run(loaded.study(), compiler, Runtime.getRuntime().availableProcessors(), Progress.UNSEEN);
    }

    /** By name. Each has 10,000 scenarios over 30 years. */
    private static Map<String, LoadedStudy> studies(Path checkout, Path folder) throws IOException {
        StudyReader reader = new StudyReader(new StandardSolvers());
        String size = "simulation={ scenarios: 10000, years: 30 }";
        Map<String, LoadedStudy> studies = new LinkedHashMap<>();
        studies.put(
                "The market-watch example",
                reader.read(checkout.resolve("examples/market-watch/study.yaml"), List.of(size)));
        for (int members : List.of(1_000, 100_000)) {
            studies.put(
                    "The UK example's rules, " + Decimals.grouped(members) + " members",
                    reader.read(
                            checkout.resolve("examples/uk-scheme/study.yaml"),
                            List.of(
                                    "scheme.members='" + Census.write(folder, members) + "'",
                                    "economy={ model: market, snapshot: { nominal: 4.5%, inflation: 3% } }",
                                    size,
                                    "watch.feed=of" + members)));
        }
        return studies;
    }
}
