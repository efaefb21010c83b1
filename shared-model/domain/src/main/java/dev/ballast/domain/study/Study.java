package dev.ballast.domain.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A study with its files read and its variables expanded: all that the engines need, and nothing to look up. */
public record Study(
        String name,
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        Simulation simulation,
        Economy economy,
        Scheme scheme,
        List<Strategy> strategies,
        Report report,
        Provenance provenance) {

    public Study {
        strategies = List.copyOf(strategies);
        Set<Series> missing = scenarioSeries(scheme, strategies);
        missing.removeAll(economy.provides());
        Require.that(
                missing.isEmpty(),
                "The scheme or the fund needs %s, which the economy does not provide.",
                "Choose an economy that does, or a rule that does without.",
                missing);
        Require.that(
                (long) strategies.size() * report.years().size() <= Limits.STRATEGY_YEARS,
                "%s strategies at %s report years are past the limit of %s for the two multiplied.",
                "Report fewer years, or use a coarser grid.",
                strategies.size(),
                report.years().size(),
                Limits.STRATEGY_YEARS);
    }

    /** The series that the scenario service must send on. */
    public Set<Series> scenarioSeries() {
        return scenarioSeries(scheme, strategies);
    }

    /** The series that the liability service must send on. */
    public Set<Series> fundSeries() {
        return fundSeries(scheme, strategies);
    }

    private static Set<Series> scenarioSeries(Scheme scheme, List<Strategy> strategies) {
        Set<Series> series = fundSeries(scheme, strategies);
        series.removeAll(scheme.provides());
        series.addAll(scheme.needs());
        return series;
    }

    private static Set<Series> fundSeries(Scheme scheme, List<Strategy> strategies) {
        Set<Series> series = new TreeSet<>(Set.of(Series.LIABILITY, Series.OUTGO));
        if (scheme.hasLastingPayroll()) {
            series.add(Series.PAYROLL);
        }
        if (scheme.provides().contains(Series.CLOSING_OUTGO)) {
            series.add(Series.CLOSING_OUTGO);
        }
        strategies.forEach(strategy -> series.addAll(strategy.fund().needs()));
        return series;
    }
}
