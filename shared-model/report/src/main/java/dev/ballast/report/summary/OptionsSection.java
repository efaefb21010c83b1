package dev.ballast.report.summary;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.valuation.JoinerValuation;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.domain.valuation.PlanProjection.Item;
import dev.ballast.domain.valuation.SchemeValuation;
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

/** A joiner's plan, seen as options. */
record OptionsSection(ResultView view) {
    private static final int ROWS = 4;

    /** Empty for any other scheme than a joiner. */
    List<Section> plans() {
        List<Section> sections = new ArrayList<>();
        promise().ifPresent(words -> sections.add(Section.of("The promise", Block.text(words))));
        planned().forEach(alike -> sections.add(Section.of(planTitle(alike), table(alike.get(0)))));
        return sections;
    }

    /** The strategies' plans, grouped with those that read the same. */
    Collection<List<PlanProjection>> planned() {
        return view.result().opening().fund().plans().stream()
                .collect(groupingBy(plan -> table(plan).rows(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static String planTitle(List<PlanProjection> alike) {
        List<String> names = alike.stream().map(PlanProjection::strategy).toList();
        return "If expectations come true" + (names.equals(List.of("")) ? "" : ": " + Rounding.list(names));
    }

    /** Empty for any other scheme than a joiner. */
    Optional<String> promise() {
        return view.scheme().map(SchemeValuation::joiner).map(this::promise);
    }

    private String promise(JoinerValuation joiner) {
        return "A pension of " + view.money(joiner.pension(), 5) + " a year is worth "
                + view.money(joiner.liabilityAtRetirement(), 4)
                + " at retirement. A level " + Rounding.percent(joiner.levelRate(), 2)
                + " of salary pays for it, held in equities for "
                + joiner.firstStageYears()
                + " years and then moved into index-linked bonds. Defined benefit is the fund plus the put less the call; targeted money purchase is the fund plus the put.";
    }

    private Grid table(PlanProjection plan) {
        Grid table = Grid.ofNumbers()
                .heading(List.of("Year", "Equities", "Surplus risk", "Call", "Put", "Insolvency", "Expected deficit"));
        int last = view.result().simulation().years();
        IntStream.rangeClosed(0, ROWS)
                .map(row -> Math.max(1, Math.min(last - 1, row * last / ROWS)))
                .distinct()
                .forEach(year -> {
                    ToDoubleFunction<Item> value = item ->
                            requireNonNull(plan.years().get(year).member().get(item));
                    Function<Item, String> money = item -> view.money(Math.rint(value.applyAsDouble(item)), 3);
                    table.row(List.of(
                            Integer.toString(year),
                            Rounding.percent(value.applyAsDouble(Item.EQUITY), 0),
                            Rounding.percent(value.applyAsDouble(Item.SURPLUS_RISK), 1),
                            money.apply(Item.CALL),
                            money.apply(Item.PUT),
                            Rounding.chance(value.applyAsDouble(Item.INSOLVENCY_PROBABILITY)),
                            money.apply(Item.EXPECTED_DEFICIT)));
                });
        return table;
    }
}
