package dev.ballast.domain.market;

/** How a source quotes its rates. */
public enum Compounding {
    CONTINUOUS,
    ANNUAL,
    SEMIANNUAL,
    /** The coupon, paid every half year, of a bond priced at par. Under half a year it is simple interest. */
    PAR
}
