package dev.ballast.report.summary;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.marketrisk.Position;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** What instant moves in the market would do to each focus strategy, and the economy's checks on itself. */
record MarketSection(ResultView findings) {
    /** Beyond this many standard errors a check is worth a second look. */
    private static final double DOUBTFUL = 4;

    private static final double ROUNDING = 1e-9;

    /** Empty for any other economy. */
    Optional<Section> risks() {
        List<String> strategies = findings.result().strategies().stream()
                .map(Result.Choice::name)
                .filter(name -> findings.find(name, 0, Figure.VALUE_AT_RISK).isPresent())
                .toList();
        if (strategies.isEmpty()) {
            return Optional.empty();
        }
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Strategy"), strategies.stream())
                        .toList());
        DoubleFunction<String> money = amount -> findings.money(Math.abs(amount) < 0.005 ? 0 : amount, 3);
        Stresses stresses = findings.result().stresses();
        add(
                table,
                strategies,
                "Surplus, if interest rates move by " + signed(stresses.rates()),
                0,
                Figure.STRESS + Position.RATES,
                money);
        add(
                table,
                strategies,
                "  expected inflation by " + signed(stresses.inflation()),
                0,
                Figure.STRESS + Position.INFLATION,
                money);
        add(
                table,
                strategies,
                "  growth assets by " + signed(stresses.equities()),
                0,
                Figure.STRESS + Position.EQUITIES,
                money);
        add(
                table,
                strategies,
                "  death rates by " + signed(-stresses.longevity()),
                0,
                Figure.STRESS + Position.LONGEVITY,
                money);
        add(
                table,
                strategies,
                "One-year value at risk, "
                        + Decimals.plain(100 * findings.result().report().confidence()) + "%",
                0,
                Figure.VALUE_AT_RISK,
                money);
        for (String factor :
                List.of(Position.RATES, Position.INFLATION, Position.CREDIT, Position.EQUITIES, Position.LONGEVITY)) {
            add(table, strategies, "  from " + factor, 0, Figure.VALUE_AT_RISK + "." + factor, money);
        }
        add(
                table,
                strategies,
                "Rise in yields that exhausts collateral",
                0,
                Figure.COLLATERAL_HEADROOM,
                rise -> Rounding.percent(rise, 2));
        add(
                table,
                strategies,
                "Chance that it runs out in " + Rounding.count(findings.horizon(), "year", "years"),
                findings.horizon(),
                Measure.COLLATERAL_EXHAUSTION_PROBABILITY.key(),
                Rounding::chance);
        return Optional.of(Section.of("If the market moved today", table));
    }

    Optional<Section> checks() {
        List<Figure> checks = findings.result().figures().stream()
                .filter(figure -> figure.measure().startsWith(Figure.CHECK))
                .toList();
        List<String> doubtful = checks.stream()
                .filter(check ->
                        Math.abs(check.value()) > ROUNDING + DOUBTFUL * requireNonNullElse(check.stdError(), 0.0))
                .map(check -> check.measure().substring(Figure.CHECK.length()))
                .toList();
        return Optional.of(checks)
                .filter(all -> !all.isEmpty())
                .map(all -> Section.of(
                        "Model checks",
                        Block.text(
                                doubtful.isEmpty()
                                        ? "All " + all.size() + " pass: "
                                                + Rounding.list(checks.stream()
                                                        .map(check -> check.measure()
                                                                .split("\\.", -1)[1]
                                                                .replace('_', ' '))
                                                        .distinct()
                                                        .toList())
                                                + "."
                                        : "Of " + all.size() + ", these are more than four standard errors out: "
                                                + String.join(", ", doubtful) + ". Look for an extreme volatility.")));
    }

    private void add(
            Grid table, List<String> strategies, String label, int year, String key, DoubleFunction<String> format) {
        List<Optional<Double>> values = strategies.stream()
                .map(strategy -> findings.find(strategy, year, key))
                .toList();
        if (values.stream().anyMatch(Optional::isPresent)) {
            table.row(Stream.concat(
                            Stream.of(label),
                            values.stream()
                                    .map(value -> value.map(format::apply).orElse("-")))
                    .toList());
        }
    }

    private static String signed(double rate) {
        return (rate > 0 ? "+" : "") + Decimals.plain(100 * rate) + "%";
    }
}
