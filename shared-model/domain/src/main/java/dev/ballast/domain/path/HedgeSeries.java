package dev.ballast.domain.path;

import java.util.Set;

/**
 * Swaps that match the liability, for each 1 of it: what they earn in a year, and how they move within it.
 *
 * <p>Within a year, each leg's ladder of bonds is taken as one bond with the same sensitivity and convexity. Its <i>size</i> is its
 * value, and its <i>duration</i> is how far its log price falls for each unit of a short rate, in years.
 */
public final class HedgeSeries {
    /** The rate hedge receives a bond's return, and pays that of cash. */
    public static final Series RATE_GAIN = new Series("rate_hedge", Series.Kind.FLOW),
            RATE_SIZE = new Series("rate_hedge_size", Series.Kind.COARSE),
            RATE_DURATION = new Series("rate_hedge_duration", Series.Kind.COARSE);

    /** The inflation hedge receives an index-linked bond's return, and pays that of a nominal bond. */
    public static final Series INFLATION_GAIN = new Series("inflation_hedge", Series.Kind.FLOW),
            RECEIVED_SIZE = new Series("inflation_hedge_real_size", Series.Kind.COARSE),
            RECEIVED_DURATION = new Series("inflation_hedge_real_duration", Series.Kind.COARSE),
            PAID_SIZE = new Series("inflation_hedge_nominal_size", Series.Kind.COARSE),
            PAID_DURATION = new Series("inflation_hedge_nominal_duration", Series.Kind.COARSE);

    /** How far the received leg's log price rises with that of the price index. */
    public static final Series INDEXATION = new Series("inflation_hedge_indexation", Series.Kind.COARSE);

    public static final Set<Series> OF_RATES = Set.of(RATE_GAIN, RATE_SIZE, RATE_DURATION);
    public static final Set<Series> OF_INFLATION =
            Set.of(INFLATION_GAIN, RECEIVED_SIZE, RECEIVED_DURATION, PAID_SIZE, PAID_DURATION, INDEXATION);

    private HedgeSeries() {}

    public static boolean includes(Series series) {
        return OF_RATES.contains(series) || OF_INFLATION.contains(series);
    }
}
