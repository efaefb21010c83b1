package dev.ballast.report.summary;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.result.OptionKeys;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What could happen under one strategy. */
record FocusSection(ResultView findings, String strategy) {
    private static final int MOST_ROWS = 6;

    Section section() {
        String title = strategy.isEmpty() ? "What could happen" : "What could happen under " + strategy;
        return Section.of(title, Block.text(outlook()), byYear(), Block.text(key()));
    }

    String outlook() {
        int year = findings.horizon();
        double ruin = findings.atHorizon(strategy, Measure.RUIN_PROBABILITY).value();
        StringJoiner text = new StringJoiner(" ");
        if (findings.find(
                        strategy,
                        year,
                        Quantity.FUNDING_LEVEL.percentileKey(
                                findings.result().report().percentiles().get(0)))
                .isPresent()) {
            text.add("The chance of a deficit after " + Rounding.count(year, "year", "years") + " is "
                    + Rounding.chance(findings.atHorizon(strategy, Measure.SHORTFALL_PROBABILITY)
                            .value()) + ".");
            findings.find(strategy, year, Quantity.DEFICIT.tailExpectationKey())
                    .filter(tail -> !findings.isRounding(tail))
                    .ifPresent(tail -> text.add("In the worst " + tailShare() + " of scenarios the "
                            + (tail > 0 ? "deficit then averages " : "fund still has an average surplus of ")
                            + findings.moneyInWords(Math.abs(tail), 3) + ", in money of that day."));
        } else {
            text.add("By year " + year + " every benefit has been paid.");
        }
        double cost = findings.atHorizon(strategy, findings.cost()).value();
        text.add(
                cost == 0
                        ? "No contributions are paid."
                        : "Contributions average " + findings.contribution(cost)
                                + (findings.hasPayroll() ? " of payroll." : " a year."));
        text.add(
                ruin == 0
                        ? "The fund does not run out in any scenario."
                        : "The fund runs out in " + Rounding.chance(ruin)
                                + " of scenarios. The sponsor then pays the benefits, which counts as contributions.");
        findings.find(strategy, year, OptionKeys.PUT_BY_FORMULA)
                .ifPresent(put -> text.add("As options, the sponsor's guarantee is worth " + findings.money(put, 3)
                        + " today, and its claim on surplus "
                        + findings.money(
                                findings.find(strategy, year, OptionKeys.CALL_BY_FORMULA)
                                        .orElseThrow(),
                                3) + "."));
        return text.toString();
    }

    private Grid byYear() {
        List<Double> shown = findings.shownPercentiles();
        Quantity paid = findings.hasPayroll() ? Quantity.CONTRIBUTION_RATE : Quantity.CONTRIBUTION;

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
            shown.forEach(percentile ->
                    row.add(findings.find(strategy, year, Quantity.FUNDING_LEVEL.percentileKey(percentile))
                            .map(level -> level > 9.99 ? "over 999%" : Rounding.percent(level, 0))
                            .orElse("-")));
            shown.forEach(percentile -> row.add(findings.find(strategy, year, paid.percentileKey(percentile))
                    .map(findings::contribution)
                    .orElse("-")));
            table.row(row);
        }
        return table;
    }

    private String key() {
        return "Funding is assets over liability. Paid in is that year's contributions"
                + (findings.hasPayroll() ? ", as a share of payroll" : "") + ". "
                + meaningOf(findings.shownPercentiles());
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
        int last = findings.result().simulation().years();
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
        return Decimals.plain(100 * (1 - findings.result().report().confidence())) + "%";
    }
}
