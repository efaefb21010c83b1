package dev.ballast.domain.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.domain.search.Search;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which series each part of a study needs from the parts before it. */
record SeriesNeeds(Model model, List<Strategy> strategies) {

    Set<Series> ofFund() {
        Scheme scheme = model.scheme();
        Set<Series> series = new TreeSet<>(Set.of(Series.LIABILITY, Series.OUTGO));
        if (scheme.hasLastingPayroll()) {
            series.add(Series.PAYROLL);
        }
        if (scheme.provides().contains(Series.CLOSING_OUTGO)) {
            series.add(Series.CLOSING_OUTGO);
        }
        series.addAll(scheme.fundModel().series(model.economy(), strategies));
        return series;
    }

    Set<Series> ofEconomy() {
        Scheme scheme = model.scheme();
        Set<Series> series = ofFund();
        series.removeAll(scheme.provides());
        series.addAll(scheme.needs());
        if (scheme.canBeMatched()) {
            series.remove(Series.growthOf(Investment.MATCHING));
        }
        if (model.hasExposure()) {
            series.removeIf(HedgeSeries::includes);
            series.add(Series.PRICES);
        }
        if (scheme.needs().contains(Series.LONG_YIELD)) {
            series.remove(Series.LONG_YIELD);
            series.addAll(model.economy().curveSeries());
        }
        return series;
    }

    void requireMet(boolean watched) {
        Economy economy = model.economy();
        Scheme scheme = model.scheme();
        Set<Series> missing = ofEconomy();
        missing.removeAll(economy.provides());
        Require.that(
                !missing.contains(HedgeSeries.RATE_GAIN) && (!watched || model.hasExposure()),
                "A liability hedge or a watch needs the market economy, and a scheme of members or of cash flows.",
                "Set economy.model to market, or do without.");
        Require.that(
                !economy.assets().contains(Investment.MATCHING),
                "The economy has an asset called matching, which is the name of the portfolio that matches the scheme.",
                "Rename it.");
        Require.that(
                !missing.contains(Series.growthOf(Investment.MATCHING)),
                "This kind of scheme does not cost its new benefits, so no portfolio is known to match it.",
                "Hold index-linked bonds in place of matching.");
        Require.that(
                !missing.contains(Series.SELF_SUFFICIENT),
                "The pensions grow as fast as they are discounted, so no fund would pay them for ever.",
                "Lower scheme.growth, or give the rule a target.");
        Require.that(
                missing.isEmpty(),
                "The scheme or the fund needs %s, which the economy does not provide.",
                "Choose an economy that does, or a rule that does without.",
                missing);
        Require.that(
                !watched
                        || strategies.stream()
                                .allMatch(
                                        strategy -> strategy.fund().investment().hasKnownMix()),
                "A watch cannot tell what an optimal policy holds between its yearly steps.",
                "Watch a study with other investment rules.");
        Require.that(
                model.mortalityRisk() == null || scheme instanceof MemberScheme || scheme instanceof StationaryScheme,
                "Mortality risk needs lives, and this kind of scheme has none.",
                "Use a scheme of members, or leave mortality_risk out.");
        Require.that(
                !model.hasRandomDeaths() || scheme instanceof MemberScheme,
                "Random deaths need a head count, and the stationary scheme has none.",
                "Use a scheme of members, or leave random_deaths out.");
    }

    /** Some economies have no normal draws to arrange, and some have no more scenarios to give. */
    void requireDrawable(@Nullable Search search, int lastYear) {
        Economy economy = model.economy();
        Simulation simulation = model.simulation();
        boolean recorded = economy instanceof ImportedScenarios || economy instanceof History;
        Require.that(
                !recorded || simulation.sampling() == Sampling.INDEPENDENT,
                "Imported scenarios and histories have no normal draws to arrange.",
                "Leave simulation.sampling out.");
        Require.that(
                !recorded
                        || (economy instanceof History history && history.blockYears() > 0)
                        || (search == null && simulation.precision() == null),
                "A search or a precision needs fresh scenarios, and this economy has a fixed set.",
                "Use a model, or a history drawn in blocks.");
        if (search != null) {
            requireMeasured(search.measures(), search.year());
        }
        if (simulation.precision() != null) {
            requireMeasured(simulation.precision().keySet(), lastYear);
        }
    }

    private void requireMeasured(Collection<Measure> measures, int year) {
        measures.forEach(measure -> Require.that(
                measure.appliesTo(model.economy(), model.scheme(), strategies, year),
                "This study has no %s in year %s.",
                "Choose a measure that its result has.",
                measure.key(),
                year));
    }
}
