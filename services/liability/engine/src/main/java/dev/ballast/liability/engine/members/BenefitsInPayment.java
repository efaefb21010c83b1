package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.NumberedRows;
import dev.ballast.liability.engine.RealisedIndices;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;

/** The benefits that have started in some scenarios. It moves forward a year at a time. */
final class BenefitsInPayment {

    private final PromiseTotals promises;
    private final RealisedIndices indices;

    /** By rules and then by year, the yearly amount that is payable, over the index of increases. An increase changes nothing here. */
    private final Map<PaymentRules, NumberedRows> payable = new LinkedHashMap<>();

    private int year;

    BenefitsInPayment(PromiseTotals promises, RealisedIndices indices) {
        this.promises = promises;
        this.indices = indices;
    }

    /** Takes in every benefit that starts before a year. */
    void advanceTo(int later) {
        for (; year < later; year++) {
            for (PaidBenefits benefits : promises.startingIn(year)) {
                double[][] units = units(benefits);
                NumberedRows rows = payable.computeIfAbsent(
                        benefits.rules().inPayment(), unused -> new NumberedRows(indices.scenarios()));
                for (int since = 1; since < benefits.payable().length; since++) {
                    Rows.addCombination(rows.at(year + since), benefits.payableAfter(since), 0, units, 0);
                }
            }
        }
    }

    Map<PaymentRules, NumberedRows> payable() {
        return payable;
    }

    /** Adds what is paid at each end of this year, by these benefits and by those that start in it. */
    void addOutgo(double[] atStart, double[] atEnd) {
        payable.forEach((rules, rows) -> addOutgo(rules, rows.at(year), rows.at(year + 1), atStart, atEnd));
        for (PaidBenefits benefits : promises.startingIn(year)) {
            double[][] units = units(benefits);
            double[] now = new double[atStart.length], next = new double[atStart.length];
            Rows.addCombination(now, benefits.payableAfter(0), 0, units, 0);
            Rows.addCombination(next, benefits.payableAfter(1), 0, units, 0);
            addOutgo(benefits.rules(), now, next, atStart, atEnd);
        }
    }

    private void addOutgo(PaymentRules rules, double[] now, double[] next, double[] atStart, double[] atEnd) {
        double[] level = indices.level(rules.increases(), year);
        Rows.addProduct(atStart, 1 - rules.shareAtYearEnd(), level, now);
        Rows.addProduct(atEnd, rules.shareAtYearEnd(), level, next);
    }

    /** {@code W(p) R(r) / (R(f) P(r))} for each pay year {@code p} and salary year {@code f} of benefits that start in this year, {@code r}. */
    private double[][] units(PaidBenefits benefits) {
        Increases revaluation = benefits.rules().revaluation();
        double[] revalued = Rows.divided(
                indices.level(revaluation, year), indices.level(benefits.rules().increases(), year));
        return benefits.links().stream()
                .map(link -> Rows.ratio(
                        revalued, indices.wages(link.payYear()), indices.level(revaluation, link.salaryYear())))
                .toArray(double[][]::new);
    }
}
