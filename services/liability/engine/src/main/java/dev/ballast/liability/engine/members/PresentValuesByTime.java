package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.DiscountRatios;

/**
 * Values in year 0 by time of payment, each with the years until then in which it answers to inflation.
 *
 * <p>From a later valuation, the share of a value that counts as linked is the share of its remaining years that do.
 */
final class PresentValuesByTime {
    private final AmountsByTime values = new AmountsByTime(), linkedYears = new AmountsByTime();

    /** Takes some values, and the same times their linked years. Any further linked years apply to them all. */
    void add(double amount, double timesMoreYears, double[] more, double[] timesYears) {
        values.add(amount, more);
        linkedYears.add(amount, timesYears);
        linkedYears.add(timesMoreYears, more);
    }

    void add(PresentValuesByTime other) {
        values.add(other.values);
        linkedYears.add(other.linkedYears);
    }

    boolean endsBy(int year) {
        return values.end() <= year;
    }

    /** In each scenario, the sum from a year on, by which some linked years have gone. */
    double[] moved(int from, double linkedYearsGone, DiscountRatios ratios, int scenarios) {
        double[] total = new double[scenarios];
        for (int time = from; time < values.end(); time++) {
            double value = values.at(time);
            ratios.add(
                    total,
                    time - from,
                    value,
                    time == from ? 0 : (linkedYears.at(time) - linkedYearsGone * value) / (time - from));
        }
        return total;
    }
}
