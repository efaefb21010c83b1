package dev.ballast.report.summary;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Warning;
import dev.ballast.report.accounts.Disclosures;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result in a few sections of words and tables. */
public final class Summary {

    private Summary() {}

    /** What the command line prints when a run completes. */
    public static String of(Result result) {
        ResultView view = new ResultView(result);
        List<Section> sections = new ArrayList<>();
        warnings(result.warnings()).ifPresent(sections::add);
        dataReport(result.inputs().dataReport()).ifPresent(sections::add);
        view.precision().ifPresent(words -> sections.add(Section.of("Precision", Block.text(words))));
        view.search().ifPresent(search -> sections.add(search.section()));
        sections.addAll(view.narrative().summary());
        new DecisionSection(view).section().ifPresent(sections::add);
        Optional.ofNullable(result.robustness())
                .ifPresent(robustness -> sections.add(new VariationsSection(result, robustness).section()));
        new MarketSection(view).risks().ifPresent(sections::add);
        new StressSections(view).historical().ifPresent(sections::add);
        new StressSections(view).reverse().ifPresent(sections::add);
        new MarketSection(view).checks().ifPresent(sections::add);
        sections.addAll(accounts(result));
        return title(result) + "\n" + sections.stream().map(PlainText::of).collect(joining("\n"));
    }

    /** The disclosures and the years to come, if the study has accounts. */
    public static List<Section> accounts(Result result) {
        if (result.accounts() == null) {
            return List.of();
        }
        ResultView view = new ResultView(result);
        return Stream.concat(
                        new Disclosures(result.accounts()).sections().stream(),
                        view.focus().stream().map(strategy -> new AccountsForecastSection(view, strategy).section()))
                .toList();
    }

    /** Such as "10,000 scenarios over 15 years, 357 strategies". */
    public static String size(Simulation simulation, int strategies) {
        String kind = switch (simulation.sampling()) {
            case INDEPENDENT -> "";
            case ANTITHETIC -> " antithetic";
            case SOBOL -> " Sobol";
        };
        return (simulation.precision() == null ? "" : "Up to ") + Decimals.grouped(simulation.scenarios()) + kind
                + " scenarios over "
                + Rounding.count(simulation.years(), "year", "years") + ", "
                + Rounding.count(strategies, "strategy", "strategies");
    }

    /** Empty if there are none. */
    public static Optional<Section> warnings(List<Warning> warnings) {
        return Optional.of(warnings)
                .filter(all -> !all.isEmpty())
                .map(all -> Section.of(
                        all.size() == 1 ? "Warning" : "Warnings",
                        new Block.Items("", all.stream().map(Warning::toString).toList())));
    }

    /** Empty if there is nothing to say of the data. */
    public static Optional<Section> dataReport(List<String> sentences) {
        return Optional.of(sentences)
                .filter(all -> !all.isEmpty())
                .map(all -> Section.of("The data", new Block.Items("", all)));
    }

    private static String title(Result result) {
        return result.study() + "\n"
                + size(result.simulation(), result.strategies().size()) + " (seed "
                + result.simulation().seed() + ", Ballast " + result.ballastVersion() + ")\n";
    }
}
