package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Curve;
import java.util.stream.IntStream;

/**
 * What pay is taken to have done between a valuation date and a later day, since nobody publishes it: what the basis expected.
 *
 * @param prices the inflation that the growth allows for
 * @param followsPrices whether it has also moved with any surprise in prices
 */
public record ExpectedPay(Curve growth, Curve prices, boolean followsPrices) {

    /** After some years, over which prices have grown from 1 to a level. */
    public double level(double years, double priceLevel) {
        return accumulated(growth, years) * (followsPrices ? priceLevel / accumulated(prices, years) : 1);
    }

    private static double accumulated(Curve rates, double years) {
        return IntStream.range(0, (int) Math.ceil(years))
                .mapToDouble(year -> Math.pow(1 + rates.forward(year), Math.min(1, years - year)))
                .reduce(1, (level, factor) -> level * factor);
    }
}
