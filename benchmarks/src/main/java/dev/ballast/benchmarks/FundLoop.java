package dev.ballast.benchmarks;

import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.fund.engine.FundEngine;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.scenario.engine.ScenarioEngine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fund engine on one batch, beside the same rules and measures in C. */
public final class FundLoop {

    private static final int REPEATS = 50;
    private static final List<Series> COLUMNS = List.of(
            Series.LIABILITY,
            Series.OUTGO,
            Series.PAYROLL,
            Series.VALUATION_RATE,
            Series.growthOf("equity"),
            Series.growthOf("bonds"));

    private FundLoop() {}

    /** Takes a folder that holds the compiled {@code fund_loop}. */
    public static void main(String... arguments) throws IOException {
        Study study = CaseStudy.of(100_000, "strategies.focus=[]", "decisions.measures=[mean_shortfall]")
                .study();
        CashFlowBatch cashFlows = new LiabilityEngine(study)
                .project(new ScenarioEngine(study).generate(BatchPlan.of(study).batch(1)));
        FundEngine fund = new FundEngine(study);
        Path columns = Files.write(
                Path.of(arguments[0], "columns"),
                bytes(cashFlows.paths(), study.model().simulation().years()));
        ProcessBuilder peer = new ProcessBuilder(
                        Path.of(arguments[0], "fund_loop").toString(),
                        Integer.toString(REPEATS),
                        Double.toString(study.model().economy().longRun().netOfWages()))
                .redirectInput(columns.toFile());

        double total = fund.project(cashFlows).outcomes().strategies().stream()
                .flatMap(strategy -> strategy.measures().stream())
                .mapToDouble(moments -> moments.mean() + moments.squares() / (double) moments.count())
                .sum();
        Race.requireAgreement(total, Stopwatch.numbersFrom(peer)[1], 1e-9);
        double[] seconds = Race.medians(
                6,
                Race.timed(() -> Stream.generate(() -> fund.project(cashFlows))
                        .limit(REPEATS)
                        .toList()),
                () -> Stopwatch.numbersFrom(peer)[0]);
        Race.printLonger("The fund loop, one thread, " + REPEATS + " batches", seconds[0], "C", seconds[1]);
    }

    /** Every column has a row for each year and the end, repeating its last if it has none. */
    private static byte[] bytes(Paths paths, int years) {
        int scenarios = paths.get(Series.LIABILITY)[0].length;
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * COLUMNS.size() * (years + 1) * scenarios)
                .order(ByteOrder.nativeOrder());
        DoubleBuffer doubles = bytes.asDoubleBuffer();
        for (Series series : COLUMNS) {
            double[][] rows = paths.get(series);
            IntStream.rangeClosed(0, years).forEach(year -> doubles.put(rows[Math.min(year, rows.length - 1)]));
        }
        return bytes.array();
    }
}
