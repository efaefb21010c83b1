package dev.ballast.liability.engine;

import java.util.ArrayList;
import java.util.List;

/** Running totals in each scenario, by whole years. It grows to fit what is asked for. */
public final class RowsByTime {

    private final int scenarios;
    private final List<double[]> rows = new ArrayList<>();

    public RowsByTime(int scenarios) {
        this.scenarios = scenarios;
    }

    public double[] at(int time) {
        while (rows.size() <= time) {
            rows.add(new double[scenarios]);
        }
        return rows.get(time);
    }

    /** The first time from which nothing has been asked for. */
    public int end() {
        return rows.size();
    }
}
