package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.DiscountRatios;
import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/** In each scenario, all future payments of the benefits that have started and share one kind of increase. */
final class InPaymentCashFlows {
    private final int scenarios;

    /** By year, in units of the index of increases, so that an increase costs nothing to apply. */
    private final List<double[]> opening = new ArrayList<>(), closing = new ArrayList<>();

    InPaymentCashFlows(int scenarios) {
        this.scenarios = scenarios;
    }

    void add(int start, AmountsByTime atOpening, AmountsByTime atClosing, double[] units) {
        for (int year = start; year < atOpening.end(); year++) {
            Rows.addMultiple(opening(year), atOpening.at(year), units);
            Rows.addMultiple(closing(year), atClosing.at(year), units);
        }
    }

    double[] opening(int year) {
        return row(opening, year);
    }

    double[] closing(int year) {
        return row(closing, year);
    }

    /** The value in some year, for each unit of the index then. */
    double[] value(int from, Increases increases, FinancialAssumptions financial, DiscountRatios ratios) {
        double[] index = financial.index(increases), linkedYears = financial.linkedYears(increases);
        double[] value = new double[scenarios];
        for (int year = from; year < opening.size(); year++) {
            double size = index[year] / index[from] / financial.discountAfter(from),
                    linked = linkedYears[year] - linkedYears[from];
            int term = year - from;
            ratios.add(value, term, size * financial.discountAfter(year), term == 0 ? 0 : linked / term, opening(year));
            ratios.add(value, term + 1, size * financial.discountAfter(year + 1), linked / (term + 1), closing(year));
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
