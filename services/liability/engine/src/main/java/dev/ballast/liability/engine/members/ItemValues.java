package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.rates.Sensitivities;

/** The valuation items of one year, in each of some scenarios. */
interface ItemValues {

    double[] of(ValuationItem item);

    /** Adds the sensitivities of an item, times a weight in each scenario. */
    void addSensitivities(ValuationItem item, double[] weights, Sensitivities total);
}
