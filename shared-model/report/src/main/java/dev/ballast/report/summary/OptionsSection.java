package dev.ballast.report.summary;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.OptionKeys;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scheme seen as options: a joiner's plan, or what a sponsor's guarantee is worth. */
record OptionsSection(ResultView findings) {
    private static final int ROWS = 4;

    /** Empty for any other scheme than a joiner. */
    List<Section> plans() {
        if (findings.opening(OptionKeys.LEVEL_RATE).isEmpty()) {
            return List.of();
        }
        List<Section> sections = new ArrayList<>(List.of(Section.of("The promise", Block.text(promise()))));
        planned().forEach(alike -> sections.add(Section.of(planTitle(alike), plan(alike.get(0)))));
        return sections;
    }

    /** The strategies that have a plan, grouped with those whose plan is the same. */
    Collection<List<String>> planned() {
        return strategiesWith(0, OptionKeys.PLAN + "put").stream()
                .collect(groupingBy(strategy -> plan(strategy).rows(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static String planTitle(List<String> alike) {
        return "If expectations come true" + (alike.equals(List.of("")) ? "" : ": " + Rounding.list(alike));
    }

    String promise() {
        ToDoubleFunction<String> value = key -> findings.opening(key).orElseThrow();
        return "A pension of " + findings.money(value.applyAsDouble(OptionKeys.PENSION), 5) + " a year is worth "
                + findings.money(value.applyAsDouble(OptionKeys.LIABILITY_AT_RETIREMENT), 4)
                + " at retirement. A level " + Rounding.percent(value.applyAsDouble(OptionKeys.LEVEL_RATE), 2)
                + " of salary pays for it, held in equities for "
                + Math.round(value.applyAsDouble(OptionKeys.FIRST_STAGE_YEARS))
                + " years and then moved into index-linked bonds. Defined benefit is the fund plus the put less the call; targeted money purchase is the fund plus the put.";
    }

    /** Empty unless the economy has deflators. */
    Optional<Section> guarantee() {
        int year = findings.horizon();
        List<String> keys = List.of(
                OptionKeys.PUT_BY_FORMULA,
                Measure.PUT_BY_DEFLATORS.key(),
                OptionKeys.CALL_BY_FORMULA,
                Measure.CALL_BY_DEFLATORS.key());
        List<String> strategies = strategiesWith(year, Measure.PUT_BY_DEFLATORS.key());
        Grid table = Grid.ofNumbers()
                .heading(List.of("", "Guarantee", "Guarantee", "Surplus", "Surplus"))
                .heading(List.of("Strategy", "by formula", "by deflators", "by formula", "by deflators"));
        strategies.forEach(strategy -> table.row(Stream.concat(
                        Stream.of(strategy),
                        keys.stream()
                                .map(key -> findings.find(strategy, year, key)
                                        .map(amount -> findings.money(amount, 3))
                                        .orElse("-")))
                .toList()));
        return Optional.of(Section.of(
                        "The sponsor's options at year " + year + ", valued today",
                        table,
                        Block.text("The formula takes no account of later contributions, and deflators do.")))
                .filter(unused -> !strategies.isEmpty());
    }

    private Grid plan(String strategy) {
        Grid table = Grid.ofNumbers()
                .heading(List.of("Year", "Equities", "Surplus risk", "Call", "Put", "Insolvency", "Expected deficit"));
        int last = findings.result().simulation().years();
        IntStream.rangeClosed(0, ROWS)
                .map(row -> Math.max(1, Math.min(last - 1, row * last / ROWS)))
                .distinct()
                .forEach(year -> {
                    ToDoubleFunction<String> value = key ->
                            findings.find(strategy, year, OptionKeys.PLAN + key).orElseThrow();
                    Function<String, String> money = key -> findings.money(Math.rint(value.applyAsDouble(key)), 3);
                    table.row(List.of(
                            Integer.toString(year),
                            Rounding.percent(value.applyAsDouble("equity"), 0),
                            Rounding.percent(value.applyAsDouble("surplus_risk"), 1),
                            money.apply("call"),
                            money.apply("put"),
                            Rounding.chance(value.applyAsDouble("insolvency_probability")),
                            money.apply("expected_deficit")));
                });
        return table;
    }

    private List<String> strategiesWith(int year, String key) {
        return findings.focus().stream()
                .filter(name -> findings.find(name, year, key).isPresent())
                .toList();
    }
}
