package dev.ballast.domain.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.search.Search;
import dev.ballast.domain.watch.Roll;
import dev.ballast.domain.watch.Watching;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A study with its files read and its variables expanded: all that the engines need, and nothing to look up. */
public record Study(
        String name,
        Provenance provenance,
        Model model,
        List<Strategy> strategies,
        Reporting reporting,
        Workflow workflow) {
    public Study {
        strategies = List.copyOf(strategies);
        Report report = reporting.report();
        SeriesNeeds needs = new SeriesNeeds(model, strategies);
        needs.requireMet(workflow.watch() != null);
        needs.requireDrawable(workflow.search(), report.lastYear());
        Require.that(
                !model.hasRandomDeaths() || !reporting.names(Measure.MEAN_FUNDING_LEVEL),
                "With random deaths there may be nobody left to owe, so the funding level has no mean.",
                "Use lower_partial_moment_1 or shortfall_probability.");
        Require.that(
                (long) strategies.size()
                                * report.years().size()
                                * (1 + workflow.variations().size())
                        <= Limits.STRATEGY_YEARS,
                "%s strategies at %s report years, in the study and each variation, are past the limit of %s for those multiplied.",
                "Report fewer years, or use a coarser grid.",
                strategies.size(),
                report.years().size(),
                Limits.STRATEGY_YEARS);
    }

    /** The series that the scenario service must send on. */
    public Set<Series> scenarioSeries() {
        Set<Series> series = new SeriesNeeds(model, strategies).ofEconomy();
        series.addAll(model.mortalityRisk() == null ? Set.of() : MortalityRisk.SERIES);
        return series;
    }

    /** The series that the liability service must send on. */
    public Set<Series> fundSeries() {
        Set<Series> series = new SeriesNeeds(model, strategies).ofFund();
        series.addAll(
                reporting.accounts() == null
                        ? Set.of()
                        : Set.of(Series.OBLIGATION, Series.DISCOUNT_RATE, Series.SERVICE_COST));
        return series;
    }

    /** Those from reading: its own, and then its variations'. */
    public List<Warning> warnings() {
        return Stream.concat(
                        provenance.warnings().stream(),
                        workflow.variations().stream()
                                .flatMap(
                                        other -> other.warnings().stream().map(warning -> warning.under(other.name()))))
                .toList();
    }

    public FundModel fundModel() {
        return model.scheme().fundModel();
    }

    /** How far ahead the scheme is compiled: for a watch, far enough that no rerun compiles it again. */
    public int schemeYears() {
        return model.simulation().years() + (workflow.watch() == null ? 0 : Watching.YEARS);
    }

    public Strategy watchedStrategy() {
        String wanted = workflow.watch() == null ? null : workflow.watch().strategy();
        return strategies.stream()
                .filter(strategy ->
                        wanted == null ? strategy.focus() : strategy.name().equals(wanted))
                .findFirst()
                .orElse(strategies.get(0));
    }

    /**
     * The study as a watch runs it: in one round, with no accounts or variations, and with the median contributions of the strategy that is followed.
     *
     * @throws InvalidValueException if it cannot be watched
     */
    public Study watched() {
        Require.that(
                workflow.search() == null && model.simulation().precision() == null,
                "A watch reruns one set of strategies on one count of scenarios.",
                "Take out the search or the precision.");
        Strategy followed = watchedStrategy();
        Watching terms = requireNonNullElse(workflow.watch(), Watching.USUAL);
        Accounting accounts = reporting.accounts();
        String book = terms.book() == null && accounts != null ? accounts.book() : terms.book();
        return varied(
                model,
                strategies.stream()
                        .map(each -> each.equals(followed) ? each.inFocus() : each)
                        .toList(),
                reporting.with(reporting.report().withMedian()).withAccounts(null),
                new Workflow(
                        null,
                        List.of(),
                        new Watching(terms.feed(), book, followed.name(), terms.triggers(), terms.rebalancing()),
                        null));
    }

    /** A watched study with the feed, book and triggers of another, wherever it gives none of its own. */
    public Study inheriting(Study earlier) {
        Watching terms = requireNonNull(workflow.watch()).orElse(requireNonNull(earlier.workflow.watch()));
        return varied(model, strategies, reporting, new Workflow(null, List.of(), terms, workflow.roll()));
    }

    /**
     * A watch's rerun from a later market. The strategy that is followed comes first, so that the result leads with it.
     *
     * @param others what becomes of each other strategy's fund
     */
    public Study rolled(Market market, FundPolicy followed, UnaryOperator<FundPolicy> others, Roll since) {
        Strategy watched = watchedStrategy();
        return varied(
                model.from(market),
                Stream.concat(
                                Stream.of(new Strategy(watched.name(), followed, watched.focus())),
                                strategies.stream()
                                        .filter(each -> !each.equals(watched))
                                        .map(each ->
                                                new Strategy(each.name(), others.apply(each.fund()), each.focus())))
                        .toList(),
                reporting,
                workflow.with(since));
    }

    /** One of its strategies alone and in focus. The scenarios depend on no strategy, so with as many they are the same. */
    public Study focusedOn(String strategy, int scenarios) {
        Strategy chosen = strategies.stream()
                .filter(each -> each.name().equals(strategy))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidValueException("The study has no such strategy.", "Choose one from its result."));
        return new Study(
                name + ": " + strategy,
                provenance,
                model.with(model.simulation().of(scenarios)),
                List.of(chosen.inFocus()),
                reporting.with(Criteria.usual(model.scheme(), reporting.report())),
                workflow.withSearch(null).withVariations(List.of()));
    }

    /** With a count of scenarios in place of a precision, in its variations too. */
    public Study drawing(int scenarios) {
        Map<Measure, Double> precision = requireNonNullElse(model.simulation().precision(), Map.of());
        return varied(
                model.with(model.simulation().of(scenarios)),
                strategies,
                reporting.with(reporting.report().and(precision.keySet())),
                workflow.withVariations(workflow.variations().stream()
                        .map(variation -> variation.drawing(scenarios))
                        .toList()));
    }

    /** A round of its search, which measures only what that needs. */
    public Study trying(List<Strategy> candidates, Simulation own) {
        Report whole = reporting.report();
        Report needed = new Report(
                List.of(own.years()),
                whole.percentiles(),
                whole.confidence(),
                searchedMeasures(),
                whole.targetFundingLevel(),
                false);
        return varied(
                model.with(own),
                candidates,
                new Reporting(needed, Criteria.usual(model.scheme(), needed), reporting.stresses(), null),
                Workflow.ONE_RUN);
    }

    /** The end of its search, with the answers before its own strategies. */
    public Study scoring(List<Strategy> answers) {
        return varied(
                model,
                Stream.concat(answers.stream(), strategies.stream()).toList(),
                reporting.with(reporting.report().and(searchedMeasures())),
                workflow.withSearch(null));
    }

    public Study with(Provenance sources, List<Study> variations) {
        return new Study(name, sources, model, strategies, reporting, workflow.withVariations(variations));
    }

    public Study with(Accounting terms) {
        return varied(model, strategies, reporting.withAccounts(terms), workflow);
    }

    public Study with(Search search) {
        return varied(model, strategies, reporting, workflow.withSearch(search));
    }

    public Study with(Scheme other) {
        return varied(model.with(other), strategies, reporting, workflow);
    }

    private List<Measure> searchedMeasures() {
        return requireNonNull(workflow.search()).measures();
    }

    private Study varied(Model newModel, List<Strategy> newStrategies, Reporting newReporting, Workflow newWorkflow) {
        return new Study(name, provenance, newModel, newStrategies, newReporting, newWorkflow);
    }
}
