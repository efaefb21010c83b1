package dev.ballast.domain.decision;

import dev.ballast.domain.measure.Measure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a result says about choosing among its strategies. Strategies go by their names.
 *
 * @param frontier the strategies that no other betters on all the measures, by the first of them
 * @param map null unless the strategies are a grid of two numeric variables
 * @param bargain null unless the scheme is a guaranteed account
 */
public record Decisions(
        int year,
        List<Measure> measures,
        List<String> frontier,
        List<Chosen> choices,
        List<Difference> differences,
        @Nullable IndifferenceMap map,
        @Nullable Bargain bargain) {
    /** The strategy is null if none keeps within the bounds. */
    public record Chosen(
            String name, List<Measure> measures, @Nullable String strategy) {}

    /** The first strategy's figure less the second's, with the error of that difference over the scenarios that they share. */
    public record Difference(String first, String second, Measure measure, double value, double stdError) {
        /** Whether it is within two standard errors of nothing. */
        public boolean couldBeNoise() {
            return Math.abs(value) <= 2 * stdError;
        }
    }
}
