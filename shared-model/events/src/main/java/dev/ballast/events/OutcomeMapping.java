package dev.ballast.events;

import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.events.v1.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Outcomes on the wire. */
final class OutcomeMapping {
    /** What a broker takes by default, less room for the heading and the headers. */
    private static final int MOST_BYTES = (1 << 20) - 4096;

    private OutcomeMapping() {}

    static Wire.Outcomes toWire(Outcomes outcomes) {
        Wire.Outcomes.Builder wire = Wire.Outcomes.newBuilder()
                .setOpening(OpeningMapping.toWire(outcomes.opening()))
                .addAllValuation(OpeningMapping.toRows(outcomes.opening()));
        outcomes.strategies().forEach(outcome -> wire.addStrategies(strategyToWire(outcome)));
        wire.addAllDifferences(momentsToWire(outcomes.differences()));
        outcomes.variations().forEach(variation -> wire.addVariations(toWire(variation)));
        Wire.Outcomes whole = wire.build();
        // Thousands of strategies, each with its own opening assets, leave no room to give them twice.
        return whole.getSerializedSize() <= MOST_BYTES
                ? whole
                : wire.clearValuation().build();
    }

    static Outcomes fromWire(Wire.Outcomes wire) {
        return new Outcomes(
                OpeningMapping.fromWire(wire.getOpening(), wire.getValuationList()),
                wire.getStrategiesList().stream()
                        .map(OutcomeMapping::strategyFromWire)
                        .toList(),
                momentsFromWire(wire.getDifferencesList()),
                wire.getVariationsList().stream().map(OutcomeMapping::fromWire).toList());
    }

    static List<Wire.Moments> momentsToWire(List<Moments> all) {
        return all.stream()
                .map(moments -> Wire.Moments.newBuilder()
                        .setCount(moments.count())
                        .setMean(moments.mean())
                        .setSquares(moments.squares())
                        .build())
                .toList();
    }

    static List<Moments> momentsFromWire(List<Wire.Moments> all) {
        return all.stream()
                .map(wire -> new Moments(wire.getCount(), wire.getMean(), wire.getSquares()))
                .toList();
    }

    private static Wire.StrategyOutcome strategyToWire(Outcomes.OfStrategy outcome) {
        Wire.StrategyOutcome.Builder wire = Wire.StrategyOutcome.newBuilder().setStrategy(outcome.strategy());
        for (Moments moments : outcome.measures()) {
            wire.setScenarios(moments.count()).addMeans(moments.mean()).addSquares(moments.squares());
        }
        outcome.distributions().forEach(histogram -> wire.addDistributions(histogramToWire(histogram)));
        outcome.powerSums()
                .forEach(sums -> wire.addPowerSums(
                        Wire.PowerSums.newBuilder().setLogScale(sums.logScale()).addAllSums(sums.sums())));
        outcome.samplePaths()
                .forEach(
                        path -> wire.addSamplePaths(Wire.SamplePath.newBuilder().addAllFundingLevels(path)));
        return wire.build();
    }

    private static Outcomes.OfStrategy strategyFromWire(Wire.StrategyOutcome wire) {
        if (wire.getMeansCount() != wire.getSquaresCount()) {
            throw new IllegalArgumentException("Its means and squares do not pair up.");
        }
        return new Outcomes.OfStrategy(
                wire.getStrategy(),
                IntStream.range(0, wire.getMeansCount())
                        .mapToObj(i -> new Moments(wire.getScenarios(), wire.getMeans(i), wire.getSquares(i)))
                        .toList(),
                wire.getDistributionsList().stream()
                        .map(OutcomeMapping::histogramFromWire)
                        .toList(),
                wire.getSamplePathsList().stream()
                        .map(path -> List.copyOf(path.getFundingLevelsList()))
                        .toList(),
                wire.getPowerSumsList().stream()
                        .map(sums -> new PowerSums(sums.getLogScale(), sums.getSumsList()))
                        .toList());
    }

    private static Wire.Histogram histogramToWire(Histogram histogram) {
        Wire.Histogram.Builder wire =
                Wire.Histogram.newBuilder().setMin(histogram.min()).setMax(histogram.max());
        for (int bin : histogram.bins()) {
            wire.addBins(bin);
        }
        if (!Arrays.equals(histogram.counts(), ones(histogram.bins().length))) {
            IntStream.of(histogram.counts()).forEach(wire::addCounts);
        }
        return wire.build();
    }

    private static Histogram histogramFromWire(Wire.Histogram wire) {
        int[] bins = new int[wire.getBinsCount()];
        for (int i = 0; i < bins.length; i++) {
            bins[i] = wire.getBins(i);
        }
        int[] counts = wire.getCountsCount() == 0
                ? ones(bins.length)
                : IntStream.range(0, wire.getCountsCount()).map(wire::getCounts).toArray();
        return new Histogram(bins, counts, wire.getMin(), wire.getMax());
    }

    private static int[] ones(int length) {
        int[] ones = new int[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
