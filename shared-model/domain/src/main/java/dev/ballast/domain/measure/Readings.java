package dev.ballast.domain.measure;

import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a study measures and when, in the order that outcomes list it: by year, then by subject. */
public record Readings(List<At<Measure>> measures, List<At<Quantity>> distributions) {
    /** Focus strategies keep the funding levels of this many scenarios, the first. */
    public static final int SAMPLE_PATHS = 20;

    public record At<T>(int year, T subject) {}

    public static Readings of(Study study) {
        Scheme scheme = study.scheme();
        int elapsed = study.roll() == null ? 0 : study.roll().years();
        boolean hedged = study.fundSeries().contains(Series.RATE_HEDGE);
        List<At<Measure>> measures = study.report().years().stream()
                .flatMap(year -> Stream.of(Measure.values())
                        .filter(measure -> measure.appliesTo(scheme, hedged, elapsed + year))
                        .map(measure -> new At<>(year, measure)))
                .toList();
        List<At<Quantity>> distributions = IntStream.rangeClosed(
                        1, study.simulation().years())
                .boxed()
                .flatMap(year -> Stream.of(Quantity.values())
                        .filter(quantity -> quantity.appliesTo(scheme, elapsed + year))
                        .map(quantity -> new At<>(year, quantity)))
                .toList();
        return new Readings(measures, distributions);
    }
}
