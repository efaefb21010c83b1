package dev.ballast.liability.engine;

import java.util.ArrayList;
import java.util.List;

/** Running totals in each scenario, numbered from 0: by year, for instance. It grows to fit what is asked for. */
public final class NumberedRows {

    private final int scenarios;
    private final List<double[]> rows = new ArrayList<>();

    public NumberedRows(int scenarios) {
        this.scenarios = scenarios;
    }

    public double[] at(int number) {
        while (rows.size() <= number) {
            rows.add(new double[scenarios]);
        }
        return rows.get(number);
    }

    /** The first number from which nothing has been asked for. */
    public int end() {
        return rows.size();
    }
}
