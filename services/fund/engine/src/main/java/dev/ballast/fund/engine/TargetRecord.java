package dev.ballast.fund.engine;

import java.util.Arrays;

/** Whether, and after how many years, the fund in each scenario of a tile has reached its target. */
final class TargetRecord {
    private final double target;
    private final double[] reached, years;

    TargetRecord(int scenarios, double target) {
        this.target = target;
        reached = new double[scenarios];
        years = new double[scenarios];
    }

    void observe(int year, double[] assets, double[] liability, double negligible) {
        if (year == 0) {
            Arrays.fill(reached, 0);
        }
        for (int i = 0; i < reached.length; i++) {
            if (reached[i] == 0) {
                years[i] = year;
                reached[i] = assets[i] >= target * liability[i] - negligible ? 1 : 0;
            }
        }
    }

    double[] reached() {
        return reached;
    }

    double[] years() {
        return years;
    }
}
