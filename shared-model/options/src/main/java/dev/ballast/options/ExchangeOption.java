package dev.ballast.options;

import org.hipparchus.special.Erf;

/**
 * Margrabe's option to exchange a liability for some assets: Blake (1998) eqs. 6 to 8, 15 and 39.
 *
 * <p>{@code call = A N(d1) - L N(d2)} and {@code put = L N(-d2) - A N(-d1)}, in money, with
 * {@code d1 = ln(A / L) / s + s / 2} and {@code d2 = d1 - s}.
 *
 * @param deviation {@code s}, the standard deviation of {@code ln(A / L)} at expiry
 */
public record ExchangeOption(double assets, double liability, double deviation) {
    /** The claim on any surplus. */
    public double call() {
        return assets * (1 - below(1)) - liability * (1 - below(-1));
    }

    /** The guarantee of any deficit. */
    public double put() {
        return liability * below(-1) - assets * below(1);
    }

    public double insolvencyProbability() {
        return below(-1);
    }

    /** The mean deficit, given that there is one: {@code put / N(-d2)}. */
    public double expectedDeficit() {
        return below(-1) > 0 ? put() / below(-1) : 0;
    }

    /** The change in either option's value for each unit of deviation: {@code A n(d1)}. */
    public double vega() {
        return deviation > 0 ? assets * Math.exp(-Math.pow(d(1), 2) / 2) / Math.sqrt(2 * Math.PI) : 0;
    }

    /** {@code N(-d1)} for 1, and {@code N(-d2)} for -1. */
    private double below(int sign) {
        return deviation > 0 ? Erf.erfc(d(sign) / Math.sqrt(2)) / 2 : assets < liability * (1 - 1e-9) ? 1 : 0;
    }

    private double d(int sign) {
        return Math.log(assets / liability) / deviation + sign * deviation / 2;
    }
}
