package dev.ballast.liability.engine.rates;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.liability.engine.Rows;
import java.util.function.IntFunction;

/**
 * In the market economy, each forward rate of a basis keeps the margin over the market's that it had when the basis was set.
 * That is just what a basis of "the nominal curve plus a spread" gives when it is set again.
 */
final class ScenarioMarketRates extends MovedRates {

    private final BaseMarket base;

    private final IntFunction<double[]> nominal, corporate, inflation;

    /** The scenarios' year is the basis's, unless they start later than it does. */
    ScenarioMarketRates(
            ForwardRates nominalRates,
            ForwardRates realRates,
            Paths economy,
            int scenarioYear,
            BaseMarket base,
            int basisYear) {
        super(basisYear);
        this.base = base;
        nominal = remembered(term -> exponentials(nominalRates.at(economy, scenarioYear, term)));
        inflation = remembered(
                term -> Rows.divided(nominal.apply(term), exponentials(realRates.at(economy, scenarioYear, term))));
        double[] credit = exponentials(economy.get(Market.CREDIT_SPREAD)[scenarioYear].clone());
        corporate = remembered(term -> Rows.product(nominal.apply(term), credit));
    }

    @Override
    Growth interest(Curve basis, int term) {
        return Growth.atMargin(
                basis.forward(year + term),
                base.interest(basis, year + term),
                (basis.corporate() ? corporate : nominal).apply(term));
    }

    @Override
    Growth inflation(Curve assumed, int term) {
        return Growth.atMargin(assumed.forward(year + term), base.inflation(year + term), inflation.apply(term));
    }

    /** In place. */
    private static double[] exponentials(double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.exp(row[i]);
        }
        return row;
    }
}
