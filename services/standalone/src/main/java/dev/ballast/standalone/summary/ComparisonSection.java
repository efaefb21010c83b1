package dev.ballast.standalone.summary;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Strategies side by side: all of them if they are few, or else a spread of those that cannot be bettered. */
record ComparisonSection(Findings findings) {
    private static final int ALL_UP_TO = 12;
    private static final int SAMPLED = 8;

    String render() {
        List<String> all =
                findings.result().strategies().stream().map(Result.Choice::name).toList();
        List<String> shown = all;
        String introduction = "";
        if (all.size() > ALL_UP_TO) {
            List<String> efficient = efficient(all);
            shown = spread(efficient);
            introduction = Summary.wrap("Of the " + Decimals.grouped(all.size()) + " strategies, "
                            + Decimals.grouped(efficient.size())
                            + " cannot be beaten on both average contributions and average shortfall. "
                            + (shown.size() < efficient.size()
                                    ? "Here are " + shown.size() + " of them, from cheapest to safest."
                                    : ""))
                    + "\n";
        }
        return "Cost against risk, over " + Rounding.count(findings.horizon(), "year", "years") + "\n"
                + Summary.indent(introduction + table(shown) + "\n" + Summary.wrap(key(shown)));
    }

    private String table(List<String> strategies) {
        List<Heading> headings = new ArrayList<>();
        headings.add(new Heading("Average", "paid in", findings.cost(), findings::contribution));
        if (findings.hasPayroll()) {
            headings.add(new Heading("Above", "normal", Measure.EXCESS_CONTRIBUTION_RATE, findings::contribution));
        }
        headings.add(new Heading("Average", "shortfall", Measure.MEAN_SHORTFALL, share -> Rounding.percent(share, 1)));
        headings.add(new Heading("Chance of", "deficit", Measure.SHORTFALL_PROBABILITY, Rounding::chance));
        if (strategies.stream().anyMatch(strategy -> value(strategy, Measure.RUIN_PROBABILITY) > 0)) {
            headings.add(new Heading("Chance of", "running out", Measure.RUIN_PROBABILITY, Rounding::chance));
        }
        BiFunction<String, Function<Heading, String>, List<String>> row = (first, cell) ->
                Stream.concat(Stream.of(first), headings.stream().map(cell)).toList();
        TextTable table =
                TextTable.ofNumbers().row(row.apply("", Heading::top)).row(row.apply("Strategy", Heading::bottom));
        for (String strategy : strategies) {
            table.row(row.apply(strategy, heading -> heading.format().apply(value(strategy, heading.measure()))));
        }
        return table.render();
    }

    private String key(List<String> strategies) {
        double error = strategies.stream()
                .mapToDouble(strategy -> requireNonNullElse(
                        findings.atHorizon(strategy, Measure.MEAN_SHORTFALL).stdError(), 0.0))
                .max()
                .orElse(0);
        return (findings.hasPayroll()
                        ? "Contributions are shares of payroll; \"above normal\" is the part that was not planned for. "
                        : "Contributions are money a year. ")
                + "Shortfall is the deficit at the end, counting a surplus as none, as a share of today's assets. With other"
                + " random scenarios it could move by up to "
                + String.format(Locale.ROOT, "%.1f", Math.ceil(2000 * error) / 10)
                + " points.";
    }

    private List<String> efficient(List<String> strategies) {
        Comparator<String> byCost = Comparator.comparingDouble(strategy -> value(strategy, findings.cost()));
        List<String> efficient = new ArrayList<>();
        double safest = Double.POSITIVE_INFINITY;
        for (String strategy : strategies.stream()
                .sorted(byCost.thenComparingDouble(this::shortfall))
                .toList()) {
            if (shortfall(strategy) < safest) {
                safest = shortfall(strategy);
                efficient.add(strategy);
            }
        }
        return efficient;
    }

    private static List<String> spread(List<String> strategies) {
        return IntStream.range(0, SAMPLED)
                .mapToObj(i -> strategies.get(i * (strategies.size() - 1) / (SAMPLED - 1)))
                .distinct()
                .toList();
    }

    private double shortfall(String strategy) {
        return value(strategy, Measure.MEAN_SHORTFALL);
    }

    private double value(String strategy, Measure measure) {
        return findings.atHorizon(strategy, measure).value();
    }

    private record Heading(String top, String bottom, Measure measure, DoubleFunction<String> format) {}
}
