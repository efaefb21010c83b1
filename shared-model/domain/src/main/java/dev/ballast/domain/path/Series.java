package dev.ballast.domain.path;

import java.util.Comparator;
import java.util.Optional;

/** One quantity that has a value in each year of each scenario. Rates are annual effective decimals. */
public record Series(String name, Kind kind) implements Comparable<Series> {
    public static final int MONTHS = 12;

    /** The price index, 1 at the start. */
    public static final Series PRICES = new Series("prices", Kind.LEVEL);
    /** The wage index, 1 at the start. */
    public static final Series WAGES = new Series("wages", Kind.LEVEL);

    public static final Series LONG_YIELD = new Series("long_yield", Kind.LEVEL);
    public static final Series REAL_YIELD = new Series("real_yield", Kind.LEVEL);

    public static final Series CASH_YIELD = new Series("cash_yield", Kind.LEVEL);

    /** The fund whose interest would pay a scheme's pensions for ever. */
    public static final Series SELF_SUFFICIENT = new Series("self_sufficient", Kind.LEVEL);

    /** What turns a payment in a scenario into its share of today's price. */
    public static final Series DEFLATOR = new Series("deflator", Kind.LEVEL);

    /** The value of accrued benefits, including any that are paid on the day. */
    public static final Series LIABILITY = new Series("liability", Kind.LEVEL);
    /** Benefits paid at the scheme's usual time in the year, less members' own contributions. */
    public static final Series OUTGO = new Series("outgo", Kind.FLOW);

    /** Benefits paid at the very end of the year, in a scheme that pays at more than one time. */
    public static final Series CLOSING_OUTGO = new Series("closing_outgo", Kind.FLOW);

    /** What the scheme's funding method asks of the sponsor for the year, in money. */
    public static final Series NORMAL_COST = new Series("normal_cost", Kind.FLOW);

    /** What the year's service adds to the liability, less members' own contributions. */
    public static final Series ACCRUAL = new Series("accrual", Kind.FLOW);

    /** The value of the present actives' future salaries over this year's, or 1 when there are none. */
    public static final Series PAYROLL_ANNUITY = new Series("payroll_annuity", Kind.FLOW);
    /** Salaries paid in the year. */
    public static final Series PAYROLL = new Series("payroll", Kind.FLOW);
    /** The scheme's own rate of interest at the start of the year, at which a deficit is spread. */
    public static final Series VALUATION_RATE = new Series("valuation_rate", Kind.FLOW);

    /** The liability as the sponsor's accounts measure it, with its single equivalent rate. */
    public static final Series OBLIGATION = new Series("obligation", Kind.LEVEL),
            DISCOUNT_RATE = new Series("discount_rate", Kind.LEVEL);

    /** What the year's service adds to that obligation at the start of the year, less members' own contributions. */
    public static final Series SERVICE_COST = new Series("service_cost", Kind.FLOW);

    private static final String GROWTH = "_growth";

    private static final Comparator<Series> ORDER =
            Comparator.comparing(Series::name).thenComparing(Series::kind);

    public enum Kind {
        /** Observed at times 0 to T. */
        LEVEL,
        /** Belongs to a year: row t covers the time from t to t + 1. */
        FLOW,
        /** A flow that needs few digits. Whoever makes it rounds it with {@link Coarse}, and it travels in a quarter of the bytes. */
        COARSE,
        /** Belongs to a month, or is observed at its start. */
        MONTHLY
    }

    /** What 1 held in the asset at the start of a year has become by its end, income included. */
    public static Series growthOf(String asset) {
        return new Series(asset + GROWTH, Kind.FLOW);
    }

    /** An economy's series, by its name alone. */
    public static Series named(String name) {
        return new Series(name, name.endsWith(GROWTH) ? Kind.FLOW : Kind.LEVEL);
    }

    /** The asset whose growth this is, if it is one's. */
    public Optional<String> asset() {
        return name.endsWith(GROWTH)
                ? Optional.of(name.substring(0, name.length() - GROWTH.length()))
                : Optional.empty();
    }

    public int rows(int years) {
        return kind == Kind.LEVEL ? years + 1 : kind == Kind.MONTHLY ? MONTHS * years : years;
    }

    /** Of each value, in an event. */
    public int bytes() {
        return kind == Kind.COARSE ? Short.BYTES : Double.BYTES;
    }

    public Series monthly() {
        return new Series(name, Kind.MONTHLY);
    }

    @Override
    public int compareTo(Series other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return name;
    }
}
