package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * In each scenario, what a rule of increases is expected to make of 1 by each anniversary after a valuation. Each year's
 * expected inflation goes through the rule's own floor and cap.
 */
public final class ExpectedIndex {

    private final MovedRates rates;
    private final IncreaseModel model;
    private final Increases rule;
    private final Curve assumed;
    private final List<double[]> levels = new ArrayList<>();
    private final List<ExpectedIncrease> increases = new ArrayList<>();

    /** Takes the curve that the basis assumes for the rule's index. */
    public ExpectedIndex(MovedRates rates, IncreaseModel model, Increases rule, Curve assumed, int scenarios) {
        this.rates = rates;
        this.model = model;
        this.rule = rule;
        this.assumed = assumed;
        levels.add(Rows.filled(1, scenarios));
    }

    public double[] at(int term) {
        while (levels.size() <= term) {
            int last = levels.size() - 1;
            levels.add(rule.isFixed() ? Rows.scaled(levels.get(last), rule.growth(1)) : increased(last));
        }
        return levels.get(term);
    }

    boolean isFixed() {
        return rule.isFixed();
    }

    /**
     * Adds some amounts, each times {@code d ln(increase) / d ln(market's inflation)} in the year from a term: the share of them
     * that moves with that year's inflation.
     */
    void addLinkedShare(double[] total, int term, double[] amounts) {
        double[] before = at(term), after = at(term + 1);
        Growth index = rates.indexGrowth(rule.index(), assumed, term);
        ExpectedIncrease increase = increases.get(term);
        double[] market = index.market(), slopes = new double[total.length];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = increase.slope(index.in(i));
        }
        double multiple = index.multiple();
        for (int i = 0; i < total.length; i++) {
            total[i] += amounts[i] * slopes[i] * multiple * market[i] * before[i] / after[i];
        }
    }

    private double[] increased(int term) {
        ExpectedIncrease increase = term == 0 && rates.shareGone() > 0
                ? model.ofYearUnderWay(rule, 1 - rates.shareGone())
                : model.of(rule, term);
        increases.add(increase);
        Growth index = rates.indexGrowth(rule.index(), assumed, term);
        double[] level = levels.get(term), next = new double[level.length];
        // A loop for each kind, so that the first can be vectorised.
        if (increase instanceof ExpectedIncrease.Certain certain) {
            for (int i = 0; i < next.length; i++) {
                next[i] = level[i] * certain.growth(index.in(i));
            }
        } else {
            for (int i = 0; i < next.length; i++) {
                next[i] = level[i] * increase.growth(index.in(i));
            }
        }
        return next;
    }
}
