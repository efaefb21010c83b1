package dev.ballast.risk.engine;

import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A defined-benefit fund's excess loss and, for a focus strategy, its percentiles, its tail and the sponsor's options. */
record DefinedBenefitSummaries(Study study) implements Summaries {
    @Override
    public Stream<StrategyFigure> of(StrategyTotals totals, OpeningPosition opening) {
        String name = totals.strategy().name();
        Map<Readings.At<Quantity>, Histogram> distributions = totals.distributions();
        return Stream.of(
                        totals.readings().summaries().stream()
                                .map(reading -> StrategyFigure.estimated(
                                        name, reading.year(), reading.subject(), summary(totals, reading))),
                        distributions.entrySet().stream()
                                .flatMap(each -> describe(name, each.getKey(), new Distribution(each.getValue()))),
                        Stream.ofNullable(distributions.get(new Readings.At<>(1, Quantity.FUNDING_LEVEL)))
                                .flatMap(levels -> options(totals.strategy(), opening, levels)))
                .flatMap(some -> some);
    }

    private static Estimate summary(StrategyTotals totals, Readings.At<Measure> reading) {
        return switch (reading.subject()) {
            case MEAN_EXCESS_LOSS -> meanExcessLoss(totals, reading.year());
            default ->
                throw new IllegalArgumentException(
                        "No summary for " + reading.subject().key());
        };
    }

    /** Mean shortfall over its probability, with the usual error of a ratio. It is zero if there never is one. */
    private static Estimate meanExcessLoss(StrategyTotals totals, int year) {
        Moments shortfall = totals.moments(year, Measure.MEAN_SHORTFALL);
        Estimate chance = totals.moments(year, Measure.SHORTFALL_PROBABILITY).estimate();
        if (chance.value() == 0) {
            return new Estimate(0, 0);
        }
        double loss = shortfall.mean() / chance.value(), count = (double) shortfall.count();
        if (totals.isGrouped()) {
            // Between groups the two move together by an unknown amount. Leaving that out overstates the error.
            return new Estimate(
                    loss,
                    Math.hypot(shortfall.estimate().standardError(), loss * chance.standardError()) / chance.value());
        }
        double squares = shortfall.squares() + count * shortfall.mean() * (shortfall.mean() - loss);
        return new Estimate(loss, Math.sqrt(Math.max(0, squares) / (count - 1) / count) / chance.value());
    }

    private Stream<StrategyFigure> describe(String strategy, Readings.At<Quantity> reading, Distribution distribution) {
        Report report = study.reporting().report();
        BiFunction<Statistic, Estimate, StrategyFigure> figure =
                (statistic, estimate) -> StrategyFigure.estimated(strategy, reading.year(), statistic, estimate);
        return reading.subject() == Quantity.DEFICIT
                ? Stream.of(
                        figure.apply(
                                Statistic.Derived.DEFICIT_VALUE_AT_RISK, distribution.quantile(report.confidence())),
                        figure.apply(
                                Statistic.Derived.DEFICIT_CONDITIONAL_TAIL_EXPECTATION,
                                distribution.tailExpectation(report.confidence())))
                : report.percentiles().stream()
                        .map(level ->
                                figure.apply(reading.subject().percentile(level), distribution.quantile(level / 100)));
    }

    private Stream<StrategyFigure> options(Strategy strategy, OpeningPosition opening, Histogram firstYearLevels) {
        double liability = opening.scheme() == null ? 0 : opening.scheme().liability();
        return SponsorOptions.of(
                        strategy.name(),
                        strategy.fund().opening().assets(liability),
                        liability,
                        firstYearLevels,
                        study.reporting().report().years())
                .stream()
                .map(figure -> Summaries.countingPairsOnce(figure, study));
    }
}
