package dev.ballast.domain.batch;

import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Mergeable summaries of some scenarios under some strategies, and in the first batch the opening position.
 *
 * @param differences for each of the study's pairs, each measure of the year of its decisions. Empty, or all of them
 * @param variations the same for each variation, as far as the last that is covered
 */
public record Outcomes(
        OpeningPosition opening, List<OfStrategy> strategies, List<Moments> differences, List<Outcomes> variations) {
    private static final Outcomes NONE = new Outcomes(OpeningPosition.NONE, List.of());

    /**
     * One strategy's share of the outcomes.
     *
     * @param strategy its place in the study
     * @param measures in the order of the study's readings
     * @param distributions in the order of the study's readings; empty unless the strategy is in focus
     * @param samplePaths funding levels from year 0, for those of the sample scenarios that are covered
     * @param powerSums for a savings account, by report year; otherwise empty
     */
    public record OfStrategy(
            int strategy,
            List<Moments> measures,
            List<Histogram> distributions,
            List<List<Double>> samplePaths,
            List<PowerSums> powerSums) {
        public OfStrategy(
                int strategy, List<Moments> measures, List<Histogram> distributions, List<List<Double>> samplePaths) {
            this(strategy, measures, distributions, samplePaths, List.of());
        }
    }

    public Outcomes(OpeningPosition opening, List<OfStrategy> strategies) {
        this(opening, strategies, List.of(), List.of());
    }

    /** These, in their place among the whole study's. */
    public Outcomes under(Batch batch) {
        return batch.variation() == 0
                ? this
                : new Outcomes(
                        OpeningPosition.NONE,
                        List.of(),
                        List.of(),
                        Stream.concat(Collections.nCopies(batch.variation() - 1, NONE).stream(), Stream.of(this))
                                .toList());
    }
}
