package dev.ballast.domain.study;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.watch.Roll;
import dev.ballast.domain.watch.Watching;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study with its files read and its variables expanded: all that the engines need, and nothing to look up.
 *
 * @param watch null unless it is to follow the market
 * @param roll null unless it is a watch's rerun on a later date
 */
public record Study(
        String name,
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        Simulation simulation,
        Economy economy,
        Scheme scheme,
        List<Strategy> strategies,
        Report report,
        Provenance provenance,
        Stresses stresses,
        @Nullable Watching watch,
        @Nullable Roll roll) {

    public Study {
        strategies = List.copyOf(strategies);
        Set<Series> missing = scenarioSeries(economy, scheme, strategies);
        missing.removeAll(economy.provides());
        Require.that(
                !missing.contains(Series.RATE_HEDGE) && (watch == null || hasExposure(economy, scheme)),
                "A liability hedge or a watch needs the market economy, and a scheme of members or of cash flows.",
                "Set economy.model to market, or do without.");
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
        return scenarioSeries(economy, scheme, strategies);
    }

    /** The series that the liability service must send on. */
    public Set<Series> fundSeries() {
        return fundSeries(scheme, strategies);
    }

    /** Whether the liability can be laid out against the economy's nominal and real curves. */
    public boolean hasExposure() {
        return hasExposure(economy, scheme);
    }

    /** How far ahead the scheme is compiled: for a watch, far enough that no rerun compiles it again. */
    public int schemeYears() {
        return simulation.years() + (watch == null ? 0 : Watching.YEARS);
    }

    public Strategy watchedStrategy() {
        String wanted = watch == null ? null : watch.strategy();
        return strategies.stream()
                .filter(strategy ->
                        wanted == null ? strategy.focus() : strategy.name().equals(wanted))
                .findFirst()
                .orElse(strategies.get(0));
    }

    /**
     * The study as a watch runs it, with the median contributions of the strategy that is followed.
     *
     * @throws InvalidValueException if it cannot be watched
     */
    public Study watched() {
        Strategy followed = watchedStrategy();
        Watching terms = requireNonNullElse(watch, Watching.USUAL);
        return new Study(
                name,
                valuationDate,
                currency,
                simulation,
                economy,
                scheme,
                strategies.stream()
                        .map(each -> each.equals(followed) ? new Strategy(each.name(), each.fund(), true) : each)
                        .toList(),
                new Report(
                        report.years(),
                        Stream.concat(report.percentiles().stream(), Stream.of(50.0))
                                .toList(),
                        report.confidence()),
                provenance,
                stresses,
                new Watching(terms.feed(), followed.name(), terms.triggers()),
                null);
    }

    private static boolean hasExposure(Economy economy, Scheme scheme) {
        return economy instanceof Market && scheme.needs().contains(Series.LONG_YIELD);
    }

    private static Set<Series> scenarioSeries(Economy economy, Scheme scheme, List<Strategy> strategies) {
        Set<Series> series = fundSeries(scheme, strategies);
        series.removeAll(scheme.provides());
        series.addAll(scheme.needs());
        if (hasExposure(economy, scheme)) {
            series.removeAll(Set.of(Series.RATE_HEDGE, Series.INFLATION_HEDGE));
            series.add(Series.PRICES);
        }
        if (series.remove(Series.LONG_YIELD)) {
            series.addAll(economy.curveSeries());
        }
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
