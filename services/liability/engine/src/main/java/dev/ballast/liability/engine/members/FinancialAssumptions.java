package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.watch.Watching;
import dev.ballast.liability.engine.rates.IncreaseModel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;

/**
 * A basis's financial assumptions, compounded at its yearly forward rates into indices and discount factors. Each is by
 * whole years from the valuation date, and is 1 in year 0.
 */
final class FinancialAssumptions {
    /** Room for the longest life of the spouse of the last entrant. */
    static final int MAX_YEARS = Limits.YEARS + Watching.YEARS + 2 * LifeTable.OLDEST;

    private final Financial definition;
    private final double[] salaryIndex, preRetirementDiscount, postRetirementDiscount;
    private final Map<Increases, double[]> indices = new ConcurrentHashMap<>();
    private final IncreaseModel increaseModel;
    private final boolean oneDiscountCurve;

    FinancialAssumptions(Financial definition) {
        this.definition = definition;
        increaseModel = new IncreaseModel(definition.volatility());
        oneDiscountCurve = definition.beforeRetirement().equals(definition.afterRetirement());
        salaryIndex = compound(year -> 1 + definition.salaryGrowth().forward(year));
        preRetirementDiscount =
                compound(year -> 1 / (1 + definition.beforeRetirement().forward(year)));
        postRetirementDiscount =
                compound(year -> 1 / (1 + definition.afterRetirement().forward(year)));
    }

    Financial definition() {
        return definition;
    }

    IncreaseModel increaseModel() {
        return increaseModel;
    }

    boolean hasOneDiscountCurve() {
        return oneDiscountCurve;
    }

    /** General salary growth. Years before 0 are taken to have had the first year's growth. */
    double salaryIndex(int year) {
        return year >= 0 ? salaryIndex[year] : Math.pow(salaryIndex[1], year);
    }

    double preRetirementDiscount(int year) {
        return preRetirementDiscount[year];
    }

    double postRetirementDiscount(int year) {
        return postRetirementDiscount[year];
    }

    /** Each year's assumed rate goes through the rule's floor and cap, with whatever value they have as options. */
    double[] index(Increases increases) {
        return indices.computeIfAbsent(increases, unused -> {
            Curve assumed = definition.assumed(increases.index());
            return compound(year -> increaseModel.of(increases, year).growth(1 + assumed.forward(year)));
        });
    }

    private static double[] compound(IntToDoubleFunction growth) {
        double[] level = new double[MAX_YEARS + 1];
        level[0] = 1;
        for (int year = 0; year < MAX_YEARS; year++) {
            level[year + 1] = level[year] * growth.applyAsDouble(year);
        }
        return level;
    }
}
