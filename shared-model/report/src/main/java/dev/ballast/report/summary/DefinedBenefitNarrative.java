package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Measure;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Headline;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A fund against its liability: where it stands, the chance of a deficit, and what it costs. */
record DefinedBenefitNarrative(ResultView view) implements Narrative {
    /** Enough to check against a published valuation. */
    private static final int VALUATION_DIGITS = 5;

    @Override
    public List<String> opening() {
        String lead = view.lead();
        int efficient = view.result().decisions().frontier().size(),
                all = view.result().strategies().size();
        return List.of(
                today(),
                (lead.isEmpty() ? "The" : "Under " + lead + ", the") + " chance of a deficit after "
                        + view.yearsToHorizon() + " is "
                        + chanceOfDeficit() + "."
                        + (all == 1
                                ? ""
                                : " Of the " + Decimals.grouped(all) + " strategies, "
                                        + (efficient == all ? "all" : Decimals.grouped(efficient))
                                        + (efficient == 1 ? " is" : " are")
                                        + " efficient, judged by " + view.criteria() + "."));
    }

    @Override
    public List<Headline> headlines() {
        String lead = view.lead();
        List<Headline> figures = new ArrayList<>();
        figures.add(new Headline(
                "Liability",
                view.money(view.liability().orElseThrow(), 3),
                view.inPayrolls() ? "Times today's payroll" : "Benefits promised so far"));
        view.assets()
                .ifPresent(assets -> figures.add(new Headline(
                        "Funding level", Rounding.percent(assets.fundingLevel(), 0), "Assets over liability")));
        figures.add(new Headline(
                "Chance of a deficit in " + view.yearsToHorizon(),
                chanceOfDeficit(),
                lead.isEmpty() ? "" : "Under " + lead));
        figures.add(new Headline(
                "Average contributions",
                view.contribution(view.atHorizon(lead, view.cost()).value()),
                view.hasPayroll() ? "Of payroll" : "A year"));
        Optional.ofNullable(view.result().accounts())
                .ifPresent(accounts -> figures.add(new Headline(
                        "Expense for the period",
                        view.money(accounts.expense().total().doubleValue(), 3),
                        "Under " + accounts.standard().title())));
        return figures;
    }

    @Override
    public List<Section> outlook() {
        return view.focus().stream()
                .map(strategy -> new Section(
                                strategy.isEmpty() ? "" : "Under " + strategy,
                                List.of(Block.text(new FocusSection(view, strategy).outlook())))
                        .and(new Fans(view).ofFund(strategy)))
                .toList();
    }

    @Override
    public List<Section> marketRisks() {
        return Section.present(
                new MarketSection(view)
                        .risks()
                        .map(table ->
                                new Section(table.title(), new FigureCharts(view).marketRisks()).and(table.blocks())),
                new StressSections(view).historical(),
                new StressSections(view).reverse(),
                new SponsorOptionsSection(view).section());
    }

    @Override
    public List<Section> valuation() {
        return Section.present(
                new FigureCharts(view).cashFlows().map(chart -> Section.of("", chart)),
                new ValuationSection(view).section().map(bases -> new Section("On each basis", bases.blocks())));
    }

    @Override
    public List<Section> summary() {
        LocalDate date = view.result().valuationDate();
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of(date == null ? "Today" : "At " + Rounding.date(date), Block.text(today())));
        new ValuationSection(view).section().ifPresent(sections::add);
        view.focus().forEach(strategy -> sections.add(new FocusSection(view, strategy).section()));
        if (view.result().strategies().size() > 1 || view.focus().isEmpty()) {
            sections.add(new ComparisonSection(view).section());
        }
        new SponsorOptionsSection(view).section().ifPresent(sections::add);
        return sections;
    }

    @Override
    public List<Measure> mainMeasures() {
        return List.of(view.cost(), Measure.MEAN_SHORTFALL, Measure.SHORTFALL_PROBABILITY);
    }

    @Override
    public boolean hasFanCharts() {
        return true;
    }

    private String today() {
        return "The benefits promised so far are worth "
                + view.moneyInWords(view.liability().orElseThrow(), VALUATION_DIGITS) + "."
                + view.assets()
                        .map(assets -> " The fund holds " + view.moneyInWords(assets.amount(), VALUATION_DIGITS)
                                + ", which is " + Rounding.percent(assets.fundingLevel(), 0) + " of that.")
                        .orElse("");
    }

    private String chanceOfDeficit() {
        return Rounding.chance(
                view.atHorizon(view.lead(), Measure.SHORTFALL_PROBABILITY).value());
    }
}
