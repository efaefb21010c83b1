package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.YieldCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One-year forward rates, annually compounded, from the valuation date. The last holds for ever.
 *
 * @param corporate whether it includes the market's credit spread, and so moves with it
 */
public record Curve(List<Double> forwards, boolean corporate) {
    private static final int MARKET_YEARS = 150;

    public Curve(List<Double> forwards) {
        this(forwards, false);
    }

    public Curve {
        forwards = List.copyOf(forwards);
        Require.that(!forwards.isEmpty(), "The curve has no rates.", "Give at least one.");
        Require.that(
                forwards.stream().allMatch(rate -> rate > -1 && Double.isFinite(rate)),
                "The curve implies a forward rate of -100%% or below.",
                "Check its rates and their unit.");
    }

    public static Curve flat(double rate) {
        return new Curve(List.of(rate));
    }

    /** From annually compounded spot rates for terms 1, 2, 3 and so on. */
    public static Curve ofSpots(List<Double> spots) {
        List<Double> forwards = new ArrayList<>();
        double previous = 1;
        for (double spot : spots) {
            double accumulation = Math.pow(1 + spot, forwards.size() + 1);
            forwards.add(accumulation / previous - 1);
            previous = accumulation;
        }
        return new Curve(forwards);
    }

    /** The yearly forward rates of a market's curve. */
    public static Curve of(YieldCurve market) {
        return new Curve(IntStream.range(0, MARKET_YEARS)
                .mapToObj(year -> Math.expm1(market.logPrice(year) - market.logPrice(year + 1)))
                .toList());
    }

    public Curve minus(Curve other) {
        return new Curve(
                IntStream.range(0, Math.max(forwards.size(), other.forwards.size()))
                        .mapToObj(year -> forward(year) - other.forward(year))
                        .toList(),
                corporate);
    }

    public Curve plus(double spread) {
        return new Curve(forwards.stream().map(rate -> rate + spread).toList(), corporate);
    }

    /** The rate from {@code year} to {@code year + 1}. */
    public double forward(int year) {
        return forwards.get(Math.min(year, forwards.size() - 1));
    }

    /** The same forward rates, seen from some years on. */
    public Curve after(int years) {
        return new Curve(forwards.subList(Math.min(years, forwards.size() - 1), forwards.size()), corporate);
    }

    public Curve asCorporate() {
        return new Curve(forwards, true);
    }
}
