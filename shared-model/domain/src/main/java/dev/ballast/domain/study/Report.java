package dev.ballast.domain.study;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What the result shows.
 *
 * @param years the horizons at which every strategy is measured, ascending
 * @param percentiles those shown for focus strategies, between 0 and 100, ascending
 * @param confidence the level of value at risk and conditional tail expectation, between 0 and 1
 * @param extraMeasures those wanted beyond the usual
 * @param targetFundingLevel what counts as full funding, and as the benchmark of lower partial moments
 * @param sponsorOptions whether the summary gives the sponsor's guarantee and its claim on surplus
 */
public record Report(
        List<Integer> years,
        List<Double> percentiles,
        double confidence,
        List<Measure> extraMeasures,
        double targetFundingLevel,
        boolean sponsorOptions) {
    public static final List<Double> USUAL_PERCENTILES = List.of(5.0, 25.0, 50.0, 75.0, 95.0);
    public static final double USUAL_CONFIDENCE = 0.95;

    public Report {
        years = List.copyOf(new TreeSet<>(years));
        percentiles = List.copyOf(new TreeSet<>(percentiles));
        extraMeasures = MeasureOrder.sorted(extraMeasures);
    }

    public Report(List<Integer> years, List<Double> percentiles, double confidence) {
        this(years, percentiles, confidence, List.of(), 1, false);
    }

    public int lastYear() {
        return years.get(years.size() - 1);
    }

    Report withMedian() {
        return new Report(
                years,
                Stream.concat(percentiles.stream(), Stream.of(50.0)).toList(),
                confidence,
                extraMeasures,
                targetFundingLevel,
                sponsorOptions);
    }

    Report and(Collection<Measure> more) {
        return new Report(
                years,
                percentiles,
                confidence,
                Stream.concat(extraMeasures.stream(), more.stream()).toList(),
                targetFundingLevel,
                sponsorOptions);
    }
}
