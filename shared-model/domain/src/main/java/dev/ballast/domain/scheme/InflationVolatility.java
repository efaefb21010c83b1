package dev.ballast.domain.scheme;

import java.util.List;

/**
 * How far one year's inflation may stray from what is expected, which gives caps and floors a value as options.
 *
 * @param byTerm the standard deviation of the log of an index's growth in the first year, the second and so on. The last holds for ever. With none, inflation is certain
 */
public record InflationVolatility(List<Double> byTerm) {

    public static final InflationVolatility NONE = new InflationVolatility(List.of());

    public InflationVolatility {
        byTerm = List.copyOf(byTerm);
    }

    public static InflationVolatility flat(double volatility) {
        return new InflationVolatility(List.of(volatility));
    }

    /** A volatility of zero counts, since someone has then chosen it. */
    public boolean wasGiven() {
        return !byTerm.isEmpty();
    }

    /** For the year that starts a whole term after a valuation. */
    public double at(int term) {
        return byTerm.isEmpty() ? 0 : byTerm.get(Math.min(term, byTerm.size() - 1));
    }
}
