package dev.ballast.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** How much less variance each way of sampling leaves for a second of work. */
public final class SamplingGains {

    private static final int SCENARIOS = 102_400;
    private static final List<Measure> MEASURES =
            List.of(Measure.AVERAGE_CONTRIBUTION_RATE, Measure.MEAN_SHORTFALL, Measure.SHORTFALL_PROBABILITY);

    private SamplingGains() {}

    public static void main(String... arguments) {
        List<Study> studies = Stream.of("independent", "antithetic", "sobol")
                .map(way ->
                        CaseStudy.of(SCENARIOS, "simulation.sampling=" + way).study())
                .toList();
        double[] seconds = Race.medians(
                4,
                studies.stream()
                        .map(study -> Race.timed(() -> DirectRun.run(study, Progress.UNSEEN)))
                        .toArray(DoubleSupplier[]::new));
        Result plain = DirectRun.run(studies.get(0), Progress.UNSEEN);
        for (int way = 1; way < studies.size(); way++) {
            Result other = DirectRun.run(studies.get(way), Progress.UNSEEN);
            String name = "Sampling " + other.simulation().sampling().name().toLowerCase(Locale.ROOT);
            Race.printLonger(name, seconds[way], "independent", seconds[0]);
            for (Measure measure : MEASURES) {
                double gain = variance(plain, measure) / variance(other, measure);
                System.out.printf(
                        Locale.ROOT,
                        "  %s: variance %.2f times smaller, or %.2f for equal time%n",
                        measure.words(),
                        gain,
                        gain * seconds[0] / seconds[way]);
            }
        }
    }

    /** Of the focus strategy's figure. */
    private static double variance(Result result, Measure measure) {
        String focus = result.strategies().stream()
                .filter(Result.Choice::focus)
                .findFirst()
                .orElseThrow()
                .name();
        return Math.pow(
                requireNonNull(result.find(focus, result.report().lastYear(), measure)
                        .orElseThrow()
                        .stdError()),
                2);
    }
}
