package dev.ballast.options;

import org.hipparchus.special.Erf;

/**
 * Margrabe's option to exchange a liability for some assets: Blake (1998) eqs. 6 to 8, 15 and 39.
 *
 * @param deviation of the log of their ratio, by the time that the option expires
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

    /** Given that there is one. */
    public double expectedDeficit() {
        return below(-1) > 0 ? put() / below(-1) : 0;
    }

    /** How either option's value moves with the deviation. */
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
