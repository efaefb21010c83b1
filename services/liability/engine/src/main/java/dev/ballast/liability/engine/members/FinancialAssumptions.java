package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.watch.Watching;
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
    private final Map<Increases, double[]> indices = new ConcurrentHashMap<>(), linkedYears = new ConcurrentHashMap<>();

    FinancialAssumptions(Financial definition) {
        this.definition = definition;
        salaryIndex = compound(year -> 1 + definition.salaryGrowth().forward(year));
        preRetirementDiscount =
                compound(year -> 1 / (1 + definition.beforeRetirement().forward(year)));
        postRetirementDiscount =
                compound(year -> 1 / (1 + definition.afterRetirement().forward(year)));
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

    /** {@code I(t + 1) = I(t) (1 + max(floor, min(cap, assumed rate)))}. A floor and a cap have no value as options. */
    double[] index(Increases increases) {
        return indices.computeIfAbsent(increases, unused -> {
            Curve assumed = definition.assumed(increases.index());
            return compound(year -> increases.growth(1 + assumed.forward(year)));
        });
    }

    /**
     * By time, the linked years so far: those in which the assumed index rate is strictly between the floor and the
     * cap.
     */
    double[] linkedYears(Increases increases) {
        return linkedYears.computeIfAbsent(increases, unused -> {
            Curve assumed = definition.assumed(increases.index());
            double[] years = new double[MAX_YEARS + 1];
            for (int year = 0; year < MAX_YEARS; year++) {
                years[year + 1] = years[year] + (increases.answersAt(assumed.forward(year)) ? 1 : 0);
            }
            return years;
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
