package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import java.util.Arrays;

/** Amounts by time from the valuation date, as far as the last that has been added. */
final class Schedule {
    private double[] amounts = {};

    void add(double weight, double[] more) {
        if (weight != 0) {
            amounts = more.length > amounts.length ? Arrays.copyOf(amounts, more.length) : amounts;
            Rows.addMultiple(amounts, weight, more);
        }
    }

    void add(Schedule other) {
        add(1, other.amounts);
    }

    int end() {
        return amounts.length;
    }

    double at(int time) {
        return amounts[time];
    }

    /** In each scenario, the sum from a time on, each amount times the scenario's discount for every year beyond it. */
    double[] discounted(int from, double[] discount) {
        double[] total = new double[discount.length];
        for (int time = amounts.length - 1; time >= from; time--) {
            stepBack(total, discount, amounts[time]);
        }
        return total;
    }

    private static void stepBack(double[] total, double[] discount, double amount) {
        for (int i = 0; i < total.length; i++) {
            total[i] = total[i] * discount[i] + amount;
        }
    }
}
