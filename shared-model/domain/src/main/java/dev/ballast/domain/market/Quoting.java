package dev.ballast.domain.market;

import dev.ballast.domain.Require;
import java.util.Locale;

/**
 * What the numbers of a curve are.
 *
 * @param compounding for par rates, how often coupons are paid. Discount factors have none, and it is not used
 */
public record Quoting(Kind kind, Compounding compounding) {
    public enum Kind {
        SPOT("spot rates"),
        /** For the year that ends at each term. */
        FORWARD("one-year forward rates"),
        INSTANTANEOUS_FORWARD("instantaneous forward rates"),
        /** The coupons of bonds or swaps that are priced at par. */
        PAR("par rates"),
        DISCOUNT_FACTORS("discount factors");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Quoting {
        Require.that(
                kind != Kind.PAR || compounding != Compounding.CONTINUOUS,
                "Par rates cannot be continuously compounded.",
                "Give their coupons a year, and no compounding.");
    }

    /** Spot rates, or for {@code PAR} par rates with half-yearly coupons. */
    public static Quoting of(Compounding compounding) {
        return compounding == Compounding.PAR
                ? new Quoting(Kind.PAR, Compounding.SEMIANNUAL)
                : new Quoting(Kind.SPOT, compounding);
    }

    public String words() {
        int times = compounding.timesAYear();
        return kind.words()
                + switch (kind) {
                    case DISCOUNT_FACTORS -> "";
                    case PAR -> " with " + times + (times == 1 ? " coupon" : " coupons") + " a year";
                    case SPOT, FORWARD, INSTANTANEOUS_FORWARD -> ", " + compounding.words();
                };
    }
}
