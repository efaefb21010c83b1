package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * What a rule of increases is expected to make of 1 by each anniversary after a valuation. Each year's expected inflation goes
 * through the rule's own floor and cap.
 */
public final class ExpectedIndex extends Compounded {

    private final MovedRates rates;
    private final IncreaseModel model;
    private final Increases rule;
    private final Curve assumed;
    private final boolean followsPrices;
    private final double[] slopes;
    private final List<ExpectedIncrease> increases = new ArrayList<>();

    /** Takes the curve that the basis assumes for the rule's index, and whether that moves with expected inflation. */
    public ExpectedIndex(
            MovedRates rates,
            IncreaseModel model,
            Increases rule,
            Curve assumed,
            boolean followsPrices,
            int scenarios) {
        super(scenarios);
        this.rates = rates;
        this.model = model;
        this.rule = rule;
        this.assumed = assumed;
        slopes = new double[scenarios];
        this.followsPrices = followsPrices;
    }

    boolean followsInflation() {
        return followsPrices && !rule.neverVaries();
    }

    @Override
    double[] aYearOn(int term, double[] level) {
        if (rule.neverVaries()) {
            return rule.growth(1) == 1 ? level : Rows.scaled(level, rule.growth(1));
        }
        ExpectedIncrease increase = model.of(rule, term, rates.shareGone());
        increases.add(increase);
        Growth index = indexGrowth(term);
        double[] next = new double[level.length];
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

    @Override
    void addShareThatMoves(double[] total, int term, double[] amounts) {
        double[] before = at(term), after = at(term + 1);
        Growth index = indexGrowth(term);
        ExpectedIncrease increase = increases.get(term);
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = increase.slope(index.in(i));
        }
        for (int i = 0; i < total.length; i++) {
            total[i] += amounts[i] * slopes[i] * index.ofMarket(i) * before[i] / after[i];
        }
    }

    private Growth indexGrowth(int term) {
        Growth moved = rates.inflation(assumed, term);
        return rates.withGrowthSoFar(
                rule.index(),
                followsPrices ? moved : new Growth(1 + assumed.forward(rates.year + term), 0, moved.market()),
                term);
    }
}
