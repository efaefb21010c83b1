package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.NumberedRows;
import dev.ballast.liability.engine.RealisedIndices;
import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * A fresh valuation of a scheme's promise totals in one year of some scenarios. Each item is worked out when it is first wanted, in
 * the money of that year, from the factors of {@link YearCurves}.
 */
final class YearValuation implements ItemValues {

    private final int year, scenarios;
    private final PromiseTotals promises;
    private final Map<PaymentRules, NumberedRows> inPayment;
    private final RealisedIndices realised;
    private final YearCurves curves;

    /** A working row, used again for each start because allocation is much of a valuation's time. */
    private final double[] start;

    /** Likewise, by shape. */
    private final NumberedRows amounts, annuities;

    private final Map<ValuationItem, double[]> values = new EnumMap<>(ValuationItem.class);

    /** Takes what is {@link BenefitsInPayment#payable} in the year. */
    YearValuation(
            int year,
            PromiseTotals promises,
            Map<PaymentRules, NumberedRows> inPayment,
            RealisedIndices realised,
            YearCurves curves) {
        this.year = year;
        this.promises = promises;
        this.inPayment = inPayment;
        this.realised = realised;
        this.curves = curves;
        scenarios = realised.scenarios();
        start = new double[scenarios];
        amounts = new NumberedRows(scenarios);
        annuities = new NumberedRows(scenarios);
    }

    @Override
    public double[] of(ValuationItem item) {
        double[] known = values.get(item);
        return known != null ? known : value(item, Optional.empty());
    }

    /** This finds the item's value too, so it is cheapest to ask for first. */
    @Override
    public void addSensitivities(ValuationItem item, double[] weights, Sensitivities total) {
        ItemSensitivities sensitivities = new ItemSensitivities(year, weights, curves, total);
        value(item, Optional.of(sensitivities));
        sensitivities.finish();
    }

    private double[] value(ValuationItem item, Optional<ItemSensitivities> sensitivities) {
        double[] total = new double[scenarios];
        for (ValuedBenefits benefits : promises.countedIn(item, year)) {
            addYetToStart(total, benefits, sensitivities);
        }
        if (item.includesPastService()) {
            inPayment.forEach((rules, payable) -> addInPayment(total, rules, payable, sensitivities));
        }
        values.put(item, total);
        return total;
    }

    /** For each shape, {@code start(r) sum(amount(p, f) salary(p, f)) sum(shape(t) payment(t))}. */
    private void addYetToStart(double[] total, ValuedBenefits benefits, Optional<ItemSensitivities> sensitivities) {
        PaymentRules rules = benefits.rules();
        int term = benefits.start() - year;
        curves.start(rules, benefits.start(), start);
        double[] increased = curves.index(rules.increases()).at(term),
                discount = curves.afterRetirement().at(term);
        double[][] salaries = benefits.links().stream()
                .map(link -> curves.salary(rules.revaluation(), link))
                .toArray(double[][]::new);

        for (int k = 0; k < benefits.shapes().length; k++) {
            double[] shape = benefits.shapes()[k], amount = amounts.at(k), annuity = annuities.at(k);
            Arrays.fill(amount, 0);
            Rows.addCombination(amount, benefits.amounts()[k], 0, salaries, 0);
            Rows.setProduct(annuity, (1 - rules.shareAtYearEnd()) * shape[0], increased, discount);
            Rows.addCombination(annuity, shape, 1, curves.payments(rules, term + shape.length - 1), term);
            Rows.addProduct(total, start, amount, annuity);
        }
        sensitivities.ifPresent(found -> found.addYetToStart(benefits, start, amounts, annuities));
    }

    private void addInPayment(
            double[] total, PaymentRules rules, NumberedRows payable, Optional<ItemSensitivities> sensitivities) {
        double[] inUnits = Rows.scaled(payable.at(year), 1 - rules.shareAtYearEnd());
        double[][] payments = curves.payments(rules, payable.end() - 1 - year);
        for (int time = year + 1; time < payable.end(); time++) {
            Rows.addProduct(inUnits, 1, payable.at(time), payments[time - year]);
        }
        double[] level = realised.level(rules.increases(), year);
        Rows.addProduct(total, 1, level, inUnits);
        sensitivities.ifPresent(found -> found.addInPayment(rules, level, payable));
    }
}
