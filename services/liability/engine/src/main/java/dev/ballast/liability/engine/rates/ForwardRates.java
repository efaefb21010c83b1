package dev.ballast.liability.engine.rates;

import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.liability.engine.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The one-year forward rates of an affine curve, continuously compounded. Safe to share between threads. */
final class ForwardRates {

    /** The rate at this term holds beyond it. */
    static final int LONGEST = 200;

    private final AffineCurve curve;
    private final Map<Integer, double[]> interceptsByYear = new ConcurrentHashMap<>();
    private final double[][] loadings;

    ForwardRates(AffineCurve curve) {
        this.curve = curve;
        loadings = new double[curve.factors().size()][];
        Arrays.setAll(loadings, factor -> forwards(term -> curve.loading(factor, term)));
    }

    /** {@code ln P(n) - ln P(n + 1)} at each term {@code n}, for log prices {@code ln P}. */
    static double[] forwards(IntToDoubleFunction logPrice) {
        double[] logPrices =
                IntStream.rangeClosed(0, LONGEST + 1).mapToDouble(logPrice).toArray();
        return IntStream.rangeClosed(0, LONGEST)
                .mapToDouble(term -> logPrices[term] - logPrices[term + 1])
                .toArray();
    }

    /** In each scenario, as seen in some year, for the year that starts a term later. */
    double[] at(Paths economy, int year, int term) {
        int held = Math.min(term, LONGEST);
        double intercept =
                interceptsByYear.computeIfAbsent(year, unused -> forwards(n -> curve.intercept(year, n)))[held];
        List<Series> factors = curve.factors();
        double[] rates = Rows.filled(intercept, economy.get(factors.get(0))[year].length);
        for (int factor = 0; factor < loadings.length; factor++) {
            Rows.addMultiple(rates, loadings[factor][held], economy.get(factors.get(factor))[year]);
        }
        return rates;
    }

    double opening(int term) {
        return curve.openingLogPrice(term) - curve.openingLogPrice(term + 1);
    }
}
