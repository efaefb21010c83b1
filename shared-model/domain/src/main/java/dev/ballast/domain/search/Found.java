package dev.ballast.domain.search;

import dev.ballast.domain.measure.Measure;
import java.util.List;
import java.util.Map;

/**
 * What a search came to. Its answers are strategies of the result, whose figures are from scenarios that the search never saw.
 *
 * @param settled false if it ran out of rounds with more to try
 * @param feasible whether any candidate kept within the bounds during the search. If none did, the one answer is the nearest
 */
public record Found(
        int year,
        List<Measure> objectives,
        List<Search.Bound> bounds,
        int rounds,
        int candidates,
        int scenarios,
        boolean settled,
        boolean feasible,
        List<Answer> answers) {

    public List<Measure> measures() {
        return Search.measures(objectives, bounds);
    }

    /** The breaches are the bounds that it is outside on the fresh scenarios. */
    public record Answer(String strategy, Map<String, Double> values, List<Search.Bound> breaches) {}
}
