package dev.ballast.files.mortality;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.files.series.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns a scale's figures into a fall for every calendar year.
 *
 * @param partOfYear which of the parts holds in each year that the file names; empty for a scale by age alone
 * @param parts falls by age, all for the same ages
 */
record YearlyFalls(NavigableMap<Integer, Integer> partOfYear, List<Steps> parts) {
    Improvement asWritten(int baseYear) {
        return partOfYear.isEmpty()
                ? ImprovementFile.of(baseYear, baseYear, parts)
                : ImprovementFile.of(baseYear, partOfYear.firstKey(), everyYear());
    }

    /** With {@code F} the share of mortality that is left, a year's fall is {@code 1 - F(y) / F(y - 1)}. */
    Improvement fromRunningTotals(int baseYear) {
        Require.that(
                parts.size() > 1
                        && partOfYear.size() == parts.size()
                        && partOfYear.lastKey() - partOfYear.firstKey() == parts.size() - 1,
                "A cumulative scale needs figures for each of a run of calendar years.",
                "Give every year, or give yearly falls and take sign out.");
        Require.that(
                parts.stream()
                                .flatMap(total -> total.points().values().stream())
                                .allMatch(fall -> fall < 1)
                        && parts.get(0).points().values().stream().allMatch(fall -> fall < 0.5),
                "These are not shares of mortality that start near 1.",
                "Give the share that is left, which is 1 less the improvement so far.");
        // A scale that starts just after the base year leaves out that year's share, which is 1.
        int skipped = partOfYear.firstKey() == baseYear + 1 ? 0 : 1;
        List<Steps> falls = new ArrayList<>(parts.subList(0, 1 - skipped));
        for (int year = 1; year < parts.size(); year++) {
            NavigableMap<Integer, Double> before = parts.get(year - 1).points(), fall = new TreeMap<>();
            parts.get(year)
                    .points()
                    .forEach((age, total) -> fall.put(age, 1 - (1 - total) / (1 - requireNonNull(before.get(age)))));
            falls.add(new Steps(fall));
        }
        return ImprovementFile.of(baseYear, partOfYear.firstKey() + skipped, falls);
    }

    /** Years that the file skips lie on a straight line between their neighbours, as ages do. */
    private List<Steps> everyYear() {
        List<Steps> byYear = IntStream.rangeClosed(partOfYear.firstKey(), partOfYear.lastKey())
                .mapToObj(year -> new Steps(new TreeMap<>()))
                .toList();
        for (int age : parts.get(0).points().keySet()) {
            NavigableMap<Integer, Double> named = new TreeMap<>();
            partOfYear.forEach((year, part) ->
                    named.put(year, requireNonNull(parts.get(part).points().get(age))));
            List<Double> filled = new Steps(named).inStraightLines();
            IntStream.range(0, filled.size())
                    .forEach(year -> byYear.get(year).points().put(age, filled.get(year)));
        }
        return byYear;
    }
}
