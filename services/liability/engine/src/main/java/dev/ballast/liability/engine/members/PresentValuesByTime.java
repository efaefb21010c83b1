package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.DiscountRatios;

/**
 * Present values in year 0 by time of payment. Beside each is that value times its linked years: the years until
 * payment in which the benefit moves with inflation.
 */
final class PresentValuesByTime {
    private final AmountsByTime values = new AmountsByTime(), linkedYears = new AmountsByTime();

    /**
     * Adds {@code amount} times the unit values. Their linked years are their own, plus
     * {@code amountTimesExtraYears / amount}.
     */
    void add(double amount, double amountTimesExtraYears, double[] unitValues, double[] valuesTimesLinkedYears) {
        values.add(amount, unitValues);
        linkedYears.add(amount, valuesTimesLinkedYears);
        linkedYears.add(amountTimesExtraYears, unitValues);
    }

    void add(PresentValuesByTime other) {
        values.add(other.values);
        linkedYears.add(other.linkedYears);
    }

    boolean endsBy(int year) {
        return values.end() <= year;
    }

    /**
     * In each scenario, the sum over {@code t >= from} of {@code V(t) ((1 - s) fixed(n) + s linked(n))}, at the term
     * {@code n = t - from}. The linked share is {@code s = (linked years - linkedYearsGone) / n}. The sum is still
     * discounted to year 0.
     */
    double[] repriced(int from, double linkedYearsGone, DiscountRatios ratios, int scenarios) {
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
