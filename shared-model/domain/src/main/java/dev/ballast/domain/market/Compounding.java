package dev.ballast.domain.market;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How a source quotes its rates. */
public enum Compounding {
    CONTINUOUS(0, "continuously compounded"),
    ANNUAL(1, "annually compounded"),
    SEMIANNUAL(2, "compounded half-yearly"),
    QUARTERLY(4, "compounded quarterly"),
    MONTHLY(12, "compounded monthly"),
    /** The coupon, paid every half year, of a bond priced at par. Under half a year it is simple interest. */
    PAR(2, "par rates with half-yearly coupons");

    private final int timesAYear;
    private final String words;

    Compounding(int timesAYear, String words) {
        this.timesAYear = timesAYear;
        this.words = words;
    }

    public static Optional<Compounding> times(int aYear) {
        return Stream.of(ANNUAL, SEMIANNUAL, QUARTERLY, MONTHLY)
                .filter(known -> known.timesAYear == aYear)
                .findFirst();
    }

    /** Zero if it is continuous. */
    public int timesAYear() {
        return timesAYear;
    }

    public String words() {
        return words;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
