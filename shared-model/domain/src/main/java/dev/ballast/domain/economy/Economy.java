package dev.ballast.domain.economy;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A source of scenarios for prices, wages, yields and asset returns. */
public sealed interface Economy
        permits Wilkie, Vasicek, DurationEconomy, SmithSouthall, JointReturns, Market, History, ImportedScenarios {
    /** The assets that a fund can hold. */
    List<String> assets();

    /** Every series that it can generate, the growth of its assets included. */
    Set<Series> provides();

    LongRun longRun();

    /** Whether its series of deflators gives the prices of payments today. */
    default boolean hasDeflators() {
        return false;
    }

    /** Empty for an economy that has only a long yield. */
    default Optional<AffineCurve> nominalCurve() {
        return Optional.empty();
    }

    /** The series from which a valuation learns how interest and expected inflation have moved. */
    default Set<Series> curveSeries() {
        Set<Series> series =
                new TreeSet<>(nominalCurve().map(AffineCurve::factors).orElse(List.of(Series.LONG_YIELD)));
        if (provides().containsAll(Set.of(Series.LONG_YIELD, Series.REAL_YIELD))) {
            series.addAll(Set.of(Series.LONG_YIELD, Series.REAL_YIELD));
        }
        return series;
    }

    /** Prices, wages, the long yield and the growth of some assets, with any others. */
    static Set<Series> usualSeries(List<String> assets, Series... others) {
        return Stream.of(
                        Stream.of(Series.PRICES, Series.WAGES, Series.LONG_YIELD),
                        assets.stream().map(Series::growthOf),
                        Stream.of(others))
                .flatMap(some -> some)
                .collect(toSet());
    }

    /** Where an economy settles. Inflation and wage growth are forces, continuously compounded. */
    record LongRun(double inflation, double wageGrowth, double longYield) {
        /** The rate that discounts contribution rates: Ngwira (2004), below eq. 6.2. */
        public double netOfWages() {
            return longYield - wageGrowth;
        }
    }
}
