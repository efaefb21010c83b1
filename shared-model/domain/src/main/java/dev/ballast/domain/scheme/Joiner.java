package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Blake's (1998) member, from joining to retirement. Money moves at the ends of years.
 *
 * @param pension in the year of retirement
 * @param survival the chance of living for 0, 1, 2 years and so on from joining
 * @param tax the rate of relief, which grosses up each contribution
 * @param mirrored whether future contributions take their discount factors in reverse order, as the paper's example seems to
 */
public record Joiner(
        double salary,
        double salaryGrowth,
        int years,
        double tax,
        double pension,
        double pensionGrowth,
        List<Double> survival,
        double riskAversion,
        boolean mirrored) {
    public Joiner {
        survival = List.copyOf(survival);
        Require.that(
                survival.size() > years + 1,
                "On this life table nobody lives to draw the pension.",
                "Check the table and the ages.");
    }

    /** What a contribution rate of 1 is expected to bring in at the end of a year, from year 1. */
    public double base(int year) {
        return survival.get(year) * salary * Math.pow(1 + salaryGrowth, year - 1) / (1 - tax);
    }

    /** At retirement, with each payment weighted by its term to some power. The paper's eq. 4 discounts at the bond return, and its example at this rate. */
    public double pensionValue(double rate, int power) {
        return IntStream.range(1, survival.size() - years)
                .mapToDouble(term -> Math.pow(term, power)
                        * survival.get(years + term)
                        * pension
                        * Math.pow((1 + pensionGrowth) / (1 + rate), term))
                .sum();
    }
}
