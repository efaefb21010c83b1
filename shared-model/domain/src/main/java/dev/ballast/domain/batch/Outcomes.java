package dev.ballast.domain.batch;

import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.result.Figure;
import java.util.List;

/** Mergeable summaries of some scenarios under some strategies, and any figures that need no scenarios. */
public record Outcomes(List<Figure> valuation, List<OfStrategy> strategies) {
    /**
     * One strategy's share of the outcomes.
     *
     * @param strategy its place in the study
     * @param measures in the order of the study's readings
     * @param distributions in the order of the study's readings; empty unless the strategy is in focus
     * @param samplePaths funding levels from year 0, for those of the sample scenarios that are covered
     */
    public record OfStrategy(
            int strategy, List<Moments> measures, List<Histogram> distributions, List<List<Double>> samplePaths) {}
}
