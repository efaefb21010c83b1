package dev.ballast.domain.batch;

import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * How a study divides into batches. It depends on the study alone, so every service and every rerun agrees on it.
 *
 * <p>Scenarios are cut into ranges whose columns fit in one event. Strategies stay together unless their outcomes
 * would not fit, or would take too long; then they are cut into blocks, and each range is worked once for each block.
 */
public final class BatchPlan {
    /** Leaves room under 1 MiB for names, framing, and the opening valuation in the first batch. */
    private static final int EVENT_BYTES = 750_000;
    /** Strategies times scenarios times years: about half a second of the fund loop. */
    private static final long STEPS = 500_000_000;

    /** Testing collateral within a year takes about as long as this many. */
    private static final int STEPS_IN_A_HEDGED_YEAR = 100;

    private static final int MOST_SCENARIOS = 1024;
    private static final int BYTES_PER_BINNED_VALUE = 5;

    private static final int BYTES_OF_POWER_SUMS = 64;

    private record Block(int first, int size) {}

    private final int scenarios;

    private final int rangeSize;
    private final List<Block> blocks;
    private final List<BatchPlan> variations;

    private BatchPlan(Study study) {
        Readings readings = Readings.of(study);
        scenarios = study.model().simulation().scenarios();
        int fits = scenariosThatFit(study, readings), group = group(study, fits);
        rangeSize = Math.min(scenarios, fits / group * group);
        blocks = blocks(study, readings, rangeSize);
        variations = study.workflow().variations().stream().map(BatchPlan::new).toList();
    }

    public static BatchPlan of(Study study) {
        return new BatchPlan(study);
    }

    /** How many scenarios in a row depend on each other. No batch splits a group. */
    public static int group(Study study) {
        return group(study, scenariosThatFit(study, Readings.of(study)));
    }

    public int size() {
        return ownSize() + variations.stream().mapToInt(BatchPlan::ownSize).sum();
    }

    /** The study's own batches come first, and then each variation's. */
    public Batch batch(int index) {
        Objects.checkIndex(index, size());
        BatchPlan plan = this;
        int variation = 0, own = index;
        while (own >= plan.ownSize()) {
            own -= plan.ownSize();
            plan = variations.get(variation++);
        }
        int first = own / plan.blocks.size() * plan.rangeSize;
        Block block = plan.blocks.get(own % plan.blocks.size());
        return new Batch(
                index, variation, first, Math.min(plan.rangeSize, plan.scenarios - first), block.first(), block.size());
    }

    public boolean contains(Batch batch) {
        return batch.index() < size() && batch(batch.index()).equals(batch);
    }

    private int ownSize() {
        return ((scenarios - 1) / rangeSize + 1) * blocks.size();
    }

    private static int group(Study study, int fits) {
        Simulation simulation = study.model().simulation();
        return Math.min(simulation.sampling().group(simulation.scenarios()), Integer.highestOneBit(fits));
    }

    private static int scenariosThatFit(Study study, Readings readings) {
        int years = study.model().simulation().years();
        int bytesPerScenario = Math.max(
                Math.max(bytes(study.scenarioSeries(), years), bytes(study.fundSeries(), years)),
                BYTES_PER_BINNED_VALUE * readings.distributions().size());
        return Math.max(1, Math.min(MOST_SCENARIOS, EVENT_BYTES / bytesPerScenario));
    }

    private static int bytes(Set<Series> columns, int years) {
        return columns.stream()
                .mapToInt(series -> series.bytes() * series.rows(years))
                .sum();
    }

    private static List<Block> blocks(Study study, Readings readings, int scenarios) {
        int years = study.model().simulation().years();
        int plainBytes = 24
                + 2 * Double.BYTES * readings.measures().size()
                + BYTES_OF_POWER_SUMS
                        * study.fundModel().powerSums()
                        * study.reporting().report().years().size();
        int focusBytes = readings.distributions().size() * (32 + BYTES_PER_BINNED_VALUE * scenarios)
                + Readings.SAMPLE_PATHS * Double.BYTES * (years + 2);
        long mostStrategies = STEPS
                / ((long) scenarios
                        * (study.fundSeries().contains(HedgeSeries.RATE_GAIN) ? STEPS_IN_A_HEDGED_YEAR : 1)
                        * study.fundSeries().stream()
                                .mapToInt(series -> series.kind() == Series.Kind.MONTHLY ? series.rows(years) : years)
                                .max()
                                .orElse(years));

        List<Block> blocks = new ArrayList<>();
        int first = 0;
        int bytes = 0;
        for (int strategy = 0; strategy < study.strategies().size(); strategy++) {
            int needed = plainBytes + (study.strategies().get(strategy).focus() ? focusBytes : 0);
            if (strategy > first && (bytes + needed > EVENT_BYTES || strategy - first == mostStrategies)) {
                blocks.add(new Block(first, strategy - first));
                first = strategy;
                bytes = 0;
            }
            bytes += needed;
        }
        blocks.add(new Block(first, study.strategies().size() - first));
        return List.copyOf(blocks);
    }
}
