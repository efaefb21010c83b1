package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.DiscountRatios;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Carries a scheme's promise totals along a batch of scenarios. Each year in turn is valued, and then paid.
 *
 * <p>Below, {@code W}, {@code R} and {@code P} are a scenario's indices of wages, revaluation and increases.
 * {@code W0}, {@code R0} and the pre-retirement discount factor {@code v} are the basis's. {@code V} is a value in year
 * 0, repriced on the scenario's curves.
 */
final class LiabilityProjection {
    private final PromiseTotals promiseTotals;
    private final FinancialAssumptions financial;
    private final ScenarioIndices indices;
    private final int scenarios;
    private final Map<Increases, InPaymentCashFlows> inPayment = new LinkedHashMap<>();

    LiabilityProjection(
            PromiseTotals promiseTotals, FinancialAssumptions financial, ScenarioIndices indices, int scenarios) {
        this.promiseTotals = promiseTotals;
        this.financial = financial;
        this.indices = indices;
        this.scenarios = scenarios;
    }

    /**
     * Each item in each scenario, in the money of year {@code t}. What is still linked to salary is worth
     * {@code V W(t) / (W0(t) v(t))}.
     */
    RowsByItem value(int year, DiscountRatios ratios) {
        double[] wages = Rows.scaled(
                indices.wages(year), 1 / (financial.salaryIndex(year) * financial.preRetirementDiscount(year)));
        RowsByItem values = new RowsByItem(scenarios);
        for (ValuationItem item : ValuationItem.values()) {
            Rows.addProduct(
                    values.of(item),
                    1,
                    wages,
                    promiseTotals.salaryLinked(item, year).repriced(year, year, ratios, scenarios));
        }
        double[] afterSalaryLink = valueAfterSalaryLink(year, ratios);
        Rows.addMultiple(values.of(ValuationItem.ACCRUED_BENEFITS), 1, afterSalaryLink);
        Rows.addMultiple(values.of(ValuationItem.ALL_BENEFITS), 1, afterSalaryLink);
        return values;
    }

    /**
     * Starts the benefits that fall due in year {@code r}, as {@code W(f) R(r) / (R(f) P(r))} units for each 1 with
     * salary year {@code f}. Then adds what is paid at each end of the year, at {@code P(r)} a unit.
     */
    void pay(int year, double[] atStart, double[] atEnd) {
        for (PromiseTotals.Indexation indexation : promiseTotals.indexations()) {
            InPaymentCashFlows cashFlows =
                    inPayment.computeIfAbsent(indexation.increases(), unused -> new InPaymentCashFlows(scenarios));
            double[] index = indices.level(indexation.increases(), year);
            for (int salaryYear = 0; salaryYear <= year; salaryYear++) {
                AmountsByTime starting = promiseTotals.paidAtStart(indexation, salaryYear, year);
                if (starting.end() > year) {
                    double[] units = Rows.divided(indices.revalued(indexation.revaluation(), salaryYear, year), index);
                    cashFlows.add(year, starting, promiseTotals.paidAtEnd(indexation, salaryYear, year), units);
                }
            }
        }
        inPayment.forEach((increases, cashFlows) -> {
            Rows.addProduct(atStart, 1, indices.level(increases, year), cashFlows.atStartOf(year));
            Rows.addProduct(atEnd, 1, indices.level(increases, year), cashFlows.atEndOf(year));
        });
    }

    /**
     * What is in revaluation is worth {@code V W(f) R(t) / (R(f) R0(t) v(t))}, for salary year {@code f}. What is in
     * payment is worth {@code P(t)} times its value in units. All of both is accrued.
     */
    private double[] valueAfterSalaryLink(int year, DiscountRatios ratios) {
        double[] value = new double[scenarios];
        for (Increases revaluation : promiseTotals.revaluations()) {
            double rebased = 1 / (financial.index(revaluation)[year] * financial.preRetirementDiscount(year));
            for (int salaryYear = 0; salaryYear < year; salaryYear++) {
                PresentValuesByTime revaluing = promiseTotals.inRevaluation(revaluation, salaryYear, year);
                if (!revaluing.endsBy(year)) {
                    Rows.addProduct(
                            value,
                            rebased,
                            indices.revalued(revaluation, salaryYear, year),
                            revaluing.repriced(year, financial.linkedYears(revaluation)[year], ratios, scenarios));
                }
            }
        }
        inPayment.forEach((increases, cashFlows) -> Rows.addProduct(
                value, 1, indices.level(increases, year), cashFlows.value(year, increases, financial, ratios)));
        return value;
    }
}
