package dev.ballast.stored.figures;

import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.Breakdown;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.domain.valuation.SchemeValuation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one place where typed values get their exported names. A released name, and the order of the rows, never change. */
public final class Figures {
    private final List<Figure> rows = new ArrayList<>();

    private Figures() {}

    /** Without those of its variations. */
    public static List<Figure> of(Result result) {
        return Stream.concat(
                        of(result.opening()).stream(),
                        result.figures().stream()
                                .map(figure -> new Figure(
                                        figure.strategy(),
                                        figure.year(),
                                        figure.statistic().key(),
                                        figure.value(),
                                        figure.stdError())))
                .toList();
    }

    public static List<Figure> of(OpeningPosition opening) {
        Figures figures = new Figures();
        Optional.ofNullable(opening.scheme()).ifPresent(figures::addScheme);
        opening.checks()
                .forEach(check ->
                        figures.rows.add(new Figure("", 0, "check." + check.name(), check.error(), check.stdError())));
        Optional.ofNullable(opening.accounts()).ifPresent(figures::addAccounts);
        figures.addFund(opening.fund());
        return figures.rows;
    }

    private void addScheme(SchemeValuation scheme) {
        add(0, "liability", scheme.liability());
        add(0, "payroll", scheme.payroll());
        scheme.bases().forEach(this::addBasis);
        addPayments(scheme.bases());
        addYearly("cash_flow", scheme.cashFlows());
        Optional.ofNullable(scheme.joiner()).ifPresent(joiner -> {
            add(0, "pension", joiner.pension());
            add(0, "liability_at_retirement", joiner.liabilityAtRetirement());
            add(0, "level_contribution_rate", joiner.levelRate());
            add(0, "first_stage_years", (double) joiner.firstStageYears());
        });
        Optional.ofNullable(scheme.exposure()).ifPresent(this::addExposure);
    }

    private void addBasis(BasisValuation basis) {
        String prefix = basis.name() + ".";
        addBreakdown(prefix + "liability", basis.liability());
        addBreakdown(prefix + "normal_cost", basis.normalCost());
        addBreakdown(prefix + "all_benefits", basis.allBenefits());
        add(0, prefix + "payroll", basis.payroll());
        add(0, prefix + "future_payroll", basis.futurePayroll());
        add(0, prefix + "member_contributions", basis.memberContributions());
        add(0, prefix + "duration", basis.duration());
        add(0, prefix + "pv01", basis.pv01());
        add(0, prefix + "ie01", basis.ie01());
        basis.keyRates().forEach(key -> add(0, prefix + "pv01.term." + key.term(), key.pv01()));
    }

    private void addBreakdown(String name, Breakdown amount) {
        add(0, name, amount.total());
        amount.byStatus().forEach((status, part) -> add(0, name + ".status." + status.key(), part));
        amount.byTranche().forEach((tranche, part) -> add(0, name + ".tranche." + tranche, part));
    }

    /** By year, leaving out those with no payment. */
    private void addPayments(List<BasisValuation> bases) {
        Figures payments = new Figures();
        bases.forEach(basis -> payments.addYearly(basis.name() + ".cash_flow", basis.cashFlows()));
        bases.forEach(basis -> Optional.ofNullable(basis.detail()).ifPresent(detail -> {
            payments.addYearly(basis.name() + ".cash_flow_all_benefits", detail.allBenefits());
            detail.byStatus()
                    .forEach((status, paid) ->
                            payments.addYearly(basis.name() + ".cash_flow.status." + status.key(), paid));
        }));
        payments.rows.stream()
                .filter(row -> row.value() != 0)
                .sorted(Comparator.comparingInt(Figure::year))
                .forEach(rows::add);
    }

    /** A ladder's rows have its anniversary in their name, and its terms as their years. */
    private void addExposure(Exposure exposure) {
        addUnlessZero(0, "exposure.longevity", exposure.longevity());
        for (int year = 0; year < exposure.anniversaries().size(); year++) {
            PricedLiability then = exposure.anniversaries().get(year);
            add(year, "exposure.outgo", then.outgo());
            addUnlessZero(year, "exposure.normal_cost", then.normalCost());
            addUnlessZero(year, "exposure.payroll", then.payroll());
            for (int term = 0; term < then.ladder().fixed().size(); term++) {
                addUnlessZero(
                        term, "exposure.fixed." + year, then.ladder().fixed().get(term));
                addUnlessZero(
                        term, "exposure.linked." + year, then.ladder().linked().get(term));
            }
        }
    }

    private void addAccounts(Measurements measured) {
        measured.values().forEach((item, value) -> add(0, "accounts." + item.key(), value));
        measured.sensitivities().forEach((change, rise) -> add(0, "accounts.sensitivity." + change.key(), rise));
        addYearly("accounts.payments", measured.payments());
    }

    private void addFund(OpeningFund fund) {
        for (OpeningFund.Assets assets : fund.assets()) {
            add(assets.strategy(), 0, "assets", assets.amount());
            add(assets.strategy(), 0, "funding_level", assets.fundingLevel());
        }
        for (MarketRisks risks : fund.risks()) {
            risks.stresses().forEach((factor, change) -> add(risks.strategy(), 0, "stress." + factor.key(), change));
            add(risks.strategy(), 0, "value_at_risk", risks.totalValueAtRisk());
            risks.valueAtRisk()
                    .forEach((factor, part) -> add(risks.strategy(), 0, "value_at_risk." + factor.key(), part));
            add(risks.strategy(), 0, "collateral_headroom", risks.collateralHeadroom());
            risks.historical().forEach(replay -> add(risks.strategy(), replay));
            Optional.ofNullable(risks.thresholds()).ifPresent(reverse -> add(risks.strategy(), reverse));
        }
        Optional.ofNullable(fund.nextContributions())
                .ifPresent(next -> add(next.strategy(), 1, "accounts.next_contributions", next.amount()));
        for (OpeningFund.Control control : fund.controls()) {
            add(control.strategy(), 0, "control.contribution", control.contribution());
            add(control.strategy(), 0, "control.cost", control.cost());
            add(control.strategy(), 0, "control.risky_share", control.riskyShare());
            add(control.strategy(), 0, "control.ruin_probability", control.ruinProbability());
            add(control.strategy(), 0, "control.target", control.target());
        }
        fund.plans()
                .forEach(plan -> IntStream.range(0, plan.years().size()).forEach(year -> {
                    PlanProjection.Year then = plan.years().get(year);
                    then.member().forEach((item, value) -> add(plan.strategy(), year, "plan." + item.key(), value));
                    then.manyMembers()
                            .forEach((item, value) -> add(plan.strategy(), year, "many_members." + item.key(), value));
                }));
    }

    private void addYearly(String name, List<Double> fromFirstYear) {
        IntStream.range(0, fromFirstYear.size()).forEach(i -> add(i + 1, name, fromFirstYear.get(i)));
    }

    private void addUnlessZero(int year, String name, double value) {
        add(year, name, value == 0 ? null : value);
    }

    private void add(int year, String name, @Nullable Double value) {
        add("", year, name, value);
    }

    private void add(String strategy, MarketRisks.Replay replay) {
        String name = "stress." + replay.name();
        add(strategy, 0, name, replay.surplusChange());
        add(strategy, 0, name + ".funding_level", replay.fundingLevel());
        add(strategy, 0, name + ".collateral", replay.collateralLeft());
    }

    private void add(String strategy, MarketRisks.Reverse reverse) {
        reverse.alone().forEach((factor, move) -> add(strategy, 0, "reverse_stress." + factor.key(), move));
        reverse.together().forEach((factor, move) -> add(strategy, 0, "reverse_stress.together." + factor.key(), move));
        add(strategy, 0, "reverse_stress.together.deviations", reverse.deviations());
    }

    private void add(String strategy, int year, String name, @Nullable Double value) {
        if (value != null) {
            rows.add(new Figure(strategy, year, name, value, null));
        }
    }
}
