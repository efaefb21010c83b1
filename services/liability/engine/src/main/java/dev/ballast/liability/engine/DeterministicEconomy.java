package dev.ballast.liability.engine;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Paths on which everything turns out as assumed. */
public final class DeterministicEconomy {
    private DeterministicEconomy() {}

    /** Prices and wages that grow at given rates, and yields that stand still, as one scenario. */
    public static Paths growingAt(Curve prices, Curve wages, double realYield, int years) {
        Function<Curve, double[][]> index = curve -> {
            double[][] levels = new double[years + 1][];
            Arrays.setAll(levels, year ->
                    new double[] {year == 0 ? 1 : levels[year - 1][0] * (1 + curve.forward(year - 1))});
            return levels;
        };
        double[][] yields =
                Collections.nCopies(years + 1, new double[] {realYield}).toArray(double[][]::new);
        return Paths.of(Map.of(
                Series.PRICES,
                index.apply(prices),
                Series.WAGES,
                index.apply(wages),
                Series.LONG_YIELD,
                yields,
                Series.REAL_YIELD,
                yields));
    }

    /**
     * Prices are {@code exp(t b(t))} for the market's inflation spot rate {@code b}, and wages
     * {@code exp(t realWageGrowth)} times that.
     */
    static Paths impliedBy(MarketState market, double realWageGrowth, int years, int scenarios) {
        DoubleFunction<double[][]> index = extra -> IntStream.rangeClosed(0, years)
                .mapToObj(year ->
                        Rows.filled(Math.exp(extra * year - market.inflation().logPrice(year)), scenarios))
                .toArray(double[][]::new);
        return Paths.of(Map.of(Series.PRICES, index.apply(0), Series.WAGES, index.apply(realWageGrowth)));
    }
}
