package dev.ballast.stored.result;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.Robustness;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.search.Found;
import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Sampling;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Warning;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import dev.ballast.stored.figures.FirstFormatFigures;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code result.json}. Programs read it, so a later format may only add to them.
 *
 * @param format null in format 1, like the fund model and the opening position
 * @param warnings null before format 3. A variation has its own
 * @param figures the rows of {@code measures.csv}. They start with the opening position, flattened
 */
record ResultDocument(
        @Nullable Integer format,
        String ballastVersion,
        String study,
        @Nullable List<Warning> warnings,
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        Draws simulation,
        Report report,
        Stresses stresses,
        Inputs inputs,
        FundModel.@Nullable Kind fundModel,
        List<Result.Choice> strategies,
        @Nullable OpeningPosition opening,
        List<Figure> figures,
        Decisions decisions,
        @Nullable SponsorAccounts accounts,
        List<ResultDocument> variations,
        @Nullable Robustness robustness,
        @Nullable Found search,
        Result.@Nullable Precision precision) {
    static final int FORMAT = 4;

    /** Format 1 leaves the sampling out unless the study named it. */
    record Draws(
            int scenarios,
            int years,
            long seed,
            @Nullable Sampling sampling,
            @Nullable Map<Measure, Double> precision) {}

    record Inputs(
            List<Provenance.InputFile> files,
            List<String> settings,
            List<String> dataReport,
            @Nullable List<String> dismissedWarnings) {}

    static ResultDocument of(Result result) {
        Simulation drawn = result.simulation();
        Provenance read = result.inputs();
        return new ResultDocument(
                FORMAT,
                result.ballastVersion(),
                result.study(),
                read.warnings(),
                result.valuationDate(),
                result.currency(),
                new Draws(drawn.scenarios(), drawn.years(), drawn.seed(), drawn.sampling(), drawn.precision()),
                result.report(),
                result.stresses(),
                new Inputs(read.files(), read.settings(), read.dataReport(), read.dismissed()),
                result.fundModel(),
                result.strategies(),
                result.opening(),
                Figures.of(result),
                result.decisions(),
                result.accounts(),
                result.variations().stream().map(ResultDocument::of).toList(),
                result.robustness(),
                result.search(),
                result.precision());
    }

    /** The upgrade: whatever an earlier format lacks is worked out here from what it has. */
    Result toResult() {
        OpeningPosition position = opening != null ? opening : FirstFormatFigures.opening(figures);
        return new Result(
                ballastVersion,
                study,
                valuationDate,
                currency,
                new Simulation(
                        simulation.scenarios(),
                        simulation.years(),
                        simulation.seed(),
                        requireNonNullElse(simulation.sampling(), Sampling.INDEPENDENT),
                        simulation.precision()),
                report,
                stresses,
                new Provenance(
                        inputs.files(),
                        inputs.settings(),
                        inputs.dataReport(),
                        requireNonNullElse(warnings, List.of()),
                        requireNonNullElse(inputs.dismissedWarnings(), List.of())),
                fundModel != null
                        ? fundModel
                        : position.fund().assets().isEmpty() ? FundModel.Kind.ACCOUNT : FundModel.Kind.DEFINED_BENEFIT,
                strategies,
                position,
                beyond(position),
                decisions,
                accounts,
                variations.stream().map(ResultDocument::toResult).toList(),
                robustness,
                search,
                precision);
    }

    /** Every row that the position does not account for is kept, so that a result from a later release loses none. */
    private List<StrategyFigure> beyond(OpeningPosition position) {
        Set<Figure> ofPosition = new HashSet<>(Figures.of(position));
        Map<String, Statistic> known = Statistic.all(report.percentiles()).stream()
                .collect(toMap(Statistic::key, statistic -> statistic, (first, alike) -> first));
        return figures.stream()
                .filter(row -> !ofPosition.contains(row))
                .map(row -> new StrategyFigure(
                        row.strategy(),
                        row.year(),
                        known.computeIfAbsent(row.measure(), Statistic.Unknown::new),
                        row.value(),
                        row.stdError()))
                .toList();
    }
}
