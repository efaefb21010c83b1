package dev.ballast.report.summary;

import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.IndifferenceMap;
import dev.ballast.domain.measure.Better;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The strategies as points that a reader can choose among. */
record ChoiceCharts(ResultView view) {

    /** Past this the table of a chart lists only the efficient ones. */
    private static final int MOST_ROWS = 1000;

    /** Empty if there is one strategy. */
    Optional<Section> section() {
        Decisions decisions = view.result().decisions();
        List<String> all =
                view.result().strategies().stream().map(Result.Choice::name).toList();
        if (all.size() < 2) {
            return Optional.empty();
        }
        List<String> shown = all.size() > MOST_ROWS ? decisions.frontier() : all;
        List<Block> blocks = new ArrayList<>();
        if (decisions.measures().size() > 1) {
            blocks.add(frontier(shown, decisions));
        }
        Optional.ofNullable(decisions.map()).ifPresent(map -> blocks.add(map(map, shown)));
        String first = view.focus().stream()
                .filter(shown::contains)
                .findFirst()
                .orElse(decisions.frontier().get(0));
        blocks.add(new Block.Picker(
                figures(shown, view.measuresIn(decisions.year())),
                first,
                view.narrative().hasFanCharts() && view.search().isEmpty()));
        return Optional.of(new Section("The strategies at year " + decisions.year(), blocks));
    }

    private Chart frontier(List<String> strategies, Decisions decisions) {
        Measure across = decisions.measures().get(0), up = decisions.measures().get(1);
        Function<String, Chart.Point> point = name -> new Chart.Point(
                view.at(name, decisions.year(), across).value(),
                view.at(name, decisions.year(), up).value(),
                name);
        Set<String> efficient = Set.copyOf(decisions.frontier());
        List<Chart.Point> best = decisions.frontier().stream().map(point).toList();
        List<Chart.Series> series = new ArrayList<>(List.of(
                new Chart.Series(
                        "Bettered by another",
                        Chart.Mark.DOTS,
                        Chart.Series.GREY,
                        strategies.stream()
                                .filter(name -> !efficient.contains(name))
                                .map(point)
                                .toList()),
                new Chart.Series("Efficient", Chart.Mark.DOTS, 0, best)));
        series.removeIf(each -> each.points().isEmpty());
        return new Chart(
                "The efficient frontier",
                view.axis(across),
                view.axis(up),
                series,
                figures(strategies, decisions.measures()),
                "Each dot is a strategy. Better is " + (across.better() == Better.LOWER ? "left" : "right") + " and "
                        + (up.better() == Better.LOWER ? "down." : "up.")
                        + (decisions.measures().size() > 2
                                ? " Efficiency also counts the measures that are not drawn."
                                : ""));
    }

    private Chart map(IndifferenceMap map, List<String> strategies) {
        List<Chart.Series> series = new ArrayList<>();
        if (!map.region().isEmpty()) {
            series.add(Chart.Series.band(
                    "Efficient region",
                    2,
                    map.region().stream()
                            .map(span -> Chart.Point.at(span.from(), span.up()))
                            .toList(),
                    map.region().stream()
                            .map(span -> Chart.Point.at(span.to(), span.up()))
                            .toList()));
        }
        List<IndifferenceMap.Surface> surfaces =
                map.surfaces().stream().limit(2).toList();
        for (IndifferenceMap.Surface surface : surfaces) {
            Measure measure = surface.measure();
            surface.curves()
                    .forEach(curve -> series.add(new Chart.Series(
                            "Equal " + measure.words(),
                            Chart.Mark.CONTOUR,
                            surfaces.indexOf(surface),
                            curve.points().stream()
                                    .map(point -> new Chart.Point(
                                            point.across(), point.up(), view.inWords(measure, curve.level())))
                                    .toList())));
        }
        List<Chart.Point> grid = strategies.stream()
                .flatMap(name -> variable(name, map.across())
                        .flatMap(x -> variable(name, map.up()).map(y -> new Chart.Point(x, y, name)))
                        .stream())
                .toList();
        series.add(new Chart.Series("Strategies", Chart.Mark.DOTS, Chart.Series.GREY, grid));
        return new Chart(
                "Indifference curves",
                Chart.Axis.of(StringUtils.capitalize(DecisionSection.words(map.across())), Chart.Unit.NUMBER),
                Chart.Axis.of(StringUtils.capitalize(DecisionSection.words(map.up())), Chart.Unit.NUMBER),
                series,
                figures(
                        strategies,
                        surfaces.stream().map(IndifferenceMap.Surface::measure).toList()),
                "Along a curve, one measure stays the same. From outside the shaded region, moving sideways towards it improves both.");
    }

    private static Optional<Double> variable(String strategy, String name) {
        return Pattern.compile("(?:^| )" + Pattern.quote(name) + "=(-?\\d+(\\.\\d+)?)(?: |$)")
                .matcher(strategy)
                .results()
                .findFirst()
                .map(found -> Double.valueOf(found.group(1)));
    }

    private Grid figures(List<String> strategies, List<Measure> measures) {
        Set<String> efficient = Set.copyOf(view.result().decisions().frontier());
        Grid table = Grid.withWords(2)
                .heading(Stream.concat(
                                Stream.of("Strategy", "Efficient"),
                                measures.stream().map(ResultView::title))
                        .toList());
        strategies.forEach(name -> table.row(Stream.concat(
                        Stream.of(name, efficient.contains(name) ? "yes" : "no"),
                        measures.stream().map(measure -> view.judged(name, measure)))
                .toList()));
        return table;
    }
}
