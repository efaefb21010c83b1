package dev.ballast.report.summary;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Limits;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Strategies, variations or runs against the first of them, with the differences that could be only noise marked. */
public final class SideBySide {

    private static final String KEY =
            "Brackets hold the difference from the first row. One marked ≈ is within two standard errors of nothing, so it could be only noise.";
    private static final String UNPAIRED =
            " The errors are taken to be independent, which overstates the noise if the two share their scenarios.";
    private static final int MOST_MEASURES = 4;

    private record Entry(String name, ResultView view, String strategy) {}

    private SideBySide() {}

    /** The strategies that the two share by name, or else the leading one of each. */
    public static List<Section> ofRuns(Result first, Result second) {
        ResultView one = new ResultView(first), other = new ResultView(second);
        Optional<Integer> year = first.report().years().stream()
                .filter(second.report().years()::contains)
                .reduce((earlier, later) -> later);
        if (year.isEmpty()
                || first.fundModel() != second.fundModel()
                || !Objects.equals(first.currency(), second.currency())) {
            return List.of(
                    Section.of(
                            "These runs cannot be compared",
                            Block.text(
                                    "They need a report year, a currency and a kind of scheme in common. Choose another, or run one again with the other's.")));
        }
        Set<String> names =
                second.strategies().stream().map(Result.Choice::name).collect(toSet());
        List<String> shared = first.strategies().stream()
                .filter(each -> names.contains(each.name())
                        && (each.focus() || first.strategies().size() <= Limits.FOCUS_STRATEGIES))
                .map(Result.Choice::name)
                .toList();
        List<Section> sections = new ArrayList<>(List.of(Section.of("What was run", inputs(one, other))));
        for (String strategy : shared.isEmpty() ? List.of(one.lead()) : shared) {
            String against = shared.isEmpty() ? other.lead() : strategy;
            sections.add(Section.of(
                    "At year " + year.get() + ResultView.under(strategy)
                            + (against.equals(strategy) ? "" : ", against " + against),
                    table(
                            "Run",
                            year.get(),
                            List.of(new Entry("First", one, strategy), new Entry("Second", other, against)),
                            (entry, measure) -> Optional.empty())));
        }
        sections.add(Section.of("How to read this", Block.text(KEY + UNPAIRED)));
        return sections;
    }

    /** Those that were compared scenario by scenario. */
    static Optional<Section> ofStrategies(ResultView view) {
        Decisions decisions = view.result().decisions();
        List<Entry> entries = decisions.differences().stream()
                .flatMap(difference -> Stream.of(difference.first(), difference.second()))
                .distinct()
                .map(name -> new Entry(name, view, name))
                .toList();
        return entries.stream()
                .findFirst()
                .map(base -> Section.of(
                        "Side by side at year " + decisions.year(),
                        table(
                                "Strategy",
                                decisions.year(),
                                entries,
                                (entry, measure) -> decisions.differences().stream()
                                        .filter(each -> each.first().equals(base.name())
                                                && each.second().equals(entry.name())
                                                && each.measure().equals(measure))
                                        .findFirst()
                                        .map(Decisions.Difference::stdError)),
                        Block.text(KEY)));
    }

    static Section ofVariations(ResultView view) {
        String strategy = view.lead();
        int year = view.result().decisions().year();
        List<Entry> entries = Stream.concat(
                        Stream.of(new Entry("The study", view, strategy)),
                        view.result().variations().stream()
                                .map(other -> new Entry(other.study(), new ResultView(other), strategy)))
                .toList();
        return Section.of(
                "Side by side at year " + year + ResultView.under(strategy),
                table("Assumptions", year, entries, (entry, measure) -> Optional.empty()),
                Block.text(KEY + UNPAIRED));
    }

    private static Grid inputs(ResultView first, ResultView second) {
        Grid table = Grid.ofWords().heading(List.of("Input", "First", "Second"));
        BiConsumer<String, Function<ResultView, String>> row =
                (label, value) -> table.row(List.of(label, value.apply(first), value.apply(second)));
        row.accept("Study", each -> each.result().study());
        row.accept(
                "Size",
                each -> Summary.size(
                                each.result().simulation(),
                                each.result().strategies().size()) + ", seed "
                        + each.result().simulation().seed());
        row.accept(
                "Changes",
                each -> each.result().inputs().settings().isEmpty()
                        ? "None"
                        : String.join("; ", each.result().inputs().settings()));
        row.accept(
                "Liability",
                each -> each.liability()
                        .map(amount -> each.moneyInWords(amount, 4))
                        .orElse("-"));
        return table;
    }

    private static Grid table(
            String heading, int year, List<Entry> entries, BiFunction<Entry, Measure, Optional<Double>> pairedError) {
        Entry base = entries.get(0);
        List<Measure> measures = Stream.concat(
                        base.view().result().decisions().measures().stream(),
                        base.view().narrative().mainMeasures().stream())
                .distinct()
                .filter(measure -> entries.stream()
                        .allMatch(entry -> entry.view()
                                .find(entry.strategy(), year, measure)
                                .isPresent()))
                .limit(MOST_MEASURES)
                .toList();
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of(heading), measures.stream().map(ResultView::title))
                        .toList());
        for (Entry entry : entries) {
            List<String> cells = new ArrayList<>(List.of(entry.name()));
            for (Measure measure : measures) {
                StrategyFigure own = entry.view().at(entry.strategy(), year, measure),
                        first = base.view().at(base.strategy(), year, measure);
                double gap = own.value() - first.value();
                double error = pairedError.apply(entry, measure).orElse(Math.hypot(own.error(), first.error()));
                String change = Math.abs(gap) <= 1e-9 * Math.abs(first.value())
                        ? "same"
                        : (Math.abs(gap) <= 2 * error ? "≈ " : "")
                                + (gap > 0 ? "+" : "")
                                + base.view().inWords(measure, gap);
                cells.add(entry.view().inWords(measure, own.value())
                        + (table.rows().isEmpty() ? "" : " (" + change + ")"));
            }
            table.row(cells);
        }
        return table;
    }
}
