package dev.ballast.risk.engine;

import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Everything merged so far for one strategy. */
final class StrategyTotals {
    private final Strategy strategy;
    private final Readings readings;
    private final int group;
    private final Moments[] moments;
    private final List<BinCounts> counts;
    private final List<List<Double>> samplePaths = new ArrayList<>();
    private List<PowerSums> powerSums = List.of();

    StrategyTotals(Strategy strategy, Readings readings, int group) {
        this.group = group;
        this.strategy = strategy;
        this.readings = readings;
        moments = new Moments[readings.measures().size()];
        Arrays.fill(moments, Moments.EMPTY);
        counts = Stream.generate(BinCounts::new)
                .limit(strategy.focus() ? readings.distributions().size() : 0)
                .toList();
    }

    void add(Outcomes.OfStrategy outcome) {
        Arrays.setAll(moments, i -> moments[i].plus(outcome.measures().get(i)));
        for (int i = 0; i < counts.size(); i++) {
            counts.get(i).add(outcome.distributions().get(i));
        }
        samplePaths.addAll(outcome.samplePaths());
        powerSums = PowerSums.added(powerSums, outcome.powerSums());
    }

    long scenarios() {
        return group * moments[0].count();
    }

    Outcomes.OfStrategy asOutcome(int number) {
        return new Outcomes.OfStrategy(
                number,
                List.of(moments),
                counts.stream().map(BinCounts::sorted).toList(),
                List.copyOf(samplePaths),
                powerSums);
    }

    Result.Choice choice() {
        return new Result.Choice(strategy.name(), strategy.focus(), List.copyOf(samplePaths));
    }

    Strategy strategy() {
        return strategy;
    }

    Readings readings() {
        return readings;
    }

    boolean isGrouped() {
        return group > 1;
    }

    Stream<StrategyFigure> means() {
        return IntStream.range(0, moments.length).mapToObj(i -> {
            Readings.At<Measure> reading = readings.measures().get(i);
            return StrategyFigure.estimated(strategy.name(), reading.year(), reading.subject(), moments[i].estimate());
        });
    }

    Moments moments(int year, Measure measure) {
        return moments[readings.measures().indexOf(new Readings.At<>(year, measure))];
    }

    /** Sorted, and in the order of the readings. Empty unless the strategy is in focus. */
    Map<Readings.At<Quantity>, Histogram> distributions() {
        Map<Readings.At<Quantity>, Histogram> sorted = new LinkedHashMap<>();
        IntStream.range(0, counts.size())
                .forEach(i -> sorted.put(
                        readings.distributions().get(i), counts.get(i).sorted()));
        return sorted;
    }

    List<PowerSums> powerSums() {
        return powerSums;
    }
}
