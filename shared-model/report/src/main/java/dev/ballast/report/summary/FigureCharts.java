package dev.ballast.report.summary;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.OptionKeys;
import dev.ballast.domain.result.ValuationKeys;
import dev.ballast.domain.study.Limits;
import dev.ballast.marketrisk.Position;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Charts of figures that a result lists by year or by strategy. Each is empty if the result has none of them. */
record FigureCharts(ResultView findings) {

    private record Line(String name, String key) {}

    Optional<Chart> cashFlows() {
        Map<String, String> byStatus = new LinkedHashMap<>();
        for (Status status : Status.values()) {
            findings.result().figures().stream()
                    .map(Figure::measure)
                    .filter(key -> key.endsWith("." + ValuationKeys.CASH_FLOW + ValuationKeys.byStatus(status)))
                    .findFirst()
                    .ifPresent(key -> byStatus.put(StringUtils.capitalize(status.key()) + "s", key));
        }
        List<Line> lines = new ArrayList<>(byStatus.entrySet().stream()
                .map(each -> new Line(each.getKey(), each.getValue()))
                .toList());
        // Those who are paid first go at the bottom.
        Collections.reverse(lines);
        return yearly(
                "Expected benefit payments",
                "",
                lines.isEmpty() ? List.of(new Line("All members", ValuationKeys.CASH_FLOW)) : lines,
                Chart.Mark.STACK,
                findings.moneyAxis("Paid in the year"),
                this::money,
                "For service so far, in money of the day.");
    }

    List<Block> plan(String strategy) {
        return Stream.of(
                        yearly(
                                "The glide path",
                                strategy,
                                List.of(
                                        new Line("Index-linked bonds", OptionKeys.PLAN + "index_linked"),
                                        new Line("Equities", OptionKeys.PLAN + "equity"),
                                        new Line("Other bonds", OptionKeys.PLAN + "bonds")),
                                Chart.Mark.AREA,
                                Chart.Axis.of("Share of the fund", Chart.Unit.PERCENT),
                                share -> Rounding.percent(share, 0),
                                ""),
                        yearly(
                                "The options' values",
                                strategy,
                                List.of(
                                        new Line("Put: the guarantee", OptionKeys.PLAN + "put"),
                                        new Line("Call: the surplus", OptionKeys.PLAN + "call")),
                                Chart.Mark.LINE,
                                findings.moneyAxis("Value in that year"),
                                this::money,
                                ""))
                .<Block>flatMap(Optional::stream)
                .toList();
    }

    List<Block> marketRisks() {
        List<Line> stresses = Stream.of(Position.RATES, Position.INFLATION, Position.EQUITIES, Position.LONGEVITY)
                .map(factor -> new Line(StringUtils.capitalize(factor), Figure.STRESS + factor))
                .toList();
        List<Line> parts = Stream.of(
                        Position.RATES, Position.INFLATION, Position.CREDIT, Position.EQUITIES, Position.LONGEVITY)
                .map(factor -> new Line(StringUtils.capitalize(factor), Figure.VALUE_AT_RISK + "." + factor))
                .toList();
        return Stream.of(
                        bars(
                                "Instant shocks",
                                "Change in the surplus",
                                stresses,
                                "The table below gives the size of each shock."),
                        bars(
                                "Where the value at risk comes from",
                                "Share of a bad year's loss",
                                parts,
                                "The parts sum to the whole. One below zero offsets the others."))
                .<Block>flatMap(Optional::stream)
                .toList();
    }

    Optional<Chart> certaintyEquivalents() {
        List<Line> stakes = List.of(
                new Line("Member", Measure.CERTAINTY_EQUIVALENT_MEMBER.key()),
                new Line("Sponsor", Measure.CERTAINTY_EQUIVALENT_SPONSOR.key()));
        int year = findings.result().decisions().year();
        List<String> shown = Stream.concat(
                        findings.followed().stream(),
                        Stream.ofNullable(findings.result().decisions().bargain())
                                .flatMap(bargain -> bargain.responses().stream())
                                .map(Bargain.Response::strategy))
                .distinct()
                .limit(Limits.FOCUS_STRATEGIES)
                .toList();
        return grouped(
                "What each stake is worth for certain",
                "At year " + year,
                shown,
                stakes.stream().map(Line::name).toList(),
                (strategy, stake) -> findings.find(
                        shown.get(strategy), year, stakes.get(stake).key()),
                "");
    }

    private Optional<Chart> bars(String title, String axis, List<Line> lines, String note) {
        List<String> strategies = findings.focus().stream()
                .filter(name -> findings.find(name, 0, Figure.VALUE_AT_RISK).isPresent())
                .toList();
        return grouped(
                title,
                axis,
                lines.stream().map(Line::name).toList(),
                strategies,
                (line, strategy) -> findings.find(
                        strategies.get(strategy), 0, lines.get(line).key()),
                note);
    }

    private Optional<Chart> grouped(
            String title,
            String axis,
            List<String> groups,
            List<String> bars,
            BiFunction<Integer, Integer, Optional<Double>> value,
            String note) {
        List<Chart.Series> series = IntStream.range(0, bars.size())
                .mapToObj(bar -> new Chart.Series(
                        ResultView.name(bars.get(bar)),
                        Chart.Mark.BAR,
                        bar,
                        IntStream.range(0, groups.size())
                                .mapToObj(group ->
                                        Chart.Point.at(value.apply(group, bar).orElse(0.0), group))
                                .toList()))
                .toList();
        List<String> names = groups.stream().map(ResultView::name).toList();
        return Optional.of(series)
                .filter(all -> !all.isEmpty() && !groups.isEmpty())
                .map(all -> new Chart(
                        title,
                        findings.moneyAxis(axis),
                        Chart.Axis.words(names),
                        all,
                        table("Item", names, all, point -> money(point.x())),
                        note));
    }

    private Optional<Chart> yearly(
            String title,
            String strategy,
            List<Line> lines,
            Chart.Mark mark,
            Chart.Axis axis,
            DoubleFunction<String> format,
            String note) {
        // The far tail of a run-off is too thin to see.
        double visible = mark != Chart.Mark.STACK
                ? Double.NEGATIVE_INFINITY
                : lines.stream()
                                .flatMap(line -> findings.byYear(strategy, line.key()).stream())
                                .mapToDouble(Chart.Point::y)
                                .max()
                                .orElse(0)
                        / 1000;
        IntSummaryStatistics span = lines.stream()
                .flatMap(line -> findings.byYear(strategy, line.key()).stream())
                .filter(point -> point.y() > visible)
                .mapToInt(point -> (int) point.x())
                .summaryStatistics();
        if (span.getCount() == 0) {
            return Optional.empty();
        }
        List<Integer> years =
                IntStream.rangeClosed(span.getMin(), span.getMax()).boxed().toList();
        List<Chart.Series> series = lines.stream()
                .map(line -> new Chart.Series(
                        line.name(),
                        mark,
                        lines.indexOf(line),
                        years.stream()
                                .map(year -> Chart.Point.at(
                                        year,
                                        findings.find(strategy, year, line.key())
                                                .orElse(0.0)))
                                .toList()))
                .filter(each -> each.points().stream().anyMatch(point -> point.y() != 0))
                .toList();
        return Optional.of(new Chart(
                title,
                Chart.Axis.of("Years from now", Chart.Unit.YEAR),
                axis,
                series,
                table("Year", years.stream().map(String::valueOf).toList(), series, point -> format.apply(point.y())),
                note));
    }

    private static Grid table(
            String heading, List<String> rows, List<Chart.Series> series, Function<Chart.Point, String> cell) {
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of(heading), series.stream().map(Chart.Series::name))
                        .toList());
        IntStream.range(0, rows.size())
                .forEach(row -> table.row(Stream.concat(
                                Stream.of(rows.get(row)),
                                series.stream()
                                        .map(each -> cell.apply(each.points().get(row))))
                        .toList()));
        return table;
    }

    private String money(double amount) {
        return findings.money(Math.abs(amount) < 0.005 ? 0 : amount, 3);
    }
}
