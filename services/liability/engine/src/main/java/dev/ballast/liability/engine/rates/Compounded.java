package dev.ballast.liability.engine.rates;

import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/** In each scenario, a factor that is 1 at a valuation and compounds year by year. Each term is worked out when it is first wanted. */
public abstract class Compounded {

    private final List<double[]> levels = new ArrayList<>();

    Compounded(int scenarios) {
        levels.add(Rows.filled(1, scenarios));
    }

    public final double[] at(int term) {
        while (levels.size() <= term) {
            int last = levels.size() - 1;
            levels.add(aYearOn(last, levels.get(last)));
        }
        return levels.get(term);
    }

    abstract double[] aYearOn(int term, double[] level);

    /**
     * Adds some amounts, each times the share of a move in the market's forward rate that reaches this factor in the year from a
     * term. Both are measured in logs.
     */
    abstract void addShareThatMoves(double[] total, int term, double[] amounts);
}
