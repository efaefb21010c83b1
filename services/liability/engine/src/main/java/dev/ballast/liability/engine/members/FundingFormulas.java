package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Benefits;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The funding methods, as formulas on the valuation items. Liabilities are money, and costs money for one year. */
final class FundingFormulas {
    private FundingFormulas() {}

    /** Those that a method's formulas read. */
    static Set<ValuationItem> items(FundingMethod method) {
        Set<ValuationItem> read = EnumSet.noneOf(ValuationItem.class);
        ToDoubleFunction<ValuationItem> noting = item -> {
            read.add(item);
            return 1;
        };
        liability(method, noting);
        accrual(method, noting);
        normalCost(method, noting, payrollAnnuity(noting), 0);
        return read;
    }

    /** The aggregate and pay-as-you-go methods aim at no fund of their own, so they are measured against projected unit. */
    static double liability(FundingMethod method, ToDoubleFunction<ValuationItem> value) {
        return switch (method) {
            case ENTRY_AGE ->
                value.applyAsDouble(ValuationItem.ALL_BENEFITS)
                        - value.applyAsDouble(ValuationItem.FUTURE_ENTRY_AGE_COST);
            case TOTAL_SERVICE -> value.applyAsDouble(ValuationItem.ALL_BENEFITS);
            default -> value.applyAsDouble(ValuationItem.ACCRUED_BENEFITS);
        };
    }

    /** What the coming year's service adds to that liability. */
    static double accrual(FundingMethod method, ToDoubleFunction<ValuationItem> value) {
        return switch (method) {
            case ENTRY_AGE -> value.applyAsDouble(ValuationItem.ENTRY_AGE_COST);
            case TOTAL_SERVICE -> 0;
            default -> value.applyAsDouble(ValuationItem.ACCRUING_BENEFITS);
        };
    }

    /** Before members' own contributions, and for the aggregate method before its share of the deficit. */
    static double normalCost(
            FundingMethod method, ToDoubleFunction<ValuationItem> value, double payrollAnnuity, double outgo) {
        return switch (method) {
            case PROJECTED_UNIT, CURRENT_UNIT, ENTRY_AGE, TOTAL_SERVICE -> accrual(method, value);
            case ATTAINED_AGE, AGGREGATE ->
                (value.applyAsDouble(ValuationItem.ALL_BENEFITS) - value.applyAsDouble(ValuationItem.ACCRUED_BENEFITS))
                        / payrollAnnuity;
            case PAY_AS_YOU_GO -> outgo;
        };
    }

    /**
     * {@code future payroll / payroll}: the value of 1 a year that moves with present members' payroll. It is 1 if
     * there is none.
     */
    static double payrollAnnuity(ToDoubleFunction<ValuationItem> value) {
        double payroll = value.applyAsDouble(ValuationItem.PAYROLL);
        return payroll > 0 ? value.applyAsDouble(ValuationItem.FUTURE_PAYROLL) / payroll : 1;
    }

    static double memberContributions(Benefits benefits, int year, double payroll) {
        return benefits.accruesIn(year) ? benefits.memberContributions() * payroll : 0;
    }
}
