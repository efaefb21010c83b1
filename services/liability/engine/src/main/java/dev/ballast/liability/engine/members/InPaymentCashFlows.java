package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.DiscountRatios;
import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/** In each scenario, the expected future payments of the benefits that have started and share one rule of increases. */
final class InPaymentCashFlows {
    private final int scenarios;

    /**
     * By year, then by scenario. Each is money divided by the index of increases, so an increase changes nothing here.
     */
    private final List<double[]> paidAtStart = new ArrayList<>(), paidAtEnd = new ArrayList<>();

    InPaymentCashFlows(int scenarios) {
        this.scenarios = scenarios;
    }

    void add(int start, AmountsByTime atStart, AmountsByTime atEnd, double[] units) {
        for (int year = start; year < atStart.end(); year++) {
            Rows.addMultiple(atStartOf(year), atStart.at(year), units);
            Rows.addMultiple(atEndOf(year), atEnd.at(year), units);
        }
    }

    double[] atStartOf(int year) {
        return row(paidAtStart, year);
    }

    double[] atEndOf(int year) {
        return row(paidAtEnd, year);
    }

    /**
     * The value in year {@code y}, for each 1 of the index then: the sum of
     * {@code units * P(t) / P(y) * u(time) / u(y)} times the scenario's discount ratio, for payments in year {@code t}
     * at time {@code t} or {@code t + 1}. The increases {@code P} and the post-retirement discount factor {@code u} are
     * the basis's. A payment's linked share is its linked years from {@code y} over its term.
     */
    double[] value(int from, Increases increases, FinancialAssumptions financial, DiscountRatios ratios) {
        double[] index = financial.index(increases), linkedYears = financial.linkedYears(increases);
        double[] value = new double[scenarios];
        for (int year = from; year < paidAtStart.size(); year++) {
            double factor = index[year] / index[from] / financial.postRetirementDiscount(from),
                    linked = linkedYears[year] - linkedYears[from];
            int term = year - from;
            ratios.add(
                    value,
                    term,
                    factor * financial.postRetirementDiscount(year),
                    term == 0 ? 0 : linked / term,
                    atStartOf(year));
            ratios.add(
                    value,
                    term + 1,
                    factor * financial.postRetirementDiscount(year + 1),
                    linked / (term + 1),
                    atEndOf(year));
        }
        return value;
    }

    private double[] row(List<double[]> rows, int year) {
        while (rows.size() <= year) {
            rows.add(new double[scenarios]);
        }
        return rows.get(year);
    }
}
