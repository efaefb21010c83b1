package dev.ballast.domain.measure;

import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a study measures and when, in the order that outcomes list it: by year, then by subject.
 *
 * @param measures those that are means over scenarios
 * @param summaries the other measures, which the risk engine works out from sums
 * @param pairs of strategies whose differences are measured, in the year of the study's decisions
 */
public record Readings(
        List<At<Measure>> measures, List<At<Measure>> summaries, List<At<Quantity>> distributions, List<Pair> pairs) {
    /** Focus strategies keep the funding levels of this many scenarios, the first. */
    public static final int SAMPLE_PATHS = 20;

    public record At<T>(int year, T subject) {}

    /** By their places in the study. */
    public record Pair(int first, int second) {}

    public static Readings of(Study study) {
        FundModel model = study.fundModel();
        List<At<Measure>> reported = study.reporting().report().years().stream()
                .flatMap(year -> model.measures().stream()
                        .filter(measure -> measure.isReportedBy(study, year))
                        .map(measure -> new At<>(year, measure)))
                .toList();
        Predicate<At<Measure>> isSummary = reading -> model.summaries().contains(reading.subject());
        List<Quantity> quantities = model.quantities(study.reporting());
        List<At<Quantity>> distributions = IntStream.rangeClosed(
                        1, study.model().simulation().years())
                .boxed()
                .flatMap(year -> quantities.stream()
                        .filter(quantity -> quantity.isReportedBy(study, year))
                        .map(quantity -> new At<>(year, quantity)))
                .toList();
        return new Readings(
                reported.stream().filter(isSummary.negate()).toList(),
                reported.stream().filter(isSummary).toList(),
                distributions,
                pairs(study.strategies()));
    }

    public List<At<Measure>> measuresIn(int year) {
        return measures.stream().filter(reading -> reading.year() == year).toList();
    }

    /** Every two of the strategies if they are few, or else of those in focus. */
    private static List<Pair> pairs(List<Strategy> strategies) {
        List<Integer> compared = IntStream.range(0, strategies.size())
                .filter(i -> strategies.size() <= Limits.FOCUS_STRATEGIES
                        || strategies.get(i).focus())
                .boxed()
                .toList();
        return compared.stream()
                .flatMap(first ->
                        compared.stream().filter(second -> second > first).map(second -> new Pair(first, second)))
                .toList();
    }
}
