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

/** A basis's financial assumptions, compounded from the valuation date. */
final class FinancialAssumptions {
    /** Room for the longest life of the spouse of the last entrant. */
    static final int MAX_YEARS = Limits.YEARS + Watching.YEARS + 2 * LifeTable.OLDEST;

    private final Financial definition;
    private final double[] wages, discountBefore, discountAfter;
    private final Map<Increases, double[]> indices = new ConcurrentHashMap<>(), linkedYears = new ConcurrentHashMap<>();

    FinancialAssumptions(Financial definition) {
        this.definition = definition;
        wages = compound(year -> 1 + definition.salaryGrowth().forward(year));
        discountBefore = compound(year -> 1 / (1 + definition.beforeRetirement().forward(year)));
        discountAfter = compound(year -> 1 / (1 + definition.afterRetirement().forward(year)));
    }

    /** The past is taken to have been like the first year. */
    double wages(int year) {
        return year >= 0 ? wages[year] : Math.pow(wages[1], year);
    }

    double discountBefore(int year) {
        return discountBefore[year];
    }

    double discountAfter(int year) {
        return discountAfter[year];
    }

    /** A floor and a cap act on the assumed rate itself, and have no value as options. */
    double[] index(Increases increases) {
        return indices.computeIfAbsent(increases, unused -> {
            Curve assumed = definition.assumed(increases.index());
            return compound(year -> increases.growth(1 + assumed.forward(year)));
        });
    }

    /** By time: in how many of the years until then the increases answer to inflation. */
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

    /** The amount of a promise that counts in a year's account, restated as if it had been fixed in year 0. */
    double amount(Promise promise, ValuationItem item, int year) {
        return amount(promise, item, year, fixed -> 1);
    }

    /** The same, with each slice weighted by something about the year in which it is fixed. */
    double amount(Promise promise, ValuationItem item, int year, IntToDoubleFunction weight) {
        double[] revaluation = index(promise.revaluation());
        double[] total = {0};
        if (promise.joined() <= year) {
            promise.forEachSlice((slice, amount) -> {
                int fixed = slice.fixed();
                if (fixed >= year) {
                    total[0] += amount
                            * item.share(slice, year)
                            * weight.applyAsDouble(fixed)
                            * wages[fixed]
                            / revaluation[fixed];
                }
            });
        }
        return total[0];
    }

    /** For each 1 of a promise fixed in year 0: its size, if it is paid in a year. */
    IntToDoubleFunction size(Promise promise) {
        double[] increases = index(promise.increases());
        int start = promise.payments().start();
        double revalued = index(promise.revaluation())[start] / increases[start];
        return year -> revalued * increases[year];
    }

    /** To year 0, at one rate until the promise starts and at the other from then. */
    double discount(Promise promise, int time) {
        int start = promise.payments().start();
        return discountBefore[start] * discountAfter[time] / discountAfter[start];
    }

    /** For each 1 of a promise fixed in year 0: the value in year 0 of what is paid at each time. */
    double[] valuesByTime(Promise promise) {
        return valuesByTime(promise, size(promise));
    }

    /** The same, times the years from now in which each payment answers to inflation. */
    double[] valuesTimesLinkedYears(Promise promise) {
        int start = promise.payments().start();
        double[] inPayment = linkedYears(promise.increases());
        double untilStart = linkedYears(promise.revaluation())[start] - inPayment[start];
        IntToDoubleFunction size = size(promise);
        return valuesByTime(promise, year -> size.applyAsDouble(year) * (untilStart + inPayment[year]));
    }

    private double[] valuesByTime(Promise promise, IntToDoubleFunction size) {
        PaymentPattern payments = promise.payments();
        double[] values = new double[payments.end() + 1];
        for (int year = payments.start(); year < payments.end(); year++) {
            values[year] += size.applyAsDouble(year) * payments.opening(year) * discount(promise, year);
            values[year + 1] += size.applyAsDouble(year) * payments.closing(year) * discount(promise, year + 1);
        }
        return values;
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
