package dev.ballast.liability.engine;

import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds a scheme's ladders. Its liability is linear in the moves of the curves, so a made-up scenario in which just one term
 * of one curve counts gives the value at that term.
 */
final class ExposureProbe {
    private static final int PROBES = 2 * Exposure.TERMS;

    private ExposureProbe() {}

    /** For each year to the last, which has no flows. */
    static List<Exposure.Anniversary> anniversaries(
            CompiledScheme scheme, MarketState base, double realWageGrowth, int years) {
        Moves probes = Moves.of(
                term -> only(Math.min(term, Exposure.TERMS - 1)),
                term -> only(Exposure.TERMS + Math.min(term, Exposure.TERMS - 1)));
        Paths byTerm = scheme.project(expected(base, realWageGrowth, years, PROBES), year -> probes, years, PROBES);
        Paths whole = scheme.project(expected(base, realWageGrowth, years, 1), year -> unmoved(1), years, 1);
        return IntStream.rangeClosed(0, years)
                .mapToObj(year -> {
                    List<Double> values = DoubleStream.of(byTerm.get(Series.LIABILITY)[year])
                            .boxed()
                            .toList();
                    ToDoubleFunction<Series> flow =
                            series -> year < years && whole.series().contains(series) ? whole.get(series)[year][0] : 0;
                    return new Exposure.Anniversary(
                            new Ladder(values.subList(0, Exposure.TERMS), values.subList(Exposure.TERMS, PROBES)),
                            flow.applyAsDouble(Series.OUTGO) + flow.applyAsDouble(Series.CLOSING_OUTGO),
                            flow.applyAsDouble(Series.NORMAL_COST),
                            flow.applyAsDouble(Series.PAYROLL));
                })
                .toList();
    }

    /** Prices and wages as a market's inflation curve implies them. */
    static Paths expected(MarketState market, double realWageGrowth, int years, int scenarios) {
        DoubleFunction<double[][]> index = extra -> IntStream.rangeClosed(0, years)
                .mapToObj(year ->
                        Rows.filled(Math.exp(extra * year - market.inflation().logPrice(year)), scenarios))
                .toArray(double[][]::new);
        return Paths.of(Map.of(Series.PRICES, index.apply(0), Series.WAGES, index.apply(realWageGrowth)));
    }

    static Moves unmoved(int scenarios) {
        return Moves.compounding(Rows.filled(1, scenarios));
    }

    private static double[] only(int probe) {
        double[] row = new double[PROBES];
        row[probe] = 1;
        return row;
    }
}
