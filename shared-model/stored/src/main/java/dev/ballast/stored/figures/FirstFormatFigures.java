package dev.ballast.stored.figures;

import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.Breakdown;
import dev.ballast.domain.valuation.JoinerValuation;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.valuation.ModelCheck;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.domain.valuation.SchemeValuation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The upgrade of whatever 0.1 wrote as named rows alone: results, events and checkpoints. It knows the names of 0.1 and never
 * learns another, since later releases write the typed values too.
 */
public final class FirstFormatFigures {
    private static final String OF_EVERY_BASIS = ".future_payroll";

    private final FigurePool pool;

    private FirstFormatFigures(List<Figure> rows) {
        pool = new FigurePool(rows);
    }

    /** Passes over any rows that are not of the opening position. */
    public static OpeningPosition opening(List<Figure> rows) {
        FirstFormatFigures figures = new FirstFormatFigures(rows);
        SchemeValuation scheme =
                figures.pool.take("liability").map(figures::scheme).orElse(null);
        return new OpeningPosition(figures.checks(), scheme, figures.accounts(), figures.fund());
    }

    private SchemeValuation scheme(double liability) {
        return new SchemeValuation(
                liability,
                pool.take("payroll").orElse(null),
                pool
                        .left(row -> row.measure().endsWith(OF_EVERY_BASIS)
                                && !row.measure().contains(".tranche."))
                        .stream()
                        .map(row ->
                                basis(row.measure().substring(0, row.measure().length() - OF_EVERY_BASIS.length())))
                        .toList(),
                pool.takeYearly("cash_flow"),
                pool.take("pension")
                        .map(pension -> new JoinerValuation(
                                pension,
                                pool.require("liability_at_retirement"),
                                pool.require("level_contribution_rate"),
                                (int) pool.require("first_stage_years")))
                        .orElse(null),
                exposure());
    }

    private BasisValuation basis(String name) {
        String prefix = name + ".";
        List<Double> allBenefits = pool.takeYearly(prefix + "cash_flow_all_benefits");
        Map<Status, List<Double>> byStatus = new LinkedHashMap<>();
        Stream.of(Status.values())
                .forEach(status -> byStatus.put(status, pool.takeYearly(prefix + "cash_flow.status." + status.key())));
        return new BasisValuation(
                name,
                breakdown(prefix + "liability"),
                breakdown(prefix + "normal_cost"),
                breakdown(prefix + "all_benefits"),
                pool.require(prefix + "payroll"),
                pool.require(name + OF_EVERY_BASIS),
                pool.require(prefix + "member_contributions"),
                pool.require(prefix + "duration"),
                pool.require(prefix + "pv01"),
                pool.require(prefix + "ie01"),
                pool.takeAll(prefix + "pv01.term.").entrySet().stream()
                        .map(key -> new BasisValuation.KeyRate(Integer.parseInt(key.getKey()), key.getValue()))
                        .toList(),
                pool.takeYearly(prefix + "cash_flow"),
                allBenefits.isEmpty() ? null : new BasisValuation.CashFlowDetail(allBenefits, byStatus));
    }

    private Breakdown breakdown(String name) {
        return new Breakdown(
                pool.require(name),
                pool.takeEach("", 0, Status.values(), status -> name + ".status." + status.key()),
                pool.takeAll(name + ".tranche."));
    }

    private @Nullable Exposure exposure() {
        List<PricedLiability> anniversaries = pool.left(row -> row.measure().equals("exposure.outgo")).stream()
                .map(Figure::year)
                .map(year -> new PricedLiability(
                        new Ladder(byTerm("exposure.fixed." + year), byTerm("exposure.linked." + year)),
                        orZero(year, "exposure.outgo"),
                        orZero(year, "exposure.normal_cost"),
                        orZero(year, "exposure.payroll")))
                .toList();
        return anniversaries.isEmpty() ? null : new Exposure(anniversaries, orZero(0, "exposure.longevity"));
    }

    private List<Double> byTerm(String name) {
        return IntStream.range(0, Exposure.TERMS)
                .mapToObj(term -> orZero(term, name))
                .toList();
    }

    private double orZero(int year, String name) {
        return pool.take("", year, name).orElse(0.0);
    }

    private List<ModelCheck> checks() {
        return pool.left(row -> row.measure().startsWith("check.")).stream()
                .map(row -> {
                    String[] parts = row.measure().split("\\.", 3);
                    return new ModelCheck(
                            ModelCheck.Kind.valueOf(parts[1].toUpperCase(Locale.ROOT)),
                            parts.length > 2 ? parts[2] : "",
                            row.value(),
                            row.stdError());
                })
                .toList();
    }

    private @Nullable Measurements accounts() {
        Map<Measurements.Item, Double> values =
                pool.takeEach("", 0, Measurements.Item.values(), item -> "accounts." + item.key());
        return values.isEmpty()
                ? null
                : new Measurements(
                        values,
                        pool.takeEach(
                                "",
                                0,
                                Measurements.Sensitivity.values(),
                                change -> "accounts.sensitivity." + change.key()),
                        pool.takeYearly("accounts.payments"));
    }

    private OpeningFund fund() {
        return new OpeningFund(
                each(
                        "assets",
                        row -> new OpeningFund.Assets(
                                row.strategy(), row.value(), pool.require(row.strategy(), "funding_level"))),
                each("value_at_risk", row -> risks(row.strategy())),
                each(
                                "accounts.next_contributions",
                                row -> new OpeningFund.NextContributions(row.strategy(), row.value()))
                        .stream()
                        .findFirst()
                        .orElse(null),
                each("control.target", this::control),
                each("plan.put", Figure::strategy).stream()
                        .distinct()
                        .map(this::plan)
                        .toList());
    }

    private MarketRisks risks(String strategy) {
        return new MarketRisks(
                strategy,
                pool.takeEach(strategy, 0, RiskFactor.values(), factor -> "stress." + factor.key()),
                pool.takeEach(strategy, 0, RiskFactor.values(), factor -> "value_at_risk." + factor.key()),
                pool.take(strategy, 0, "collateral_headroom").orElse(null),
                List.of(),
                null);
    }

    private OpeningFund.Control control(Figure target) {
        String strategy = target.strategy();
        return new OpeningFund.Control(
                strategy,
                target.value(),
                pool.require(strategy, "control.contribution"),
                pool.require(strategy, "control.risky_share"),
                pool.require(strategy, "control.cost"),
                pool.take(strategy, 0, "control.ruin_probability").orElse(null));
    }

    private PlanProjection plan(String strategy) {
        return new PlanProjection(
                strategy,
                Stream.iterate(0, year -> year + 1)
                        .map(year -> new PlanProjection.Year(
                                pool.takeEach(
                                        strategy, year, PlanProjection.Item.values(), item -> "plan." + item.key()),
                                pool.takeEach(
                                        strategy,
                                        year,
                                        PlanProjection.Item.values(),
                                        item -> "many_members." + item.key())))
                        .takeWhile(year -> !year.member().isEmpty())
                        .toList());
    }

    private <T> List<T> each(String measure, Function<Figure, T> read) {
        return pool.left(row -> row.measure().equals(measure)).stream()
                .map(read)
                .toList();
    }
}
