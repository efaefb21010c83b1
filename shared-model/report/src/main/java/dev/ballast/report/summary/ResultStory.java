package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.OptionKeys;
import dev.ballast.domain.result.Result;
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
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A result as its page and its report tell it: a few sentences, the headline figures, and then whatever fits the study. */
public final class ResultStory {

    private final Result result;
    private final ResultView findings;
    private final FigureCharts charts;

    public ResultStory(Result result) {
        this.result = result;
        findings = new ResultView(result);
        charts = new FigureCharts(findings);
    }

    public String title() {
        return result.study();
    }

    public String subtitle() {
        return (result.valuationDate() == null ? "" : "At " + Rounding.date(result.valuationDate()) + ". ")
                + Summary.size(result.simulation(), result.strategies().size()) + ".";
    }

    public List<String> lead() {
        return Stream.of(
                        opening().stream(),
                        findings.search().map(SearchSection::verdict).stream(),
                        findings.precision().stream())
                .flatMap(sentences -> sentences)
                .toList();
    }

    private List<String> opening() {
        if (findings.opening(OptionKeys.LEVEL_RATE).isPresent()) {
            return List.of(new OptionsSection(findings).promise());
        }
        if (findings.isAccount()) {
            return Stream.concat(
                            Stream.of(
                                    "The member's account is guaranteed, and shares in the fund's return. The sponsor keeps what is left, or makes up what is missing."),
                            Stream.ofNullable(result.decisions().bargain())
                                    .map(new AccountSection(findings)::conclusion))
                    .toList();
        }
        String lead = findings.lead();
        int efficient = result.decisions().frontier().size(),
                all = result.strategies().size();
        return List.of(
                Summary.today(findings),
                (lead.isEmpty() ? "The" : "Under " + lead + ", the") + " chance of a deficit after " + years() + " is "
                        + Rounding.chance(findings.atHorizon(lead, Measure.SHORTFALL_PROBABILITY)
                                .value()) + "."
                        + (all == 1
                                ? ""
                                : " Of the " + Decimals.grouped(all) + " strategies, "
                                        + (efficient == all ? "all" : Decimals.grouped(efficient))
                                        + (efficient == 1
                                                ? " is efficient: no other does better on every count."
                                                : " are efficient: no other does better on every count.")));
    }

    public List<Headline> headlines() {
        String lead = findings.lead(), under = lead.isEmpty() ? "" : "Under " + lead;
        List<Headline> figures = new ArrayList<>();
        if (findings.isAccount()) {
            BiConsumer<String, String> add = (label, key) -> figures.add(new Headline(
                    label + " after " + years(),
                    findings.money(findings.find(lead, findings.horizon(), key).orElseThrow(), 3),
                    under));
            add.accept("Guaranteed", Figure.FLOOR);
            add.accept("Worth to the member", Measure.CERTAINTY_EQUIVALENT_MEMBER.key());
            add.accept("Worth to the sponsor", Measure.CERTAINTY_EQUIVALENT_SPONSOR.key());
            return figures;
        }
        figures.add(new Headline(
                "Liability",
                findings.money(findings.opening(Figure.LIABILITY).orElseThrow(), 3),
                findings.inPayrolls() ? "Times today's payroll" : "Benefits promised so far"));
        findings.opening(Figure.FUNDING_LEVEL)
                .ifPresent(level -> figures.add(
                        new Headline("Funding level", Rounding.percent(level, 0), "Assets over liability")));
        figures.add(new Headline(
                "Chance of a deficit in " + years(),
                Rounding.chance(
                        findings.atHorizon(lead, Measure.SHORTFALL_PROBABILITY).value()),
                under));
        figures.add(new Headline(
                "Average contributions",
                findings.contribution(findings.atHorizon(lead, findings.cost()).value()),
                findings.hasPayroll() ? "Of payroll" : "A year"));
        Optional.ofNullable(result.accounts())
                .ifPresent(accounts -> figures.add(new Headline(
                        "Expense for the period",
                        findings.money(accounts.expense().total().doubleValue(), 3),
                        "Under " + accounts.standard().title())));
        return figures;
    }

    public List<Chapter> chapters() {
        return Stream.of(
                        new Chapter(
                                "The search",
                                present(findings.search()
                                        .map(search ->
                                                new Section("", search.section().blocks())))),
                        new Chapter("What could happen", findings.isAccount() ? account() : outlook()),
                        new Chapter("Choosing a strategy", choosing()),
                        new Chapter("Other assumptions", variations()),
                        new Chapter("Market risks", market()),
                        new Chapter("The valuation", valuation()),
                        new Chapter("Sponsor accounts", accounts()),
                        new Chapter("Checks and inputs", inputs()))
                .filter(chapter -> !chapter.sections().isEmpty())
                .toList();
    }

    private List<Section> outlook() {
        return findings.focus().stream()
                .map(strategy -> new Section(
                                strategy.isEmpty() ? "" : "Under " + strategy,
                                List.of(Block.text(new FocusSection(findings, strategy).outlook())))
                        .and(new Fans(findings).ofFund(strategy)))
                .toList();
    }

    private List<Section> account() {
        List<Section> sections = new ArrayList<>();
        new OptionsSection(findings)
                .planned()
                .forEach(
                        alike -> sections.add(new Section(OptionsSection.planTitle(alike), charts.plan(alike.get(0)))));
        charts.certaintyEquivalents().ifPresent(chart -> sections.add(Section.of("Member and sponsor", chart)));
        sections.addAll(new AccountSection(findings).sections());
        return sections;
    }

    private List<Section> choosing() {
        return present(
                new DecisionSection(findings).section(),
                new ChoiceCharts(findings).section(),
                SideBySide.ofStrategies(findings));
    }

    private List<Section> variations() {
        return result.robustness() == null
                ? List.of()
                : List.of(
                        SideBySide.ofVariations(findings),
                        new Section(
                                "What holds under each",
                                new VariationsSection(result, result.robustness()).conclusions()));
    }

    private List<Section> market() {
        return present(
                new MarketSection(findings)
                        .risks()
                        .map(table -> new Section(table.title(), charts.marketRisks()).and(table.blocks())),
                findings.isAccount() ? Optional.empty() : new OptionsSection(findings).guarantee());
    }

    private List<Section> valuation() {
        return findings.isAccount()
                ? List.of()
                : present(
                        charts.cashFlows().map(chart -> Section.of("", chart)),
                        new ValuationSection(findings)
                                .section()
                                .map(bases -> new Section("On each basis", bases.blocks())));
    }

    private List<Section> accounts() {
        if (result.accounts() == null) {
            return List.of();
        }
        Disclosures notes = new Disclosures(result.accounts());
        List<Section> sections = new ArrayList<>(notes.sections());
        findings.focus()
                .forEach(strategy -> sections.add(new Section(
                        "In coming years" + ResultView.under(strategy), new Fans(findings).ofSponsor(strategy))));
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
        return present(
                new MarketSection(findings).checks(),
                Summary.dataReport(result.inputs().dataReport()),
                Optional.of(run.and(
                        settings.isEmpty()
                                ? List.of()
                                : List.of(new Block.Items("Changed from the study file:", settings)))));
    }

    private String years() {
        return Rounding.count(findings.horizon(), "year", "years");
    }

    @SafeVarargs
    private static List<Section> present(Optional<Section>... sections) {
        return Stream.of(sections).flatMap(Optional::stream).toList();
    }
}
