package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import java.util.Arrays;

/** A running total of amounts, indexed by whole years. It grows to fit what is added. */
final class AmountsByTime {
    private double[] amounts = {};

    void add(double weight, double[] more) {
        if (weight != 0) {
            amounts = more.length > amounts.length ? Arrays.copyOf(amounts, more.length) : amounts;
            Rows.addMultiple(amounts, weight, more);
        }
    }

    /** The total is at least as long. */
    void addTo(double[] total, double weight) {
        Rows.addMultiple(total, weight, amounts);
    }
}
