package dev.ballast.report.summary;

import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Trigger;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Headline;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A watch's funding history, oldest first and not empty, as its page tells it. */
public record WatchStory(
        List<DatedValuation> history,
        List<Trigger> triggers,
        @Nullable String currency) {

    private static final List<String> CAUSES = List.of(
            "Time",
            "Cash flows",
            "Interest rates",
            "Inflation",
            "Credit",
            "Growth assets",
            "Asset values",
            "Hedge cut");

    public List<Headline> headlines() {
        DatedValuation last = last();
        Stream<Headline> funding = Stream.of(
                new Headline(
                        "Funding level", Rounding.percent(last.fundingLevel(), 1), "At " + Rounding.date(last.date())),
                new Headline(
                        last.surplus() < 0 ? "Deficit" : "Surplus",
                        money(Math.abs(last.surplus())),
                        "On a liability of " + money(last.liability())),
                new Headline("Value at risk", money(last.valueAtRisk()), "Over one year"));
        return Stream.concat(funding, portfolio().headlines().stream()).toList();
    }

    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of("Through time", levels())
                .and(
                        last().held().isEmpty()
                                ? List.of()
                                : List.of(Block.text("The last snapshot lacked " + Rounding.list(last().held())
                                        + ", so the earlier values still stand."))));
        sections.add(Section.of(
                "Why it moved",
                waterfall("Since the valuation", history),
                waterfall("With the last snapshot", List.of(last()))));
        portfolio().section().ifPresent(sections::add);
        TriggerWords words = new TriggerWords(currency);
        Grid lines = Grid.ofWords().heading(List.of("Trigger", "Now"));
        triggers.forEach(trigger -> lines.row(List.of(
                words.line(trigger),
                trigger.breachedBy(last())
                        .map(value -> "Crossed, at " + words.amount(trigger, value))
                        .orElse("Not crossed"))));
        sections.add(Section.of(
                "Triggers",
                triggers.isEmpty()
                        ? Block.text(
                                "There are none. Add watch.triggers to the study to be told when a line is crossed.")
                        : lines));
        return sections;
    }

    private Chart levels() {
        Grid table = Grid.ofNumbers().heading(List.of("Date", "Funding level", "Assets", "Liability"));
        history.forEach(day -> table.row(List.of(
                Rounding.date(day.date()),
                Rounding.percent(day.fundingLevel(), 1),
                money(day.assets()),
                money(day.liability()))));
        List<Chart.Point> points = history.stream()
                .map(day -> Chart.Point.at((double) day.date().toEpochDay(), day.fundingLevel()))
                .toList();
        List<Chart.Series> series =
                new ArrayList<>(List.of(new Chart.Series("Funding level", Chart.Mark.LINE, 0, points)));
        triggers.stream()
                .filter(trigger -> trigger.kind() == Trigger.Kind.FUNDING_LEVEL_ABOVE
                        || trigger.kind() == Trigger.Kind.FUNDING_LEVEL_BELOW)
                .forEach(trigger -> series.add(new Chart.Series(
                        "Triggers",
                        Chart.Mark.CONTOUR,
                        1,
                        List.of(
                                Chart.Point.at(points.get(0).x(), trigger.limit()),
                                Chart.Point.at(points.get(points.size() - 1).x(), trigger.limit())))));
        return new Chart(
                "Funding level",
                Chart.Axis.of("Date", Chart.Unit.DATE),
                Chart.Axis.of("Assets over liability", Chart.Unit.PERCENT),
                series,
                table,
                "");
    }

    private Chart waterfall(String title, List<DatedValuation> days) {
        Grid table = Grid.ofNumbers().heading(List.of("Cause", "Change in the surplus"));
        List<Chart.Point> steps = new ArrayList<>();
        double total = 0;
        for (int cause = 0; cause <= CAUSES.size(); cause++) {
            int place = cause;
            boolean whole = cause == CAUSES.size();
            double change = whole
                    ? total
                    : days.stream()
                            .mapToDouble(day -> day.movement().parts().get(place))
                            .sum();
            total += whole ? 0 : change;
            if (whole || Math.abs(change) > 1e-9 * last().liability()) {
                steps.add(Chart.Point.at(total, steps.size()));
                table.row(List.of(whole ? "In all" : CAUSES.get(cause), (change > 0 ? "+" : "") + money(change)));
            }
        }
        return new Chart(
                title,
                Chart.Axis.money("Change in the surplus", currency),
                Chart.Axis.words(table.rows().stream()
                        .map(row -> row.cells().get(0).text())
                        .toList()),
                List.of(new Chart.Series("Change", Chart.Mark.STEPS, 0, steps)),
                table,
                "");
    }

    private PortfolioStory portfolio() {
        return new PortfolioStory(history, currency);
    }

    private DatedValuation last() {
        return history.get(history.size() - 1);
    }

    private String money(double amount) {
        return Rounding.money(Math.abs(amount) < 0.005 ? 0 : amount, currency, 3);
    }
}
