package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.Breakdown;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scheme valued on one basis. */
final class Valuation {
    private static final double BASIS_POINT = 1e-4;
    private static final List<Integer> KEY_TERMS = List.of(2, 5, 10, 20, 30, 50);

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
    BasisValuation given(double assets, boolean withDetail) {
        return new BasisValuation(
                basis.name(),
                breakdown(this::liability, tranches()),
                breakdown(wanted -> normalCost(wanted, assets), tranches()),
                breakdown(wanted -> values.total(ValuationItem.ALL_BENEFITS, wanted), List.of()),
                values.total(ValuationItem.PAYROLL),
                values.total(ValuationItem.FUTURE_PAYROLL),
                FundingFormulas.memberContributions(scheme.benefits(), 0, values.total(ValuationItem.PAYROLL)),
                overTime(time -> time * byTime[time]) / overTime(time -> byTime[time]),
                overTime(time -> atLowerDiscount[time] - byTime[time]),
                overTime(time -> atHigherInflation[time] - byTime[time]),
                IntStream.range(0, KEY_TERMS.size()).mapToObj(this::keyRate).toList(),
                cashFlows(ValuationItem.ACCRUED_BENEFITS, segment -> true),
                withDetail
                        ? new BasisValuation.CashFlowDetail(
                                cashFlows(ValuationItem.ALL_BENEFITS, segment -> true),
                                byStatus(wanted -> cashFlows(ValuationItem.ACCRUED_BENEFITS, wanted)))
                        : null);
    }

    double longevityCost(double fall) {
        Basis lighter = basis.withMortalityTimes(1 - fall);
        return FundingFormulas.liability(basis.method(), PresentValues.of(scheme, lighter)::total)
                        / liability(segment -> true)
                - 1;
    }

    private List<Double> cashFlows(ValuationItem item, Predicate<PresentValues.Segment> wanted) {
        return IntStream.range(0, FinancialAssumptions.MAX_YEARS)
                .mapToObj(year -> values.paidIn(item, year, wanted))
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

    private Breakdown breakdown(Function<Predicate<PresentValues.Segment>, Double> amount, List<String> tranches) {
        Map<String, Double> byTranche = new LinkedHashMap<>();
        tranches.forEach(name -> byTranche.put(name, amount.apply(inTranche(name))));
        return new Breakdown(amount.apply(segment -> true), byStatus(amount), byTranche);
    }

    /** For each status that has members. */
    private <T> Map<Status, T> byStatus(Function<Predicate<PresentValues.Segment>, T> value) {
        Map<Status, T> parts = new LinkedHashMap<>();
        values.segments().stream()
                .map(PresentValues.Segment::status)
                .distinct()
                .sorted()
                .forEach(status -> parts.put(status, value.apply(segment -> segment.status() == status)));
        return parts;
    }

    /** Those in which anything is owed. */
    private List<String> tranches() {
        return Stream.concat(scheme.benefits().tranches().stream().map(Tranche::name), Stream.of(Tranche.OTHER))
                .filter(name -> values.total(ValuationItem.ALL_BENEFITS, inTranche(name)) != 0)
                .toList();
    }

    private static Predicate<PresentValues.Segment> inTranche(String name) {
        return segment -> segment.tranche().equals(name);
    }

    private BasisValuation.KeyRate keyRate(int key) {
        IntToDoubleFunction weight = keyRateWeight(key);
        return new BasisValuation.KeyRate(
                KEY_TERMS.get(key),
                overTime(time -> weight.applyAsDouble(time) * (atLowerDiscount[time] - byTime[time])));
    }

    private double[] liabilityByTime(PresentValues on) {
        return IntStream.rangeClosed(0, FinancialAssumptions.MAX_YEARS)
                .mapToDouble(time -> FundingFormulas.liability(basis.method(), item -> on.atTime(item, time)))
                .toArray();
    }

    /** 1 at a key term, falling in a straight line to 0 at the terms beside it. The weights at any time sum to 1. */
    private static IntToDoubleFunction keyRateWeight(int key) {

        return time -> {
            int towards = time < KEY_TERMS.get(key) ? key - 1 : key + 1;
            return towards < 0 || towards == KEY_TERMS.size()
                    ? 1
                    : Math.max(
                            0,
                            (double) (KEY_TERMS.get(towards) - time) / (KEY_TERMS.get(towards) - KEY_TERMS.get(key)));
        };
    }

    private static double overTime(IntToDoubleFunction term) {
        return IntStream.rangeClosed(0, FinancialAssumptions.MAX_YEARS)
                .mapToDouble(term)
                .sum();
    }
}
