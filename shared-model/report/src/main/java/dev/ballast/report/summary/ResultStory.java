package dev.ballast.report.summary;

import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Warning;
import dev.ballast.report.accounts.Disclosures;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chapter;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Headline;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result as its page and its report tell it: a few sentences, the headline figures, and then whatever fits the study. */
public final class ResultStory {

    private final Result result;
    private final ResultView view;
    private final Narrative narrative;

    public ResultStory(Result result) {
        this.result = result;
        view = new ResultView(result);
        narrative = view.narrative();
    }

    public String title() {
        return result.study();
    }

    public String subtitle() {
        return (result.valuationDate() == null ? "" : "At " + Rounding.date(result.valuationDate()) + ". ")
                + Summary.size(result.simulation(), result.strategies().size()) + ".";
    }

    public List<String> warnings() {
        return result.warnings().stream().map(Warning::toString).toList();
    }

    public List<String> lead() {
        return Stream.of(
                        narrative.opening().stream(),
                        view.search().map(SearchSection::verdict).stream(),
                        view.precision().stream())
                .flatMap(sentences -> sentences)
                .toList();
    }

    public List<Headline> headlines() {
        return narrative.headlines();
    }

    public List<Chapter> chapters() {
        return Stream.of(
                        new Chapter(
                                "The search",
                                Section.present(view.search()
                                        .map(search ->
                                                new Section("", search.section().blocks())))),
                        new Chapter("What could happen", narrative.outlook()),
                        new Chapter("Choosing a strategy", choosing()),
                        new Chapter("Other assumptions", variations()),
                        new Chapter("Market risks", narrative.marketRisks()),
                        new Chapter("The valuation", narrative.valuation()),
                        new Chapter("Sponsor accounts", accounts()),
                        new Chapter("Checks and inputs", inputs()))
                .filter(chapter -> !chapter.sections().isEmpty())
                .toList();
    }

    private List<Section> choosing() {
        return Section.present(
                new DecisionSection(view).section(), new ChoiceCharts(view).section(), SideBySide.ofStrategies(view));
    }

    private List<Section> variations() {
        return result.robustness() == null
                ? List.of()
                : List.of(
                        SideBySide.ofVariations(view),
                        new Section(
                                "What holds under each",
                                new VariationsSection(result, result.robustness()).conclusions()));
    }

    private List<Section> accounts() {
        if (result.accounts() == null) {
            return List.of();
        }
        Disclosures notes = new Disclosures(result.accounts());
        List<Section> sections = new ArrayList<>(notes.sections());
        view.focus()
                .forEach(strategy -> sections.add(new Section(
                        "In coming years" + ResultView.under(strategy), new Fans(view).ofSponsor(strategy))));
        sections.add(notes.journal());
        return sections;
    }

    private List<Section> inputs() {
        Grid files = Grid.ofWords().heading(List.of("File", "SHA-256"));
        result.inputs().files().forEach(file -> files.row(List.of(file.name(), file.sha256())));
        Section run = Section.of(
                "What was run",
                Block.text(
                        "Ballast " + result.ballastVersion() + ", with seed "
                                + result.simulation().seed()
                                + ". The same files, seed and version give the same figures. Sampling error is in the downloads; whether the model is right is a matter of judgement."),
                files);
        List<String> settings = result.inputs().settings();
        return Section.present(
                new MarketSection(view).checks(),
                Summary.dataReport(result.inputs().dataReport()),
                Optional.of(run.and(
                        settings.isEmpty()
                                ? List.of()
                                : List.of(new Block.Items("Changed from the study file:", settings)))));
    }
}
