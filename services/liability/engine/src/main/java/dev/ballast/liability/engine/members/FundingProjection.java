package dev.ballast.liability.engine.members;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.CurveMoves;
import dev.ballast.liability.engine.DiscountRatios;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Applies the funding method along a batch of scenarios, to give the series that a scheme provides. Normal cost,
 * accrual and the outgo at the start of a year are net of members' contributions.
 */
final class FundingProjection {
    private final MemberScheme scheme;
    private final boolean contributesByRate;
    private final FinancialAssumptions financial;
    private final PromiseTotals promiseTotals;

    FundingProjection(MemberScheme scheme, FinancialAssumptions financial, PromiseTotals promiseTotals) {
        this.scheme = scheme;
        this.financial = financial;
        this.promiseTotals = promiseTotals;
        contributesByRate = scheme.hasLastingPayroll();
    }

    Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        ScenarioIndices indices = new ScenarioIndices(economy, scheme.funding().financial(), years, scenarios);
        LiabilityProjection liabilities = new LiabilityProjection(promiseTotals, financial, indices, scenarios);
        Map<Series, double[][]> columns = scheme.provides().stream()
                .collect(toMap(series -> series, series -> new double[series.rows(years)][scenarios]));
        Paths projected = Paths.of(columns);
        for (int year = 0; year <= years; year++) {
            DiscountRatios ratios = curves.in(year);
            RowsByItem values = liabilities.value(year, ratios);
            Arrays.setAll(
                    projected.get(Series.LIABILITY)[year],
                    i -> FundingFormulas.liability(scheme.funding().method(), values.at(i)));
            if (year < years) {
                liabilities.pay(
                        year, projected.get(Series.OUTGO)[year], projected.get(Series.CLOSING_OUTGO)[year]);
                addCosts(year, values, projected);
                projected.get(Series.VALUATION_RATE)[year] = ratios.rate(deficitDiscountGrowth(year));
            }
        }
        return projected;
    }

    private void addCosts(int year, RowsByItem values, Paths projected) {
        double[] outgo = projected.get(Series.OUTGO)[year],
                closingOutgo = projected.get(Series.CLOSING_OUTGO)[year];
        double[] payroll = projected.get(Series.PAYROLL)[year],
                annuity = projected.get(Series.PAYROLL_ANNUITY)[year];
        double[] cost = projected.get(Series.NORMAL_COST)[year],
                accrual = projected.get(Series.ACCRUAL)[year];
        for (int i = 0; i < outgo.length; i++) {
            ToDoubleFunction<ValuationItem> value = values.at(i);
            payroll[i] = value.applyAsDouble(ValuationItem.PAYROLL);
            annuity[i] = FundingFormulas.payrollAnnuity(value);
            double memberContributions = FundingFormulas.memberContributions(scheme.benefits(), year, payroll[i]);
            cost[i] =
                    FundingFormulas.normalCost(scheme.funding().method(), value, annuity[i], outgo[i] + closingOutgo[i])
                            - memberContributions;
            accrual[i] = FundingFormulas.accrual(scheme.funding().method(), value) - memberContributions;
            outgo[i] -= memberContributions;
        }
    }

    /**
     * {@code 1 + i} at the post-retirement rate, or {@code (1 + i) / (1 + salary growth)} if deficit contributions grow
     * with payroll.
     */
    private double deficitDiscountGrowth(int year) {
        Financial assumed = scheme.funding().financial();
        return (1 + assumed.afterRetirement().forward(year))
                / (contributesByRate ? 1 + assumed.salaryGrowth().forward(year) : 1);
    }
}
