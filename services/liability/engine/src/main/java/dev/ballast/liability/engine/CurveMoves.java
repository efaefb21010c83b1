package dev.ballast.liability.engine;

import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** How discounting has moved, in each year of each scenario, from what a scheme's basis expected. */
public interface CurveMoves {
    DiscountRatios in(int year);

    /**
     * In year {@code t}, {@code ratio(n) = ((1 + y(0)) / (1 + y(t)))^n} for the long yield {@code y}. Expected
     * inflation stays as it was.
     */
    static CurveMoves byLongYield(Paths economy) {
        double[][] yields = economy.get(Series.LONG_YIELD);
        return year -> {
            double[] yearly = new double[yields[0].length];
            Arrays.setAll(yearly, i -> (1 + yields[0][i]) / (1 + yields[year][i]));
            return DiscountRatios.compounding(yearly);
        };
    }

    /**
     * In year {@code t}, {@code ratio(n) = P(t, t + n) P(0, t) / P(0, t + n)}: the bond's price over its opening
     * forward price.
     */
    static CurveMoves byNominalCurve(AffineCurve curve, Paths economy) {
        return year -> DiscountRatios.ofNominal(term -> moved(
                curve.logPrices(economy, year, term),
                curve.openingLogPrice(year + term) - curve.openingLogPrice(year)));
    }

    /**
     * The same for the nominal and real curves, against the forward prices of a base market some whole years before the
     * scenarios start. A basis that follows credit also gets {@code exp(-n (spread - base spread))}.
     */
    static CurveMoves byMarket(Market market, Paths economy, MarketState base, int elapsed, boolean followsCredit) {
        AffineCurve nominal = market.nominalCurve().orElseThrow(), real = market.realCurve();
        return year -> {
            double[] spreads = economy.get(Market.CREDIT_SPREAD)[year];
            BiFunction<AffineCurve, DoubleUnaryOperator, IntFunction<double[]>> against =
                    (curve, baseLogPrice) -> term -> {
                        double[] logPrices = curve.logPrices(economy, year, term);
                        double creditTerm = followsCredit ? term : 0;
                        Rows.addMultiple(logPrices, -creditTerm, spreads);
                        return moved(
                                logPrices,
                                baseLogPrice.applyAsDouble(elapsed + year + term)
                                        - baseLogPrice.applyAsDouble(elapsed + year)
                                        - creditTerm * base.credit());
                    };
            return DiscountRatios.of(
                    against.apply(nominal, base.nominal()::logPrice), against.apply(real, base::realLogPrice));
        };
    }

    private static double[] moved(double[] logPrices, double expected) {
        for (int i = 0; i < logPrices.length; i++) {
            logPrices[i] = Math.exp(logPrices[i] - expected);
        }
        return logPrices;
    }
}
