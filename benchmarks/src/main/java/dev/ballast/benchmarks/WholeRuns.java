package dev.ballast.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.files.result.ResultJson;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Times the case study three ways, taking turns so that all see the same machine, and prints medians and ratios. */
public final class WholeRuns {
    private static final int SCENARIOS = 100_000;
    private static final int WARM_UPS = 8;
    private static final int ROUNDS = 7;

    private WholeRuns() {}

    /** Takes the baseline's script, and an empty folder for the platform's data. */
    public static void main(String... arguments) throws IOException, InterruptedException {
        LoadedStudy loaded = CaseStudy.of(SCENARIOS);
        try (Served server = Served.start(arguments[1])) {
            ApiClient client = server.client();
            compare(
                    arguments[0],
                    () -> ResultJson.write(DirectRun.run(loaded.study(), Progress.UNSEEN)),
                    () -> client.awaitResult(client.submit(loaded).id(), Progress.UNSEEN));
        }
        Stopwatch.report(
                "1,000,000 scenarios with --direct in a 512 MB heap",
                "-Xmx512m",
                "run",
                "examples/joint-strategy/study.yaml",
                "--direct",
                "--set",
                "simulation.scenarios=1000000");
    }

    private static void compare(String script, Supplier<byte[]> direct, Supplier<byte[]> throughKafka)
            throws IOException {
        for (int i = 0; i < WARM_UPS; i++) {
            if (!Arrays.equals(direct.get(), throughKafka.get())) {
                throw new IllegalStateException("The two ways of running gave different results.");
            }
        }
        double[] baselines = new double[ROUNDS], directs = new double[ROUNDS], kafkas = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            baselines[round] = baseline(script);
            directs[round] = Stopwatch.seconds(direct);
            kafkas[round] = Stopwatch.seconds(throughKafka);
        }
        System.out.printf(
                Locale.ROOT,
                "%,d scenarios, %d cores, Java %s, warm, median (range) of %d%n",
                SCENARIOS,
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature(),
                ROUNDS);
        print("NumPy baseline", baselines, baselines);
        print("--direct", directs, baselines);
        print("Kafka and PostgreSQL", kafkas, baselines);
    }

    /** The script times itself, so starting Python is not counted against it. */
    private static double baseline(String script) throws IOException {
        ProcessBuilder python = new ProcessBuilder("python3", script, Integer.toString(SCENARIOS))
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // These hold NumPy to an older processor's instructions.
        python.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        return Double.parseDouble(
                requireNonNull(python.start().inputReader(UTF_8).readLine(), "The baseline needs NumPy"));
    }

    private static void print(String name, double[] times, double[] baselines) {
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "  %-22s %5.2f s (%.2f to %.2f)  %4.1f times as fast%n",
                name,
                times[ROUNDS / 2],
                times[0],
                times[ROUNDS - 1],
                baselines[ROUNDS / 2] / times[ROUNDS / 2]);
    }
}
