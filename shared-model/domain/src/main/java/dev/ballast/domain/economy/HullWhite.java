package dev.ballast.domain.economy;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A rate that wanders about its expected path: {@code dx = -reversion x dt + volatility dW}, without premia.
 *
 * @param priceOfRisk the extra return that a bond earns for each unit of its volatility
 */
public record HullWhite(double reversion, double volatility, double priceOfRisk) {
    /** B(t): how far a bond's log price falls for each unit of x. */
    public double sensitivity(double term) {
        return decayed(reversion, term);
    }

    /** V(t): the variance of the integral of x. */
    public double integralVariance(double term) {
        return Math.pow(volatility / reversion, 2) * (term - 2 * sensitivity(term) + decayed(2 * reversion, term));
    }

    /** Of x itself, after some time. */
    public double deviation(double time) {
        return volatility * Math.sqrt(decayed(2 * reversion, time));
    }

    /** The curve that starts from today's log prices: Brigo and Mercurio's form of the model, with x as its factor. */
    AffineCurve fittedTo(DoubleUnaryOperator today, Series factor) {
        return new AffineCurve() {
            @Override
            public List<Series> factors() {
                return List.of(factor);
            }

            @Override
            public double intercept(int year, double term) {
                double convexity = integralVariance(term) - integralVariance(year + term) + integralVariance(year);
                return today.applyAsDouble(year + term) - today.applyAsDouble(year) + convexity / 2;
            }

            @Override
            public double loading(int unused, double term) {
                return -sensitivity(term);
            }

            @Override
            public double openingLogPrice(double term) {
                return today.applyAsDouble(term);
            }
        };
    }

    private static double decayed(double rate, double time) {
        return -Math.expm1(-rate * time) / rate;
    }
}
