package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.DiscountRatios;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;

/** Carries a ledger along a batch of scenarios. Each year is valued, and then paid. */
final class LiabilityProjection {
    private final PromiseTotals promiseTotals;
    private final FinancialAssumptions financial;
    private final ScenarioIndices indices;
    private final int scenarios;
    private final Map<Increases, InPaymentCashFlows> rolls = new LinkedHashMap<>();

    LiabilityProjection(
            PromiseTotals promiseTotals, FinancialAssumptions financial, ScenarioIndices indices, int scenarios) {
        this.promiseTotals = promiseTotals;
        this.financial = financial;
        this.indices = indices;
        this.scenarios = scenarios;
    }

    /** Each account in each scenario. */
    RowsByItem value(int year, DiscountRatios ratios) {
        double[] wages = Rows.scaled(indices.wages(year), 1 / (financial.wages(year) * financial.discountBefore(year)));
        RowsByItem values = new RowsByItem(scenarios);
        for (ValuationItem item : ValuationItem.values()) {
            Rows.addProduct(
                    values.of(item),
                    1,
                    wages,
                    promiseTotals.followingWages(item, year).moved(year, year, ratios, scenarios));
        }
        double[] fixed = valueOfFixed(year, ratios);
        Rows.addMultiple(values.of(ValuationItem.ACCRUED_BENEFITS), 1, fixed);
        Rows.addMultiple(values.of(ValuationItem.ALL_BENEFITS), 1, fixed);
        return values;
    }

    /** Starts the benefits that fall due, and adds what is paid at each end of the year. */
    void pay(int year, double[] opening, double[] closing) {
        for (PromiseTotals.Indexation history : promiseTotals.histories()) {
            InPaymentCashFlows roll =
                    rolls.computeIfAbsent(history.increases(), unused -> new InPaymentCashFlows(scenarios));
            double[] index = indices.level(history.increases(), year);
            for (int fixed = 0; fixed <= year; fixed++) {
                AmountsByTime starting = promiseTotals.openingPayments(history, fixed, year);
                if (starting.end() > year) {
                    double[] units = Rows.divided(indices.revalued(history.revaluation(), fixed, year), index);
                    roll.add(year, starting, promiseTotals.closingPayments(history, fixed, year), units);
                }
            }
        }
        rolls.forEach((increases, roll) -> {
            Rows.addProduct(opening, 1, indices.level(increases, year), roll.opening(year));
            Rows.addProduct(closing, 1, indices.level(increases, year), roll.closing(year));
        });
    }

    /** Everything that no longer follows wages. All of it has been earned. */
    private double[] valueOfFixed(int year, DiscountRatios ratios) {
        double[] value = new double[scenarios];
        for (Increases revaluation : promiseTotals.revaluations()) {
            double rebased = 1 / (financial.index(revaluation)[year] * financial.discountBefore(year));
            for (int fixed = 0; fixed < year; fixed++) {
                PresentValuesByTime waiting = promiseTotals.revaluing(revaluation, fixed, year);
                if (!waiting.endsBy(year)) {
                    Rows.addProduct(
                            value,
                            rebased,
                            indices.revalued(revaluation, fixed, year),
                            waiting.moved(year, financial.linkedYears(revaluation)[year], ratios, scenarios));
                }
            }
        }
        rolls.forEach((increases, roll) -> Rows.addProduct(
                value, 1, indices.level(increases, year), roll.value(year, increases, financial, ratios)));
        return value;
    }
}
