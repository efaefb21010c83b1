package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.RowsByTime;
import dev.ballast.liability.engine.rates.ExpectedIndex;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Splits a valuation item by when it is due, and by the indices that it is in proportion to. A slice's value has the factors
 * {@code W(f) / R(f)}, {@code R(r) / P(r)} and {@code P(t)}, so it is wanted by salary year, by start and by time of payment.
 */
final class ItemSensitivities {

    private final int year, scenarios;
    private final double weight;
    private final YearCurves curves;
    private final Sensitivities total;

    /** By term: the yearly amounts that are payable after their start, in units of the payment factor. */
    private final Map<PaymentRules, RowsByTime> payable = new LinkedHashMap<>();

    /** By term to the salary year: the value, in units of the salary factor. */
    private final Map<Increases, RowsByTime> bySalaryYear = new LinkedHashMap<>();

    ItemSensitivities(int year, double weight, YearCurves curves, Sensitivities total, int scenarios) {
        this.year = year;
        this.weight = weight;
        this.curves = curves;
        this.total = total;
        this.scenarios = scenarios;
    }

    /** Takes the start factor, and for each shape its amount with the salary factors and its value with the payment factors. */
    void addYetToStart(ValuedBenefits benefits, double[] start, double[][] amounts, double[][] annuities) {
        PaymentRules rules = benefits.rules();
        int term = benefits.start() - year, shapes = amounts.length;
        double[] value = new double[scenarios];
        double[][] started = new double[shapes][], perSalary = new double[shapes][];
        for (int k = 0; k < shapes; k++) {
            started[k] = Rows.product(start, amounts[k]);
            perSalary[k] = Rows.product(start, annuities[k]);
            Rows.addProduct(value, weight, started[k], annuities[k]);
        }
        Rows.addMultiple(total.following(curves.index(rules.revaluation()), term), 1, value);
        Rows.addMultiple(total.following(curves.index(rules.increases()), term), -1, value);

        RowsByTime later = rowsOf(payable, rules.inPayment());
        double[] first = new double[scenarios];
        for (int since = 0; shapes > 0 && since < benefits.shapes()[0].length; since++) {
            Rows.addCombination(
                    since == 0 ? first : later.at(term + since), column(benefits.shapes(), since), 0, started, 0);
        }
        addPayments(rules, term, term, 1 - rules.shareAtYearEnd(), first);

        RowsByTime bySalary = rowsOf(bySalaryYear, rules.revaluation());
        for (int f = 0; f < benefits.salaryYears().length; f++) {
            if (benefits.salaryYears()[f] > year) {
                Rows.addCombination(
                        bySalary.at(benefits.salaryYears()[f] - year), column(benefits.amounts(), f), 0, perSalary, 0);
            }
        }
    }

    /** Takes the yearly amounts by year, in units of an index of increases that stands at some level. */
    void addInPayment(PaymentRules rules, double[] level, RowsByTime units) {
        addPayments(rules, 0, 0, 1 - rules.shareAtYearEnd(), Rows.product(level, units.at(year)));
        RowsByTime later = rowsOf(payable, rules);
        for (int time = year + 1; time < units.end(); time++) {
            Rows.addProduct(later.at(time - year), 1, level, units.at(time));
        }
    }

    void finish() {
        payable.forEach((rules, amounts) -> {
            for (int term = 1; term < amounts.end(); term++) {
                addPayments(rules, term, term, 1 - rules.shareAtYearEnd(), amounts.at(term));
                addPayments(rules, term, term - 1, rules.shareAtYearEnd(), amounts.at(term));
            }
        });
        bySalaryYear.forEach((revaluation, values) -> {
            for (int term = 1; term < values.end(); term++) {
                double[] salary = curves.salary(revaluation, year + term);
                Rows.addProduct(total.following(curves.index(YearCurves.WAGES), term), weight, salary, values.at(term));
                Rows.addProduct(total.following(curves.index(revaluation), term), -weight, salary, values.at(term));
            }
        });
    }

    /** A share of some yearly amounts is paid at one term, with the increases up to another. */
    private void addPayments(PaymentRules rules, int paidAt, int increasedUntil, double share, double[] amounts) {
        if (share == 0) {
            return;
        }
        ExpectedIndex index = curves.index(rules.increases());
        double[] level = index.at(increasedUntil), discount = curves.discount(paidAt);
        double[] due = total.due(paidAt), following = total.following(index, increasedUntil);
        double factor = weight * share;
        for (int i = 0; i < amounts.length; i++) {
            double value = factor * amounts[i] * level[i] * discount[i];
            due[i] += value;
            following[i] += value;
        }
    }

    private <K> RowsByTime rowsOf(Map<K, RowsByTime> rows, K key) {
        return rows.computeIfAbsent(key, unused -> new RowsByTime(scenarios));
    }

    private static double[] column(double[][] byShape, int place) {
        double[] column = new double[byShape.length];
        Arrays.setAll(column, k -> byShape[k][place]);
        return column;
    }
}
