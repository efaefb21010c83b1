package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Benefits;
import java.util.function.ToDoubleFunction;

/** The funding methods, as formulas on the accounts. */
final class Funding {
    private Funding() {}

    /** The aggregate and pay-as-you-go methods aim at no fund of their own, so they are measured against projected unit. */
    static double liability(FundingMethod method, ToDoubleFunction<Account> value) {
        return switch (method) {
            case ENTRY_AGE -> value.applyAsDouble(Account.BENEFITS) - value.applyAsDouble(Account.FUTURE_LEVEL_COST);
            case TOTAL_SERVICE -> value.applyAsDouble(Account.BENEFITS);
            default -> value.applyAsDouble(Account.ACCRUED);
        };
    }

    /** What the coming year's service adds to that liability. */
    static double accrual(FundingMethod method, ToDoubleFunction<Account> value) {
        return switch (method) {
            case ENTRY_AGE -> value.applyAsDouble(Account.LEVEL_COST);
            case TOTAL_SERVICE -> 0;
            default -> value.applyAsDouble(Account.ACCRUING);
        };
    }

    /** Before members' own contributions, and for the aggregate method before its share of the deficit. */
    static double normalCost(
            FundingMethod method, ToDoubleFunction<Account> value, double payrollAnnuity, double outgo) {
        return switch (method) {
            case PROJECTED_UNIT, CURRENT_UNIT, ENTRY_AGE, TOTAL_SERVICE -> accrual(method, value);
            case ATTAINED_AGE, AGGREGATE ->
                (value.applyAsDouble(Account.BENEFITS) - value.applyAsDouble(Account.ACCRUED)) / payrollAnnuity;
            case PAY_AS_YOU_GO -> outgo;
        };
    }

    static double payrollAnnuity(ToDoubleFunction<Account> value) {
        double payroll = value.applyAsDouble(Account.PAYROLL);
        return payroll > 0 ? value.applyAsDouble(Account.FUTURE_PAYROLL) / payroll : 1;
    }

    static double memberContributions(Benefits benefits, int year, double payroll) {
        return benefits.accruesIn(year) ? benefits.memberContributions() * payroll : 0;
    }
}
