package dev.ballast.domain.mortality;

import dev.ballast.domain.Require;
import java.util.List;

/**
 * Yearly falls in mortality since a table's base year. The rate for a year takes the year before to it, and the
 * scale's edges hold beyond it.
 *
 * @param rates by age from {@code firstAge}, then by calendar year from {@code firstYear}
 */
public record Improvement(int baseYear, int firstAge, int firstYear, List<List<Double>> rates) {
    public static final Improvement NONE = flat(2000, 0);

    public Improvement {
        rates = rates.stream().map(List::copyOf).toList();
        Require.that(
                rates.stream().flatMap(List::stream).allMatch(rate -> Math.abs(rate) < 1),
                "A yearly improvement is 100%% or more.",
                "Check the rates and their unit.");
    }

    public static Improvement flat(int baseYear, double rate) {
        return new Improvement(baseYear, 0, baseYear, List.of(List.of(rate)));
    }

    /**
     * What the base year's death rate at an age is multiplied by in another year: the product of
     * {@code 1 - rate(age, y)} for {@code y} from {@code baseYear + 1} to {@code year}. For an earlier year it is 1
     * over the product from {@code year + 1} to {@code baseYear}.
     */
    public double factor(int age, int year) {
        List<Double> byYear = rates.get(Math.max(0, Math.min(age - firstAge, rates.size() - 1)));
        int next = Math.min(baseYear, year) + 1;
        int until = Math.max(baseYear, year);
        double fall = 1;
        for (; next <= until && next < firstYear + byYear.size(); next++) {
            fall *= 1 - byYear.get(Math.max(0, next - firstYear));
        }
        fall *= Math.pow(1 - byYear.get(byYear.size() - 1), until - next + 1);
        return year >= baseYear ? fall : 1 / fall;
    }
}
