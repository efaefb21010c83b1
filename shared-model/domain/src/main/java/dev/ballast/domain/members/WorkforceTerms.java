package dev.ballast.domain.members;

import dev.ballast.domain.basis.BySex;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * An employer's staff over the years, from which a scheme's members are generated. Years are calendar years, and rates
 * are yearly decimals.
 *
 * @param opened the first year of service
 * @param closed the last year in which anyone joins
 * @param firstYear the first year that is projected
 * @param headCount by age, from 0
 * @param pay by age, from 0, in {@code payYear}
 * @param pastInflation by the first year of each rate. The earliest also holds before its year
 * @param pastRealPayGrowth the growth of pay beyond prices
 * @param periods the first year of service in each tranche
 */
public record WorkforceTerms(
        int opened,
        int closed,
        int firstYear,
        BySex<List<Double>> headCount,
        BySex<List<Double>> pay,
        int payYear,
        double quitRate,
        BySex<Integer> retirementAge,
        NavigableMap<Integer, Double> pastInflation,
        double pastRealPayGrowth,
        List<Integer> periods) {
    public WorkforceTerms {
        pastInflation = Collections.unmodifiableNavigableMap(new TreeMap<>(pastInflation));
        periods = List.copyOf(periods);
    }
}
