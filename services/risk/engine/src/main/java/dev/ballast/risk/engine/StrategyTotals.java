package dev.ballast.risk.engine;

import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.measure.Stake;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** In order of year. Takes the opening liability. */
    List<Figure> figures(Study study, double liability) {
        Report report = study.reporting().report();
        boolean withExcessLoss =
                study.asksFor(Measure.MEAN_EXCESS_LOSS) && !(study.model().scheme() instanceof SavingsAccount);
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < moments.length; i++) {
            Readings.At<Measure> reading = readings.measures().get(i);
            figures.add(Figure.estimated(
                    strategy.name(), reading.year(), reading.subject().key(), moments[i].estimate()));
        }
        for (int year : withExcessLoss ? report.years() : List.<Integer>of()) {
            figures.add(Figure.estimated(strategy.name(), year, Measure.MEAN_EXCESS_LOSS.key(), meanExcessLoss(year)));
        }
        for (int i = 0; i < counts.size(); i++) {
            Readings.At<Quantity> reading = readings.distributions().get(i);
            describe(reading.subject(), new Distribution(counts.get(i).sorted()), report)
                    .forEach((key, estimate) ->
                            figures.add(Figure.estimated(strategy.name(), reading.year(), key, estimate)));
        }
        List<Figure> ofSpread = new ArrayList<>();
        int firstLevels =
                counts.isEmpty() ? -1 : readings.distributions().indexOf(new Readings.At<>(1, Quantity.FUNDING_LEVEL));
        if (firstLevels >= 0) {
            ofSpread.addAll(SponsorOptions.of(
                    strategy.name(),
                    strategy.fund().opening().assets(liability),
                    liability,
                    counts.get(firstLevels).sorted(),
                    report.years()));
        }
        if (study.model().scheme() instanceof SavingsAccount account) {
            for (int i = 0; i < report.years().size(); i++) {
                ofSpread.addAll(
                        new AccountFigures(account, strategy, report.years().get(i), (double) scenarios())
                                .of(powerSums.subList(i * Stake.SUMS_EACH_YEAR, (i + 1) * Stake.SUMS_EACH_YEAR)));
            }
        }
        // A scenario's mirror image may say nothing new about a spread, so a pair counts as one.
        double widening = group == 2 ? Math.sqrt(2) : 1;
        ofSpread.forEach(figure -> figures.add(new Figure(
                figure.strategy(),
                figure.year(),
                figure.measure(),
                figure.value(),
                figure.stdError() == null ? null : widening * figure.stdError())));
        figures.sort(Comparator.comparingInt(Figure::year));
        return figures;
    }

    /** Mean shortfall over its probability, with the usual error of a ratio. It is zero if there never is one. */
    private Estimate meanExcessLoss(int year) {
        Moments shortfall = moments[readings.measures().indexOf(new Readings.At<>(year, Measure.MEAN_SHORTFALL))];
        Estimate chance =
                moments[readings.measures().indexOf(new Readings.At<>(year, Measure.SHORTFALL_PROBABILITY))].estimate();
        if (chance.value() == 0) {
            return new Estimate(0, 0);
        }
        double loss = shortfall.mean() / chance.value(), count = (double) shortfall.count();
        if (group > 1) {
            // Between groups the two move together by an unknown amount. Leaving that out overstates the error.
            return new Estimate(
                    loss,
                    Math.hypot(shortfall.estimate().standardError(), loss * chance.standardError()) / chance.value());
        }
        double squares = shortfall.squares() + count * shortfall.mean() * (shortfall.mean() - loss);
        return new Estimate(loss, Math.sqrt(Math.max(0, squares) / (count - 1) / count) / chance.value());
    }

    private static Map<String, Estimate> describe(Quantity quantity, Distribution distribution, Report report) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        if (quantity == Quantity.DEFICIT) {
            estimates.put(quantity.valueAtRiskKey(), distribution.quantile(report.confidence()));
            estimates.put(quantity.tailExpectationKey(), distribution.tailExpectation(report.confidence()));
        } else {
            for (double percentile : report.percentiles()) {
                estimates.put(quantity.percentileKey(percentile), distribution.quantile(percentile / 100));
            }
        }
        return estimates;
    }
}
