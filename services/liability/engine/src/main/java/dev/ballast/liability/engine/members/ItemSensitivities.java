package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.NumberedRows;
import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.rates.ExpectedIndex;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Splits a valuation item by the discount factors and indices that it is in proportion to. A slice's value has the factors
 * {@code W(p) / R(f)}, {@code R(r) v(r) / (P(r) u(r))} and {@code P(t) u(t)}, so it is wanted by salary link, by
 * start and by time of payment.
 */
final class ItemSensitivities {

    private final int year, scenarios;
    private final double[] weights;
    private final YearCurves curves;
    private final Sensitivities total;

    /** Working rows. */
    private final double[] weighted, value;

    /** By term: the yearly amounts that are payable after their start, in units of the payment factor. */
    private final Map<PaymentRules, NumberedRows> payable = new LinkedHashMap<>();

    /** By revaluation and then by link: the value, in units of the salary factor. */
    private final Map<Increases, Map<SalaryLink, double[]>> byLink = new LinkedHashMap<>();

    ItemSensitivities(int year, double[] weights, YearCurves curves, Sensitivities total) {
        this.year = year;
        this.weights = weights;
        this.curves = curves;
        this.total = total;
        scenarios = weights.length;
        weighted = new double[scenarios];
        value = new double[scenarios];
    }

    /**
     * Takes the start factor, and for each shape its amount with the salary factors and its value with the payment factors. It
     * overwrites the last two.
     */
    void addYetToStart(ValuedBenefits benefits, double[] start, NumberedRows amounts, NumberedRows annuities) {
        PaymentRules rules = benefits.rules();
        int term = benefits.start() - year, shapes = benefits.shapes().length;
        Rows.setProduct(weighted, 1, weights, start);
        Arrays.fill(value, 0);
        double[][] started = new double[shapes][], perSalary = new double[shapes][];
        for (int k = 0; k < shapes; k++) {
            started[k] = amounts.at(k);
            perSalary[k] = annuities.at(k);
            Rows.setProduct(started[k], 1, weighted, started[k]);
            Rows.addProduct(value, 1, started[k], perSalary[k]);
            Rows.setProduct(perSalary[k], 1, weighted, perSalary[k]);
        }
        Rows.addMultiple(total.indexed(curves.index(rules.revaluation()), term), 1, value);
        Rows.addMultiple(total.indexed(curves.index(rules.increases()), term), -1, value);
        Rows.addMultiple(total.discounted(curves.beforeRetirement(), term), 1, value);
        Rows.addMultiple(total.discounted(curves.afterRetirement(), term), -1, value);

        NumberedRows later = payable(rules);
        Arrays.fill(value, 0);
        for (int since = 0; shapes > 0 && since < benefits.shapes()[0].length; since++) {
            Rows.addCombination(
                    since == 0 ? value : later.at(term + since), column(benefits.shapes(), since), 0, started, 0);
        }
        addPayments(rules, term, term, 1 - rules.shareAtYearEnd(), value);

        Map<SalaryLink, double[]> linked = byLink.computeIfAbsent(rules.revaluation(), unused -> new LinkedHashMap<>());
        for (int place = 0; place < benefits.links().size(); place++) {
            SalaryLink link = benefits.links().get(place);
            if (link.salaryYear() > year) {
                Rows.addCombination(
                        linked.computeIfAbsent(link, unused -> new double[scenarios]),
                        column(benefits.amounts(), place),
                        0,
                        perSalary,
                        0);
            }
        }
    }

    /** Takes the yearly amounts by year, in units of an index of increases that stands at some level. */
    void addInPayment(PaymentRules rules, double[] level, NumberedRows units) {
        Rows.setProduct(weighted, 1, weights, level);
        addPayments(rules, 0, 0, 1 - rules.shareAtYearEnd(), Rows.product(weighted, units.at(year)));
        NumberedRows later = payable(rules);
        for (int time = year + 1; time < units.end(); time++) {
            Rows.addProduct(later.at(time - year), 1, weighted, units.at(time));
        }
    }

    void finish() {
        payable.forEach((rules, amounts) -> {
            for (int term = 1; term < amounts.end(); term++) {
                addPayments(rules, term, term, 1 - rules.shareAtYearEnd(), amounts.at(term));
                addPayments(rules, term, term - 1, rules.shareAtYearEnd(), amounts.at(term));
            }
        });
        byLink.forEach((revaluation, values) -> values.forEach((link, units) -> {
            double[] salary = curves.salary(revaluation, link);
            Rows.addProduct(
                    total.indexed(curves.index(Increases.WAGES), Math.max(0, link.payYear() - year)), 1, salary, units);
            Rows.addProduct(total.indexed(curves.index(revaluation), link.salaryYear() - year), -1, salary, units);
        }));
    }

    /** A share of some yearly amounts is paid at one term, with the increases up to another. */
    private void addPayments(PaymentRules rules, int paidAt, int increasedUntil, double share, double[] amounts) {
        if (share == 0) {
            return;
        }
        ExpectedIndex index = curves.index(rules.increases());
        double[] level = index.at(increasedUntil),
                discount = curves.afterRetirement().at(paidAt);
        double[] due = total.discounted(curves.afterRetirement(), paidAt),
                following = total.indexed(index, increasedUntil);

        for (int i = 0; i < amounts.length; i++) {
            double paid = share * amounts[i] * level[i] * discount[i];
            due[i] += paid;
            following[i] += paid;
        }
    }

    private NumberedRows payable(PaymentRules rules) {
        return payable.computeIfAbsent(rules.inPayment(), unused -> new NumberedRows(scenarios));
    }

    private static double[] column(double[][] byShape, int place) {
        double[] column = new double[byShape.length];
        Arrays.setAll(column, k -> byShape[k][place]);
        return column;
    }
}
