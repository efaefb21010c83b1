package dev.ballast.domain.search;

import dev.ballast.domain.Require;
import dev.ballast.domain.measure.Measure;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hunt for the values of the fund's variables that do best.
 *
 * @param fundTemplate the study's {@code fund} as JSON, with its variables still in it
 * @param objectives one, or two whose frontier is wanted
 * @param margin by how many standard errors a candidate must keep within a bound, so that it still does on fresh scenarios
 * @param scenarios those that every candidate is tried on
 */
public record Search(
        String fundTemplate,
        Space space,
        int year,
        List<Measure> objectives,
        List<Bound> bounds,
        double margin,
        int scenarios,
        int rounds) {

    /** A limit on a measure. The sign is 1 for an upper one, and -1 for a lower. */
    public record Bound(Measure measure, int sign, double limit) {

        /** How far a value is on the wrong side, or less than nothing if it is on the right one. */
        public double breach(double value) {
            return sign * (value - limit);
        }
    }

    public Search {
        objectives = objectives.stream().distinct().toList();
        bounds = List.copyOf(bounds);
        Require.that(
                objectives.size() <= 2,
                "There are %s objectives.",
                "Give one or two, and make bounds of the rest.",
                objectives.size());
    }

    public List<Measure> measures() {
        return measures(objectives, bounds);
    }

    static List<Measure> measures(List<Measure> objectives, List<Bound> bounds) {
        return Stream.concat(objectives.stream(), bounds.stream().map(Bound::measure))
                .distinct()
                .toList();
    }
}
