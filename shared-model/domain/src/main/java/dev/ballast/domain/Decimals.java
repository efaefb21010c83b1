package dev.ballast.domain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Decimals {
    /** Beyond any sampling error, and short of the last bits, where arithmetic leaves its dust. */
    private static final MathContext PRECISION = new MathContext(12);

    private Decimals() {}

    /** Twelve significant digits, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value) ? plain(new BigDecimal(value, PRECISION)) : Double.toString(value);
    }

    public static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** A count with commas between its thousands. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
