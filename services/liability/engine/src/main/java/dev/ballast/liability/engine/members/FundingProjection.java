package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Increases;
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
    private final List<TypicalJoiners.Joiner> joiners;
    private final RealisedIndices indices;
    private final BenefitsInPayment inPayment;
    private final boolean contributesByRate;

    FundingProjection(
            MemberScheme scheme,
            FinancialAssumptions financial,
            PromiseTotals promises,
            List<TypicalJoiners.Joiner> joiners,
            RealisedIndices indices) {
        this.joiners = joiners;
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
        ItemValues values = items(year, rates, curves);
        double gone = rates.shareGone();
        ToDoubleFunction<ToDoubleFunction<ValuationItem>> earned = value -> FundingFormulas.liability(method, value)
                + (gone == 0 ? 0 : gone * FundingFormulas.accrual(method, value));
        double[] liability = new double[indices.scenarios()];
        for (ValuationItem item : ValuationItem.values()) {
            // The formulas are linear in the items.
            double weight = earned.applyAsDouble(each -> each == item ? 1 : 0);
            if (weight != 0) {
                sensitivities.ifPresent(
                        total -> values.addSensitivities(item, Rows.filled(weight, liability.length), total));
                Rows.addMultiple(liability, weight, values.of(item));
            }
        }
        if (year == indices.years()) {
            return Map.of(Series.LIABILITY, liability);
        }

        double[] outgo = new double[liability.length], closingOutgo = new double[liability.length];
        inPayment.addOutgo(outgo, closingOutgo);
        List<double[]> paidByTerm = List.of(
                outgo, Rows.product(closingOutgo, curves.afterRetirement().at(1)));
        for (int term = 0; term < paidByTerm.size() && gone > 0; term++) {
            Rows.addMultiple(liability, -gone, paidByTerm.get(term));
            if (sensitivities.isPresent()) {
                Rows.addMultiple(
                        sensitivities.get().discounted(curves.afterRetirement(), term), -gone, paidByTerm.get(term));
            }
        }
        Map<Series, double[]> rows = new HashMap<>(flows(year, values, outgo, closingOutgo));
        rows.put(Series.LIABILITY, liability);
        rows.put(Series.VALUATION_RATE, deficitRate(curves));
        return rows;
    }

    private ItemValues items(int year, MovedRates rates, YearCurves curves) {
        ItemValues values = new YearValuation(year, promises, inPayment.payable(), indices, curves);
        if (joiners.isEmpty()) {
            return values;
        }
        YearCurves fromToday = new YearCurves(0, rates.inWholeYears(), financial, indices);
        return new ResetEntryAge(
                values,
                joiners,
                costs -> new YearValuation(year, costs, Map.of(), indices, curves),
                career -> new YearValuation(0, career, Map.of(), indices, fromToday));
    }

    private Map<Series, double[]> flows(int year, ItemValues values, double[] benefits, double[] closingOutgo) {
        double[] payroll = values.of(ValuationItem.PAYROLL), annuity = new double[payroll.length];
        double[] cost = new double[payroll.length],
                accrual = new double[payroll.length],
                outgo = new double[payroll.length];
        double memberShare = FundingFormulas.memberContributions(scheme.benefits(), year, 1);
        for (int i = 0; i < outgo.length; i++) {
            int scenario = i;
            ToDoubleFunction<ValuationItem> value = item -> values.of(item)[scenario];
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
                        curves.afterRetirement().at(1),
                        curves.index(Increases.WAGES).at(1))
                : curves.afterRetirement().at(1);
        return DoubleStream.of(factors).map(factor -> 1 / factor - 1).toArray();
    }
}
