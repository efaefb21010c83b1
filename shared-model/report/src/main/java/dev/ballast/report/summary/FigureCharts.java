package dev.ballast.report.summary;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Charts of figures that a result lists by year or by strategy. Each is empty if the result has none of them. */
record FigureCharts(ResultView view) {

    /** Beyond any life. */
    private static final int LAST_YEAR = 150;

    private record Line(String name, SortedMap<Integer, Double> byYear) {
        static Line ofPayments(String name, List<Double> fromFirstYear) {
            SortedMap<Integer, Double> byYear = new TreeMap<>();
            IntStream.range(0, Math.min(LAST_YEAR, fromFirstYear.size()))
                    .forEach(i -> byYear.put(i + 1, fromFirstYear.get(i)));
            return new Line(name, byYear);
        }

        static Line ofPlan(String name, PlanProjection plan, PlanProjection.Item item) {
            SortedMap<Integer, Double> byYear = new TreeMap<>();
            IntStream.range(0, plan.years().size())
                    .forEach(year -> byYear.put(
                            year, requireNonNull(plan.years().get(year).member().get(item))));
            return new Line(name, byYear);
        }
    }

    Optional<Chart> cashFlows() {
        List<Line> lines = new ArrayList<>();
        // Those who are paid first go at the bottom.
        view.result().valuations().stream()
                .flatMap(basis -> Stream.ofNullable(basis.detail()))
                .findFirst()
                .ifPresent(detail -> detail.byStatus()
                        .forEach((status, paid) ->
                                lines.add(0, Line.ofPayments(StringUtils.capitalize(status.key()) + "s", paid))));
        return yearly(
                "Expected benefit payments",
                lines.isEmpty()
                        ? List.of(Line.ofPayments(
                                "All members",
                                view.scheme().map(SchemeValuation::cashFlows).orElse(List.of())))
                        : lines,
                Chart.Mark.STACK,
                view.moneyAxis("Paid in the year"),
                this::money,
                "For service so far, in money of the day.");
    }

    List<Block> plan(PlanProjection plan) {
        return Stream.of(
                        yearly(
                                "The glide path",
                                List.of(
                                        Line.ofPlan("Index-linked bonds", plan, PlanProjection.Item.INDEX_LINKED),
                                        Line.ofPlan("Equities", plan, PlanProjection.Item.EQUITY),
                                        Line.ofPlan("Other bonds", plan, PlanProjection.Item.BONDS)),
                                Chart.Mark.AREA,
                                Chart.Axis.of("Share of the fund", Chart.Unit.PERCENT),
                                share -> Rounding.percent(share, 0),
                                ""),
                        yearly(
                                "The options' values",
                                List.of(
                                        Line.ofPlan("Put: the guarantee", plan, PlanProjection.Item.PUT),
                                        Line.ofPlan("Call: the surplus", plan, PlanProjection.Item.CALL)),
                                Chart.Mark.LINE,
                                view.moneyAxis("Value in that year"),
                                this::money,
                                ""))
                .<Block>flatMap(Optional::stream)
                .toList();
    }

    List<Block> marketRisks() {
        return Stream.of(
                        bars(
                                "Instant shocks",
                                "Change in the surplus",
                                MarketSection.STRESSED,
                                MarketRisks::stresses,
                                "The table below gives the size of each shock."),
                        bars(
                                "Where the value at risk comes from",
                                "Share of a bad year's loss",
                                MarketSection.FACTORS,
                                MarketRisks::valueAtRisk,
                                "The parts sum to the whole. One below zero offsets the others."))
                .<Block>flatMap(Optional::stream)
                .toList();
    }

    Optional<Chart> certaintyEquivalents() {
        List<Measure> stakes = List.of(Measure.CERTAINTY_EQUIVALENT_MEMBER, Measure.CERTAINTY_EQUIVALENT_SPONSOR);
        int year = view.result().decisions().year();
        List<String> shown = Stream.concat(
                        view.followed().stream(),
                        Stream.ofNullable(view.result().decisions().bargain())
                                .flatMap(bargain -> bargain.responses().stream())
                                .map(Bargain.Response::strategy))
                .distinct()
                .limit(Limits.FOCUS_STRATEGIES)
                .toList();
        return grouped(
                "What each stake is worth for certain",
                "At year " + year,
                shown,
                List.of("Member", "Sponsor"),
                (strategy, stake) -> view.find(shown.get(strategy), year, stakes.get(stake)),
                "");
    }

    private Optional<Chart> bars(
            String title,
            String axis,
            List<RiskFactor> factors,
            Function<MarketRisks, Map<RiskFactor, Double>> amounts,
            String note) {
        List<MarketRisks> risks = view.result().opening().fund().risks();
        return grouped(
                title,
                axis,
                factors.stream()
                        .map(factor -> StringUtils.capitalize(factor.key()))
                        .toList(),
                risks.stream().map(MarketRisks::strategy).toList(),
                (factor, strategy) ->
                        Optional.ofNullable(amounts.apply(risks.get(strategy)).get(factors.get(factor))),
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
                        view.moneyAxis(axis),
                        Chart.Axis.words(names),
                        all,
                        table("Item", names, all, point -> money(point.x())),
                        note));
    }

    private Optional<Chart> yearly(
            String title,
            List<Line> lines,
            Chart.Mark mark,
            Chart.Axis axis,
            DoubleFunction<String> format,
            String note) {
        // The far tail of a run-off is too thin to see.
        double visible = mark != Chart.Mark.STACK
                ? Double.NEGATIVE_INFINITY
                : lines.stream()
                                .flatMap(line -> line.byYear().entrySet().stream())
                                .mapToDouble(Map.Entry::getValue)
                                .max()
                                .orElse(0)
                        / 1000;
        IntSummaryStatistics span = lines.stream()
                .flatMap(line -> line.byYear().entrySet().stream())
                .filter(point -> point.getValue() > visible)
                .mapToInt(Map.Entry::getKey)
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
                                .map(year -> Chart.Point.at(year, line.byYear().getOrDefault(year, 0.0)))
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
        return view.money(Math.abs(amount) < 0.005 ? 0 : amount, 3);
    }
}
