package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.RealisedIndices;
import dev.ballast.liability.engine.RepricedScheme;
import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.rates.MovedRates;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Applies the funding method in some scenarios, to give the series that a scheme provides. Normal cost, accrual and the outgo
 * at the start of a year are net of members' contributions.
 *
 * <p>Between anniversaries, the share of the year that has gone has been worked and paid for, both evenly.
 */
final class FundingProjection implements RepricedScheme.Walk {

    private final MemberScheme scheme;
    private final FundingMethod method;
    private final FinancialAssumptions financial;
    private final PromiseTotals promises;
    private final RealisedIndices indices;
    private final BenefitsInPayment inPayment;
    private final boolean contributesByRate;

    FundingProjection(
            MemberScheme scheme, FinancialAssumptions financial, PromiseTotals promises, RealisedIndices indices) {
        this.scheme = scheme;
        this.financial = financial;
        this.promises = promises;
        this.indices = indices;
        method = scheme.funding().method();
        inPayment = new BenefitsInPayment(promises, indices);
        contributesByRate = scheme.hasLastingPayroll();
    }

    @Override
    public Map<Series, double[]> value(int year, MovedRates rates, Optional<Sensitivities> sensitivities) {
        inPayment.advanceTo(year);
        YearCurves curves = new YearCurves(year, rates, financial, indices);
        YearValuation values = new YearValuation(year, promises, inPayment, indices, curves);
        double gone = rates.shareGone();
        ToDoubleFunction<ToDoubleFunction<ValuationItem>> earned = value -> FundingFormulas.liability(method, value)
                + (gone == 0 ? 0 : gone * FundingFormulas.accrual(method, value));
        double[] liability = new double[indices.scenarios()];
        for (ValuationItem item : ValuationItem.values()) {
            // The formulas are linear in the items.
            double weight = earned.applyAsDouble(each -> each == item ? 1 : 0);
            if (weight != 0) {
                sensitivities.ifPresent(total -> values.addSensitivities(item, weight, total));
                Rows.addMultiple(liability, weight, values.of(item));
            }
        }
        if (year == indices.years()) {
            return Map.of(Series.LIABILITY, liability);
        }

        double[] outgo = new double[liability.length], closingOutgo = new double[liability.length];
        inPayment.addOutgo(outgo, closingOutgo);
        List<double[]> paidByTerm = List.of(outgo, Rows.product(closingOutgo, curves.discount(1)));
        for (int term = 0; term < paidByTerm.size() && gone > 0; term++) {
            Rows.addMultiple(liability, -gone, paidByTerm.get(term));
            if (sensitivities.isPresent()) {
                Rows.addMultiple(sensitivities.get().due(term), -gone, paidByTerm.get(term));
            }
        }
        Map<Series, double[]> rows = new HashMap<>(flows(year, values, outgo, closingOutgo));
        rows.put(Series.LIABILITY, liability);
        rows.put(Series.VALUATION_RATE, deficitRate(curves));
        return rows;
    }

    private Map<Series, double[]> flows(int year, YearValuation values, double[] benefits, double[] closingOutgo) {
        double[] payroll = values.of(ValuationItem.PAYROLL), annuity = new double[payroll.length];
        double[] cost = new double[payroll.length],
                accrual = new double[payroll.length],
                outgo = new double[payroll.length];
        double memberShare = FundingFormulas.memberContributions(scheme.benefits(), year, 1);
        for (int i = 0; i < outgo.length; i++) {
            ToDoubleFunction<ValuationItem> value = values.at(i);
            double fromMembers = memberShare * payroll[i];
            annuity[i] = FundingFormulas.payrollAnnuity(value);
            cost[i] =
                    FundingFormulas.normalCost(method, value, annuity[i], benefits[i] + closingOutgo[i]) - fromMembers;
            accrual[i] = FundingFormulas.accrual(method, value) - fromMembers;
            outgo[i] = benefits[i] - fromMembers;
        }
        return Map.of(
                Series.OUTGO, outgo,
                Series.CLOSING_OUTGO, closingOutgo,
                Series.PAYROLL, payroll,
                Series.PAYROLL_ANNUITY, annuity,
                Series.NORMAL_COST, cost,
                Series.ACCRUAL, accrual);
    }

    /** The year's rate after retirement, net of salary growth if deficit contributions grow with payroll. */
    private double[] deficitRate(YearCurves curves) {
        double[] factors = contributesByRate
                ? Rows.product(
                        curves.discount(1), curves.index(YearCurves.WAGES).at(1))
                : curves.discount(1);
        return DoubleStream.of(factors).map(factor -> 1 / factor - 1).toArray();
    }
}
