package dev.ballast.liability.engine.rates;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.Rows;
import java.util.function.IntFunction;

/**
 * In the market economy, each forward rate of a basis keeps the margin over the market's that it had when the basis was set.
 * That is just what a basis of "the nominal curve plus a spread" gives when it is set again.
 */
final class ScenarioMarketRates extends MovedRates {

    private final BaseMarket base;
    private final int basisYear;
    private final IntFunction<double[]> nominal, corporate, inflation;

    /** The scenarios' year is the basis's, unless they start later than it does. */
    ScenarioMarketRates(
            ForwardRates nominalRates,
            ForwardRates realRates,
            Paths economy,
            int year,
            BaseMarket base,
            int basisYear) {
        this.base = base;
        this.basisYear = basisYear;
        nominal = remembered(term -> exponentials(nominalRates.at(economy, year, term)));
        inflation =
                remembered(term -> Rows.divided(nominal.apply(term), exponentials(realRates.at(economy, year, term))));
        double[] credit = exponentials(economy.get(Market.CREDIT_SPREAD)[year].clone());
        corporate = remembered(term -> Rows.product(nominal.apply(term), credit));
    }

    @Override
    Growth interest(Curve basis, int term) {
        return Growth.atMargin(
                basis.forward(basisYear + term),
                base.interest(basis, basisYear + term),
                (basis.corporate() ? corporate : nominal).apply(term));
    }

    @Override
    Growth indexGrowth(Increases.Index index, Curve assumed, int term) {
        return Growth.atMargin(
                assumed.forward(basisYear + term), base.inflation(basisYear + term), inflation.apply(term));
    }

    /** In place. */
    private static double[] exponentials(double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.exp(row[i]);
        }
        return row;
    }
}
