package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import java.util.Arrays;

/** A running total of amounts, indexed by whole years from the valuation date. It grows to fit what is added. */
final class AmountsByTime {
    private double[] amounts = {};

    void add(double weight, double[] more) {
        if (weight != 0) {
            amounts = more.length > amounts.length ? Arrays.copyOf(amounts, more.length) : amounts;
            Rows.addMultiple(amounts, weight, more);
        }
    }

    void add(AmountsByTime other) {
        add(1, other.amounts);
    }

    int end() {
        return amounts.length;
    }

    double at(int time) {
        return time < amounts.length ? amounts[time] : 0;
    }
}
