package dev.ballast.domain.economy;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.List;

/**
 * A whole curve at every date of every scenario:
 * {@code ln P = intercept(year, term) + sum(loading(k, term) * factor(k))} for the price {@code P} of 1 due after a
 * term in years.
 */
public interface AffineCurve {
    List<Series> factors();

    double intercept(int year, double term);

    double loading(int factor, double term);

    /** Today's, which is the same in every scenario. */
    double openingLogPrice(double term);

    /** The log price in each scenario, in some year, of 1 due a term later. */
    default double[] logPrices(Paths paths, int year, double term) {
        double[] prices = new double[paths.get(factors().get(0))[year].length];
        Arrays.fill(prices, intercept(year, term));
        for (int factor = 0; factor < factors().size(); factor++) {
            double loading = loading(factor, term);
            double[] values = paths.get(factors().get(factor))[year];
            for (int i = 0; i < prices.length; i++) {
                prices[i] += loading * values[i];
            }
        }
        return prices;
    }

    /**
     * What a zero-coupon bond grows by in a year: {@code P(year + 1, term - 1) / P(year, term)}. Its term is at least
     * 1.
     */
    default double[] growth(Paths paths, int year, double term) {
        double[] bought = logPrices(paths, year, term), growth = logPrices(paths, year + 1, term - 1);
        Arrays.setAll(growth, i -> Math.exp(growth[i] - bought[i]));
        return growth;
    }
}
