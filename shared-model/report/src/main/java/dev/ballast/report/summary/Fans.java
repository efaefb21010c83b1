package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The spread of a quantity in each year, for focus strategies. They share their scales, so that the eye can compare them. */
record Fans(ResultView view) {

    /** Late in a run-off a little surplus is a vast funding level, which would flatten every other year. */
    private static final double HIGHEST_LEVEL = 2.5;

    List<Block> ofFund(String strategy) {
        return Stream.of(
                        fan(
                                strategy,
                                Quantity.FUNDING_LEVEL,
                                "Funding level",
                                Chart.Axis.of("Assets over liability", Chart.Unit.PERCENT),
                                level -> Rounding.percent(level, 0)),
                        view.hasPayroll()
                                ? fan(
                                        strategy,
                                        Quantity.CONTRIBUTION_RATE,
                                        "Contributions",
                                        Chart.Axis.of("Share of payroll", Chart.Unit.PERCENT),
                                        view::contribution)
                                : ofMoney(strategy, Quantity.CONTRIBUTION, "Contributions", "Paid in the year"))
                .<Block>flatMap(Optional::stream)
                .toList();
    }

    List<Block> ofSponsor(String strategy) {
        return Stream.of(
                        ofMoney(strategy, Quantity.PENSION_EXPENSE, "Pension expense", "Charge for the year"),
                        ofMoney(strategy, Quantity.NET_PENSION_ASSET, "Balance sheet", "Net asset, or liability"))
                .<Block>flatMap(Optional::stream)
                .toList();
    }

    private Optional<Chart> ofMoney(String strategy, Quantity quantity, String title, String axis) {
        return fan(strategy, quantity, title, view.moneyAxis(axis), amount -> view.money(amount, 3));
    }

    private Optional<Chart> fan(
            String strategy, Quantity quantity, String title, Chart.Axis axis, DoubleFunction<String> format) {
        List<Double> levels = view.result().report().percentiles();
        List<List<Chart.Point>> lines =
                levels.stream().map(level -> line(strategy, quantity, level)).toList();
        if (lines.get(0).size() < 2 || lines.stream().flatMap(List::stream).allMatch(point -> point.y() == 0)) {
            return Optional.empty();
        }
        List<Chart.Series> series = new ArrayList<>();
        for (int low = 0, high = levels.size() - 1; low < high; low++, high--) {
            series.add(Chart.Series.band(
                    Decimals.plain(levels.get(high) - levels.get(low)) + "% of scenarios",
                    0,
                    lines.get(low),
                    lines.get(high)));
        }
        double middle = levels.get(levels.size() / 2);
        series.add(new Chart.Series(
                middle == 50 ? "Median" : percentile(middle), Chart.Mark.LINE, 0, lines.get(levels.size() / 2)));
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Year"), levels.stream().map(Fans::percentile))
                        .toList());
        for (int row = 0; row < lines.get(0).size(); row++) {
            int at = row;
            table.row(Stream.concat(
                            Stream.of(Decimals.plain(lines.get(0).get(row).x())),
                            lines.stream().map(line -> format.apply(line.get(at).y())))
                    .toList());
        }
        DoubleSummaryStatistics range = view.focus().stream()
                .flatMap(each -> levels.stream().flatMap(level -> line(each, quantity, level).stream()))
                .mapToDouble(Chart.Point::y)
                .summaryStatistics();
        boolean cut = quantity == Quantity.FUNDING_LEVEL
                && range.getMin() < HIGHEST_LEVEL / 2
                && range.getMax() > HIGHEST_LEVEL;
        if (quantity == Quantity.FUNDING_LEVEL) {
            List<Chart.Point> years = lines.get(0);
            series.add(new Chart.Series(
                    "Fully funded",
                    Chart.Mark.CONTOUR,
                    1,
                    List.of(
                            Chart.Point.at(years.get(0).x(), 1),
                            Chart.Point.at(years.get(years.size() - 1).x(), 1))));
        }
        return Optional.of(new Chart(
                title,
                Chart.Axis.of("Years from now", Chart.Unit.YEAR),
                axis.between(range.getMin(), cut ? HIGHEST_LEVEL : range.getMax()),
                series,
                table,
                cut ? "The scale stops at " + Rounding.percent(HIGHEST_LEVEL, 0) + "." : ""));
    }

    private List<Chart.Point> line(String strategy, Quantity quantity, double level) {
        Optional<Double> opening = view.assetsUnder(strategy)
                .filter(unused -> quantity == Quantity.FUNDING_LEVEL)
                .map(OpeningFund.Assets::fundingLevel);
        return Stream.concat(
                        opening.stream().map(value -> Chart.Point.at(0, value)),
                        view.byYear(strategy, quantity.percentile(level)).stream())
                .toList();
    }

    private static String percentile(double level) {
        return level == 50 ? "Median" : Decimals.plain(level) + "% are below";
    }
}
