package dev.ballast.liability.engine.rates;

import org.hipparchus.special.Erf;

/**
 * Black's value of a call struck at 1 on a year's growth factor, whose forward is {@code x} and whose log has the
 * standard deviation {@code s}: {@code c(x) = x N(d) - N(d - s)}, where {@code d = ln(x) / s + s / 2}.
 *
 * <p>A run needs it some hundred million times, so it is held as cubic pieces, which are within {@code s / 10^7} of it.
 */
final class BlackCall {

    private static final int PIECES = 256;

    /** Further from the strike than this many deviations, the call is worth what it would pay. */
    private static final double REACH = 7;

    private final double lowest, piecesPerUnit;

    /** Four for each piece: its polynomial in the share of the way across it, from the constant up. */
    private final double[] coefficients = new double[4 * PIECES];

    BlackCall(double volatility) {
        lowest = Math.exp(-REACH * volatility);
        double width = (Math.exp(REACH * volatility) - lowest) / PIECES;
        piecesPerUnit = 1 / width;
        double[] values = new double[PIECES + 1], slopes = new double[PIECES + 1];
        for (int end = 0; end <= PIECES; end++) {
            double forward = lowest + end * width, d = Math.log(forward) / volatility + volatility / 2;
            values[end] = forward * normal(d) - normal(d - volatility);
            slopes[end] = width * normal(d);
        }
        for (int piece = 0; piece < PIECES; piece++) {
            double rise = values[piece + 1] - values[piece];
            coefficients[4 * piece] = values[piece];
            coefficients[4 * piece + 1] = slopes[piece];
            coefficients[4 * piece + 2] = 3 * rise - 2 * slopes[piece] - slopes[piece + 1];
            coefficients[4 * piece + 3] = slopes[piece] + slopes[piece + 1] - 2 * rise;
        }
    }

    double value(double forward) {
        double place = (forward - lowest) * piecesPerUnit;
        if (!(place > 0 && place < PIECES)) {
            return Math.max(0, forward - 1);
        }
        int at = 4 * (int) place;
        double across = place - (int) place;
        return coefficients[at]
                + across * (coefficients[at + 1] + across * (coefficients[at + 2] + across * coefficients[at + 3]));
    }

    double slope(double forward) {
        double place = (forward - lowest) * piecesPerUnit;
        if (!(place > 0 && place < PIECES)) {
            return forward > 1 ? 1 : 0;
        }
        int at = 4 * (int) place;
        double across = place - (int) place;
        return piecesPerUnit
                * (coefficients[at + 1] + across * (2 * coefficients[at + 2] + 3 * across * coefficients[at + 3]));
    }

    private static double normal(double deviations) {
        return Erf.erfc(-deviations / Math.sqrt(2)) / 2;
    }
}
