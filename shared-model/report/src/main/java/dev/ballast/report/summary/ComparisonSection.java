package dev.ballast.report.summary;

import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Limits;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Strategies side by side: all of them if they are few, or else a spread of those that cannot be bettered. */
record ComparisonSection(ResultView view) {
    private static final int SAMPLED = 8;

    Section section() {
        List<String> all =
                view.result().strategies().stream().map(Result.Choice::name).toList();
        Decisions decisions = view.result().decisions();
        List<String> shown = all.size() > Limits.FOCUS_STRATEGIES ? spread(decisions.frontier()) : all;
        return Section.of(
                "Cost against risk, over " + Rounding.count(decisions.year(), "year", "years")
                        + (shown.equals(all)
                                ? ""
                                : ", for "
                                        + (shown.size() < decisions.frontier().size() ? "some of " : "")
                                        + "the efficient choices"),
                table(shown),
                Block.text(key(shown)));
    }

    private Grid table(List<String> strategies) {
        List<Heading> headings = new ArrayList<>();
        headings.add(new Heading("Average", "paid in", view.cost(), view::contribution));
        if (view.hasPayroll()) {
            headings.add(new Heading("Above", "normal", Measure.EXCESS_CONTRIBUTION_RATE, view::contribution));
        }
        headings.add(new Heading("Average", "shortfall", Measure.MEAN_SHORTFALL, share -> Rounding.percent(share, 1)));
        headings.add(new Heading("Chance of", "deficit", Measure.SHORTFALL_PROBABILITY, Rounding::chance));
        if (strategies.stream().anyMatch(strategy -> value(strategy, Measure.RUIN_PROBABILITY) > 0)) {
            headings.add(new Heading("Chance of", "running out", Measure.RUIN_PROBABILITY, Rounding::chance));
        }
        for (Measure measure : MeasureOrder.ALL) {
            if (view.result().decisions().measures().contains(measure)
                    && headings.stream().noneMatch(heading -> heading.measure() == measure)) {
                int gap = measure.words().lastIndexOf(' ');
                headings.add(new Heading(
                        StringUtils.capitalize(measure.words().substring(0, gap)),
                        measure.words().substring(gap + 1),
                        measure,
                        value -> view.inWords(measure, value)));
            }
        }

        BiFunction<String, Function<Heading, String>, List<String>> row = (first, cell) ->
                Stream.concat(Stream.of(first), headings.stream().map(cell)).toList();
        Grid table =
                Grid.ofNumbers().heading(row.apply("", Heading::top)).heading(row.apply("Strategy", Heading::bottom));
        for (String strategy : strategies) {
            table.row(row.apply(strategy, heading -> heading.format().apply(value(strategy, heading.measure()))));
        }
        return table;
    }

    private String key(List<String> strategies) {
        double error = strategies.stream()
                .mapToDouble(
                        strategy -> figure(strategy, Measure.MEAN_SHORTFALL).error())
                .max()
                .orElse(0);
        return (view.hasPayroll()
                        ? "Contributions are shares of payroll; \"above normal\" is the part that was not planned for. "
                        : "Contributions are money a year. ")
                + "Shortfall is the deficit at the end, counting a surplus as none, as a share of today's assets. With other"
                + " random scenarios it seldom moves by over "
                + String.format(Locale.ROOT, "%.1f", Math.ceil(2000 * error) / 10) + " points.";
    }

    private static List<String> spread(List<String> strategies) {
        return IntStream.range(0, SAMPLED)
                .mapToObj(i -> strategies.get(i * (strategies.size() - 1) / (SAMPLED - 1)))
                .distinct()
                .toList();
    }

    private double value(String strategy, Measure measure) {
        return figure(strategy, measure).value();
    }

    private StrategyFigure figure(String strategy, Measure measure) {
        return view.at(strategy, view.result().decisions().year(), measure);
    }

    private record Heading(String top, String bottom, Measure measure, DoubleFunction<String> format) {}
}
