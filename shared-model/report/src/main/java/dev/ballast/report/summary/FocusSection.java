package dev.ballast.report.summary;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What could happen under one strategy. */
record FocusSection(ResultView view, String strategy) {
    private static final int MOST_ROWS = 6;

    Section section() {
        String title = strategy.isEmpty() ? "What could happen" : "What could happen under " + strategy;
        return Section.of(title, Block.text(outlook()), byYear(), Block.text(key()));
    }

    String outlook() {
        int year = view.horizon();
        double ruin = view.atHorizon(strategy, Measure.RUIN_PROBABILITY).value();
        StringJoiner text = new StringJoiner(" ");
        if (view.find(
                        strategy,
                        year,
                        Quantity.FUNDING_LEVEL.percentile(
                                view.result().report().percentiles().get(0)))
                .isPresent()) {
            text.add("The chance of a deficit after " + Rounding.count(year, "year", "years") + " is "
                    + Rounding.chance(view.atHorizon(strategy, Measure.SHORTFALL_PROBABILITY)
                            .value()) + ".");
            view.find(strategy, year, Statistic.Derived.DEFICIT_CONDITIONAL_TAIL_EXPECTATION)
                    .filter(tail -> !view.isRounding(tail))
                    .ifPresent(tail -> text.add("In the worst " + tailShare() + " of scenarios the "
                            + (tail > 0 ? "deficit then averages " : "fund still has an average surplus of ")
                            + view.moneyInWords(Math.abs(tail), 3) + ", in money of that day."));
        } else {
            text.add("By year " + year + " every benefit has been paid.");
        }
        double cost = view.atHorizon(strategy, view.cost()).value();
        text.add(
                cost == 0
                        ? "No contributions are paid."
                        : "Contributions average " + view.contribution(cost)
                                + (view.hasPayroll() ? " of payroll." : " a year."));
        text.add(
                ruin == 0
                        ? "The fund does not run out in any scenario."
                        : "The fund runs out in " + Rounding.chance(ruin)
                                + " of scenarios. The sponsor then pays the benefits, which counts as contributions.");
        return text.toString();
    }

    private Grid byYear() {
        List<Double> shown = view.shownPercentiles();
        Quantity paid = Quantity.paidIn(view.hasPayroll());

        List<String> groups = new ArrayList<>(List.of(""));
        List<String> levels = new ArrayList<>(List.of("Year"));
        for (String group : List.of("Funding", "Paid in")) {
            for (double percentile : shown) {
                groups.add(group);
                levels.add(percentile == 50 ? "middle" : percentile < 50 ? "low" : "high");
            }
        }
        Grid table = Grid.ofNumbers().heading(groups).heading(levels);
        for (int year : years()) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(year)));
            shown.forEach(percentile -> row.add(view.find(strategy, year, Quantity.FUNDING_LEVEL.percentile(percentile))
                    .map(level -> level > 9.99 ? "over 999%" : Rounding.percent(level, 0))
                    .orElse("-")));
            shown.forEach(percentile -> row.add(view.find(strategy, year, paid.percentile(percentile))
                    .map(view::contribution)
                    .orElse("-")));
            table.row(row);
        }
        return table;
    }

    private String key() {
        return "Funding is assets over liability. Paid in is that year's contributions"
                + (view.hasPayroll() ? ", as a share of payroll" : "") + ". "
                + meaningOf(view.shownPercentiles());
    }

    private static String meaningOf(List<Double> shown) {
        return shown.stream()
                .filter(percentile -> percentile != 50)
                .map(percentile -> percentile < 50
                        ? Decimals.plain(percentile) + "% of scenarios are below \"low\"."
                        : Decimals.plain(100 - percentile) + "% are above \"high\".")
                .collect(joining(" "));
    }

    private List<Integer> years() {
        int last = view.result().simulation().years();
        int step = IntStream.of(1, 2, 3, 5, 10)
                .filter(gap -> last <= gap * MOST_ROWS)
                .findFirst()
                .orElse(20);
        return IntStream.rangeClosed(1, last)
                .filter(year -> year == 1 || year == last || year % step == 0)
                .boxed()
                .toList();
    }

    private String tailShare() {
        return Decimals.plain(100 * (1 - view.result().report().confidence())) + "%";
    }
}
