package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The yearly forward rates that a valuation uses in each of some scenarios: a basis's curves, rolled forward and moved with
 * the market. A term counts whole years from the last anniversary of the valuation date.
 */
public abstract class MovedRates {

    /** Whole years from the basis's valuation date to the last anniversary. */
    final int year;

    MovedRates(int year) {
        this.year = year;
    }

    /** The share of the first year that has already gone. */
    public double shareGone() {
        return 0;
    }

    /** The same rates for someone whose years start on the day of the valuation. */
    public MovedRates inWholeYears() {
        return this;
    }

    /** What 1 grows to at a curve's interest, in what is left of the year from a term. */
    abstract Growth interest(Curve basis, int term);

    /** What an index is expected to grow by in a year from a term, given the curve that the basis assumes for it. */
    abstract Growth inflation(Curve assumed, int term);

    /** The whole of that year's growth, with any that the index has had already. */
    Growth withGrowthSoFar(Increases.Index index, Growth expected, int term) {
        return expected;
    }

    /** Works each row out when it is first wanted. */
    static IntFunction<double[]> remembered(IntFunction<double[]> rowOfTerm) {
        List<double[]> rows = new ArrayList<>();
        return term -> {
            while (rows.size() <= term) {
                rows.add(rowOfTerm.apply(rows.size()));
            }
            return rows.get(term);
        };
    }
}
