package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.ValuationKeys;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scheme valued on one basis, as the figures of a result. */
final class Valuation {
    private static final double BASIS_POINT = 1e-4;

    private final MemberScheme scheme;
    private final Basis basis;
    private final PresentValues values;
    private final double[] byTime, atLowerDiscount, atHigherInflation;

    Valuation(MemberScheme scheme, Basis basis) {
        this.scheme = scheme;
        this.basis = basis;
        values = PresentValues.of(scheme, basis);
        byTime = liabilityByTime(values);
        atLowerDiscount = liabilityByTime(
                PresentValues.of(scheme, basis.with(basis.financial().withDiscountMoved(-BASIS_POINT))));
        atHigherInflation = liabilityByTime(
                PresentValues.of(scheme, basis.with(basis.financial().withInflationMoved(BASIS_POINT))));
    }

    /** The aggregate method needs the assets. */
    List<Figure> figures(double assets) {
        Map<String, Double> opening = new LinkedHashMap<>();
        breakdown().forEach((suffix, wanted) -> opening.put(ValuationKeys.LIABILITY + suffix, liability(wanted)));
        breakdown()
                .forEach((suffix, wanted) ->
                        opening.put(ValuationKeys.NORMAL_COST + suffix, normalCost(wanted, assets)));
        statuses()
                .forEach((suffix, wanted) -> opening.put(
                        ValuationKeys.ALL_BENEFITS + suffix, values.total(ValuationItem.ALL_BENEFITS, wanted)));
        opening.put(ValuationKeys.PAYROLL, values.total(ValuationItem.PAYROLL));
        opening.put(ValuationKeys.FUTURE_PAYROLL, values.total(ValuationItem.FUTURE_PAYROLL));
        opening.put(
                ValuationKeys.MEMBER_CONTRIBUTIONS,
                FundingFormulas.memberContributions(scheme.benefits(), 0, values.total(ValuationItem.PAYROLL)));
        opening.put(ValuationKeys.DURATION, overTime(time -> time * byTime[time]) / overTime(time -> byTime[time]));
        opening.put(ValuationKeys.PV01, overTime(time -> atLowerDiscount[time] - byTime[time]));
        opening.put(ValuationKeys.IE01, overTime(time -> atHigherInflation[time] - byTime[time]));
        for (int key = 0; key < ValuationKeys.KEY_TERMS.size(); key++) {
            IntToDoubleFunction weight = keyRateWeight(key);
            opening.put(
                    ValuationKeys.keyRate(ValuationKeys.KEY_TERMS.get(key)),
                    overTime(time -> weight.applyAsDouble(time) * (atLowerDiscount[time] - byTime[time])));
        }
        List<Figure> figures = new ArrayList<>();
        opening.forEach((key, value) -> figures.add(Figure.opening(ValuationKeys.of(basis.name(), key), value)));
        figures.addAll(cashFlows(ValuationKeys.CASH_FLOW, ValuationItem.ACCRUED_BENEFITS, segment -> true));
        return figures;
    }

    double longevityCost(double fall) {
        Basis lighter = basis.withMortalityTimes(1 - fall);
        return FundingFormulas.liability(basis.method(), PresentValues.of(scheme, lighter)::total)
                        / liability(segment -> true)
                - 1;
    }

    /** Given for the funding basis alone, so that the valuation fits in one event. */
    List<Figure> detailedCashFlows() {
        List<Figure> figures = new ArrayList<>(
                cashFlows(ValuationKeys.CASH_FLOW_ALL_BENEFITS, ValuationItem.ALL_BENEFITS, segment -> true));
        statuses().forEach((suffix, wanted) -> {
            if (!suffix.isEmpty()) {
                figures.addAll(cashFlows(ValuationKeys.CASH_FLOW + suffix, ValuationItem.ACCRUED_BENEFITS, wanted));
            }
        });
        return figures;
    }

    private List<Figure> cashFlows(String key, ValuationItem item, Predicate<PresentValues.Segment> wanted) {
        return IntStream.range(0, FinancialAssumptions.MAX_YEARS)
                .mapToObj(year -> new Figure(
                        "", year + 1, ValuationKeys.of(basis.name(), key), values.paidIn(item, year, wanted), null))
                .filter(figure -> figure.value() != 0)
                .toList();
    }

    private double liability(Predicate<PresentValues.Segment> wanted) {
        return FundingFormulas.liability(basis.method(), item -> values.total(item, wanted));
    }

    private double normalCost(Predicate<PresentValues.Segment> wanted, double assets) {
        double annuity = FundingFormulas.payrollAnnuity(values::total);
        double cost = FundingFormulas.normalCost(
                basis.method(),
                item -> values.total(item, wanted),
                annuity,
                values.paidIn(ValuationItem.ALL_BENEFITS, 0, wanted));
        // Each part bears the deficit in proportion to its liability.
        double deficit = liability(wanted) * (1 - assets / liability(segment -> true));
        return basis.method() == FundingMethod.AGGREGATE ? cost + deficit / annuity : cost;
    }

    /** The whole, then each status that has members. */
    private Map<String, Predicate<PresentValues.Segment>> statuses() {
        Map<String, Predicate<PresentValues.Segment>> groups = new LinkedHashMap<>(Map.of("", segment -> true));
        values.segments().stream()
                .map(PresentValues.Segment::status)
                .sorted()
                .forEach(status -> groups.put(ValuationKeys.byStatus(status), segment -> segment.status() == status));
        return groups;
    }

    private Map<String, Predicate<PresentValues.Segment>> breakdown() {
        Map<String, Predicate<PresentValues.Segment>> groups = statuses();
        Stream.concat(scheme.benefits().tranches().stream().map(Tranche::name), Stream.of(Tranche.OTHER))
                .filter(name -> values.total(
                                ValuationItem.ALL_BENEFITS,
                                segment -> segment.tranche().equals(name))
                        != 0)
                .forEach(name -> groups.put(
                        ValuationKeys.byTranche(name),
                        segment -> segment.tranche().equals(name)));
        return groups;
    }

    private double[] liabilityByTime(PresentValues on) {
        return IntStream.rangeClosed(0, FinancialAssumptions.MAX_YEARS)
                .mapToDouble(time -> FundingFormulas.liability(basis.method(), item -> on.atTime(item, time)))
                .toArray();
    }

    /** 1 at a key term, falling in a straight line to 0 at the terms beside it. The weights at any time sum to 1. */
    private static IntToDoubleFunction keyRateWeight(int key) {
        List<Integer> terms = ValuationKeys.KEY_TERMS;
        return time -> {
            int towards = time < terms.get(key) ? key - 1 : key + 1;
            return towards < 0 || towards == terms.size()
                    ? 1
                    : Math.max(0, (double) (terms.get(towards) - time) / (terms.get(towards) - terms.get(key)));
        };
    }

    private static double overTime(IntToDoubleFunction term) {
        return IntStream.rangeClosed(0, FinancialAssumptions.MAX_YEARS)
                .mapToDouble(term)
                .sum();
    }
}
