package dev.ballast.domain.result;

import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.Robustness;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.search.Found;
import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Warning;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.OpeningPosition;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run found, and all that is needed to find it again. Nothing in it varies between runs.
 *
 * @param figures by strategy, and then by year
 * @param accounts null unless the study asks for them
 * @param variations each with the variation's name as its study
 * @param robustness null with no variations
 * @param search null unless the study has one
 * @param precision null unless the study asks for one
 */
public record Result(
        String ballastVersion,
        String study,
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        Simulation simulation,
        Report report,
        Stresses stresses,
        Provenance inputs,
        FundModel.Kind fundModel,
        List<Choice> strategies,
        OpeningPosition opening,
        List<StrategyFigure> figures,
        Decisions decisions,
        @Nullable SponsorAccounts accounts,
        List<Result> variations,
        @Nullable Robustness robustness,
        @Nullable Found search,
        @Nullable Precision precision) {

    /**
     * A strategy as the result lists it.
     *
     * @param samplePaths for a focus strategy, funding levels from year 0 in the first scenarios
     */
    public record Choice(String name, boolean focus, List<List<Double>> samplePaths) {}

    /** The standard errors that were asked for, and whether they were reached within the limit on scenarios. */
    public record Precision(Map<Measure, Double> wanted, boolean met) {}

    public Result {
        strategies = List.copyOf(strategies);
        figures = List.copyOf(figures);
        variations = List.copyOf(variations);
    }

    /** Its own, and then any that only a variation has. */
    public List<Warning> warnings() {
        return Stream.concat(
                        inputs.warnings().stream(),
                        variations.stream()
                                .flatMap(other -> other.warnings().stream()
                                        .filter(warning -> !inputs.warnings().contains(warning))
                                        .map(warning -> warning.under(other.study()))))
                .toList();
    }

    /** Empty unless the scheme is one of members. */
    public List<BasisValuation> valuations() {
        return opening.scheme() == null ? List.of() : opening.scheme().bases();
    }

    public Optional<StrategyFigure> find(String strategy, int year, Statistic statistic) {
        return figures.stream()
                .filter(figure -> figure.year() == year
                        && figure.statistic().equals(statistic)
                        && figure.strategy().equals(strategy))
                .findFirst();
    }

    public Result with(Found found) {
        return concluded(found, precision);
    }

    public Result with(Precision reached) {
        return concluded(search, reached);
    }

    private Result concluded(@Nullable Found found, @Nullable Precision reached) {
        return new Result(
                ballastVersion,
                study,
                valuationDate,
                currency,
                simulation,
                report,
                stresses,
                inputs,
                fundModel,
                strategies,
                opening,
                figures,
                decisions,
                accounts,
                variations,
                robustness,
                found,
                reached);
    }
}
