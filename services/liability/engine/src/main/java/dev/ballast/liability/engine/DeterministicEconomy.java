package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;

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
}
