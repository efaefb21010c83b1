package dev.ballast.report.summary;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.report.layout.Headline;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A savings account: what is guaranteed, and what each party's stake is worth. */
record AccountNarrative(ResultView view) implements Narrative {
    private static final String SHARING =
            "The member's account is guaranteed, and shares in the fund's return. The sponsor keeps what is left, or makes up what is missing.";

    @Override
    public List<String> opening() {
        return new OptionsSection(view)
                .promise()
                .map(List::of)
                .orElseGet(() -> Stream.concat(
                                Stream.of(SHARING),
                                Stream.ofNullable(view.result().decisions().bargain())
                                        .map(new AccountSection(view)::conclusion))
                        .toList());
    }

    @Override
    public List<Headline> headlines() {
        return List.of(
                headline("Guaranteed", Statistic.Derived.FLOOR),
                headline("Worth to the member", Measure.CERTAINTY_EQUIVALENT_MEMBER),
                headline("Worth to the sponsor", Measure.CERTAINTY_EQUIVALENT_SPONSOR));
    }

    @Override
    public List<Section> outlook() {
        FigureCharts charts = new FigureCharts(view);
        List<Section> sections = new ArrayList<>();
        new OptionsSection(view)
                .planned()
                .forEach(
                        alike -> sections.add(new Section(OptionsSection.planTitle(alike), charts.plan(alike.get(0)))));
        charts.certaintyEquivalents().ifPresent(chart -> sections.add(Section.of("Member and sponsor", chart)));
        sections.addAll(new AccountSection(view).sections());
        return sections;
    }

    @Override
    public List<Section> summary() {
        return Stream.concat(new OptionsSection(view).plans().stream(), new AccountSection(view).sections().stream())
                .toList();
    }

    @Override
    public List<Measure> mainMeasures() {
        return List.of(Measure.MEAN_MEMBER, Measure.MEAN_SPONSOR);
    }

    @Override
    public boolean hasFanCharts() {
        return false;
    }

    private Headline headline(String label, Statistic statistic) {
        String lead = view.lead();
        return new Headline(
                label + " after " + view.yearsToHorizon(),
                view.money(view.find(lead, view.horizon(), statistic).orElseThrow(), 3),
                lead.isEmpty() ? "" : "Under " + lead);
    }
}
