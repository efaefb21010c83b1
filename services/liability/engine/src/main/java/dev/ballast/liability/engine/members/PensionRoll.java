package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/** In each scenario, all future payments of the benefits that have started and share one kind of increase. */
final class PensionRoll {
    private final int scenarios;

    /** By year, in units of the index of increases, so that an increase costs nothing to apply. */
    private final List<double[]> opening = new ArrayList<>(), closing = new ArrayList<>();

    PensionRoll(int scenarios) {
        this.scenarios = scenarios;
    }

    void add(int start, Schedule atOpening, Schedule atClosing, double[] units) {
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

    /** The value in some year, for each unit of the index then. Works back from the last payment. */
    double[] value(int from, double[] assumedIndex, Outlook outlook, double[] extraDiscount) {
        double[] value = new double[scenarios];
        for (int year = opening.size() - 1; year >= from; year--) {
            double discount = outlook.discountAfter(year + 1) / outlook.discountAfter(year);
            stepBack(
                    value,
                    assumedIndex[year + 1] / assumedIndex[year],
                    closing(year),
                    discount,
                    extraDiscount,
                    opening(year));
        }
        return value;
    }

    private static void stepBack(
            double[] value, double increase, double[] closing, double discount, double[] extra, double[] opening) {
        for (int i = 0; i < value.length; i++) {
            value[i] = (value[i] * increase + closing[i]) * discount * extra[i] + opening[i];
        }
    }

    private double[] row(List<double[]> rows, int year) {
        while (rows.size() <= year) {
            rows.add(new double[scenarios]);
        }
        return rows.get(year);
    }
}
