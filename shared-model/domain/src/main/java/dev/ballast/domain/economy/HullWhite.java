package dev.ballast.domain.economy;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Hull and White's short rate, as its distance {@code x} from its expected path: {@code dx = -a x dt + sigma dW}
 * without premia, for the reversion {@code a} and the volatility {@code sigma}. Time is in years, and rates are
 * continuously compounded decimals.
 *
 * @param priceOfRisk the extra return that a bond earns for each unit of its volatility
 */
public record HullWhite(double reversion, double volatility, double priceOfRisk) {
    /** The most that a study takes. */
    public static final double MOST_VOLATILITY = 0.1;

    /** {@code B(t) = (1 - exp(-a t)) / a}, in years: how far a bond's log price falls for each unit of {@code x}. */
    public double sensitivity(double term) {
        return decayed(reversion, term);
    }

    /**
     * The variance of the integral of {@code x}: {@code V(t) = (sigma / a)^2 (t - 2 B(t) + (1 - exp(-2 a t)) / (2 a))}.
     */
    public double integralVariance(double term) {
        return Math.pow(volatility / reversion, 2) * (term - 2 * sensitivity(term) + decayed(2 * reversion, term));
    }

    /** The standard deviation of {@code x} after a time: {@code sigma sqrt((1 - exp(-2 a t)) / (2 a))}. */
    public double deviation(double time) {
        return volatility * Math.sqrt(decayed(2 * reversion, time));
    }

    /**
     * {@code C(t) = ln E exp(-integral of x)} over a term, from {@code x = 0}. It is {@code V(t) / 2} where shocks are normal. With
     * heavy tails, years are independent, and the one that starts {@code n} years before the end adds a variance of
     * {@code V(n) - V(n - 1)} if it is ordinary, so {@code C} is a sum over them.
     */
    public double convexity(double term, HeavyTails tails) {
        if (!tails.exist()) {
            return integralVariance(term) / 2;
        }
        double sum = 0, later = integralVariance(term);
        for (int year = 1; year < term + 1; year++) {
            double earlier = integralVariance(Math.max(0, term - year));
            sum += tails.logMeanExp(later - earlier);
            later = earlier;
        }
        return sum;
    }

    /**
     * The curve that starts from today's log prices, in Brigo and Mercurio's form:
     * {@code ln P(t, t + n) = ln P(0, t + n) - ln P(0, t) + C(n) - C(t + n) + C(t) - B(n) x(t)}.
     */
    AffineCurve fittedTo(DoubleUnaryOperator today, Series factor, HeavyTails tails) {
        return new AffineCurve() {
            @Override
            public List<Series> factors() {
                return List.of(factor);
            }

            @Override
            public double intercept(int year, double term) {
                double convexity = convexity(term, tails) - convexity(year + term, tails) + convexity(year, tails);
                return today.applyAsDouble(year + term) - today.applyAsDouble(year) + convexity;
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
