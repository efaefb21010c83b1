package dev.ballast.domain.decision;

import static java.util.stream.Collectors.toCollection;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Report;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a study's strategies are to be judged.
 *
 * @param year a report year
 * @param measures those that are traded against each other
 * @param plane null unless the strategies are a grid of two numeric variables
 * @param levels for any measure, the values whose indifference curves are wanted
 * @param sponsorMinimum for a savings account, the least certainty equivalent at which the sponsor takes part
 */
public record Criteria(
        int year,
        List<Measure> measures,
        List<Preference> preferences,
        @Nullable Plane plane,
        Map<Measure, List<Double>> levels,
        double sponsorMinimum) {
    /** One way to choose: the best weighted sum of measures, among the strategies that keep within some bounds. Ngwira (2004) eqs. 5.19 and 5.20. */
    public record Preference(
            String name, Map<Measure, Double> weights, Map<Measure, Double> atMost, Map<Measure, Double> atLeast) {
        public Preference {
            weights = MeasureOrder.sorted(weights);
            atMost = MeasureOrder.sorted(atMost);
            atLeast = MeasureOrder.sorted(atLeast);
        }

        public Stream<Measure> measures() {
            return Stream.of(weights, atMost, atLeast).flatMap(part -> part.keySet().stream());
        }
    }

    /**
     * A grid of strategies. The best value of one variable is sought across it, at each value of the other.
     *
     * @param strategies their names, by rising value up the grid and then by rising value across it
     * @param measures those to map. The efficient region lies between the first two
     */
    public record Plane(
            String across,
            List<Double> acrossValues,
            String up,
            List<Double> upValues,
            List<List<String>> strategies,
            List<Measure> measures) {}

    public Criteria {
        measures = measures.stream().distinct().toList();
        preferences = List.copyOf(preferences);
        levels = MeasureOrder.sorted(levels);
    }

    /** At the last report year. */
    public static Criteria usual(Scheme scheme, Report report) {
        return new Criteria(report.lastYear(), scheme.fundModel().tradeOff(), List.of(), null, Map.of(), 0);
    }

    public Set<Measure> allMeasures() {
        return Stream.of(
                        measures.stream(),
                        Stream.ofNullable(plane).flatMap(grid -> grid.measures().stream()),
                        preferences.stream().flatMap(Preference::measures),
                        levels.keySet().stream())
                .flatMap(some -> some)
                .collect(toCollection(LinkedHashSet::new));
    }
}
