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
        nominal = remembered(term -> toGrowthFactors(nominalRates.at(economy, scenarioYear, term)));
        inflation = remembered(term -> {
            double[] row = toGrowthFactors(realRates.at(economy, scenarioYear, term)), ofMoney = nominal.apply(term);
            for (int i = 0; i < row.length; i++) {
                row[i] = ofMoney[i] / row[i];
            }
            return row;
        });
        double[] credit = toGrowthFactors(economy.get(Market.CREDIT_SPREAD)[scenarioYear].clone());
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

    /**
     * Turns continuous rates into their exponentials, in place. {@code Math.exp} would be a third of a valuation, and plain
     * arithmetic can be vectorised. So this takes the series for {@code e = exp(rate / 8) - 1}, and squares {@code 1 + e} three
     * times. It is exact to rounding for rates within 50%, and to 12 figures within 100%.
     */
    static double[] toGrowthFactors(double[] rates) {
        for (int i = 0; i < rates.length; i++) {
            double x = rates[i] * 0.125;
            rates[i] = x
                    + x
                            * x
                            * (1.0 / 2
                                    + x
                                            * (1.0 / 6
                                                    + x
                                                            * (1.0 / 24
                                                                    + x
                                                                            * (1.0 / 120
                                                                                    + x
                                                                                            * (1.0 / 720
                                                                                                    + x
                                                                                                            * (1.0
                                                                                                                            / 5040
                                                                                                                    + x
                                                                                                                            * (1.0
                                                                                                                                    / 40320)))))));
        }
        for (int i = 0; i < rates.length; i++) {
            double twice = rates[i] * (2 + rates[i]), fourTimes = twice * (2 + twice);
            rates[i] = 1 + fourTimes * (2 + fourTimes);
        }
        return rates;
    }
}
