package dev.ballast.benchmarks;

import dev.ballast.files.study.LoadedStudy;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The case study directly and through Kafka, beside NumPy. */
public final class WholeRuns {

    private static final int SCENARIOS = 100_000;
    private static final int WARM_UPS = 20;

    private WholeRuns() {}

    /** Takes an empty folder for the platform's data, and the baseline's script. */
    public static void main(String... arguments) throws IOException {
        LoadedStudy loaded = CaseStudy.of(SCENARIOS);
        DoubleSupplier numPy = () -> baseline(arguments[1]);
        Supplier<byte[]> direct = () -> ResultJson.write(DirectRun.run(loaded.study(), Progress.UNSEEN));
        byte[] expected = Stream.generate(direct).limit(WARM_UPS).toList().get(0);
        double[] alone = Race.medians(0, Race.timed(direct), numPy);
        Race.printFaster("100,000 scenarios with --direct", alone[0], "NumPy", alone[1]);

        long start = System.nanoTime();
        try (Served server = Served.start(arguments[0])) {
            System.out.printf(Locale.ROOT, "Starting the platform: %.1f s%n", (System.nanoTime() - start) / 1e9);
            ApiClient client = server.client();
            Supplier<byte[]> throughKafka =
                    () -> client.awaitResult(client.submit(loaded).id(), Progress.UNSEEN);
            for (int i = 0; i < WARM_UPS; i++) {
                if (!Arrays.equals(expected, throughKafka.get())) {
                    throw new IllegalStateException("The two ways of running gave different results.");
                }
            }
            double[] served = Race.medians(0, Race.timed(throughKafka), numPy);
            Race.printFaster("The same through Kafka and PostgreSQL", served[0], "NumPy", served[1]);
        }
    }

    /** The script times itself, so starting Python is not counted against it. */
    private static double baseline(String script) {
        ProcessBuilder python = new ProcessBuilder("python3", script, Integer.toString(SCENARIOS));
        // These hold NumPy to an older processor's instructions.
        python.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        return Stopwatch.numbersFrom(python)[0];
    }
}
