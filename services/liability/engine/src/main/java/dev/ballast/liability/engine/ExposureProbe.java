package dev.ballast.liability.engine;

import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds a scheme's ladders: its liability by term, fixed and linked. The liability is {@code sum(value(n) * ratio(n))}
 * over both, so projecting with one discount ratio at 1 and the rest at 0 gives the value at that term. The last term
 * takes all later ones.
 */
final class ExposureProbe {
    private static final int PROBES = 2 * Exposure.TERMS;

    private ExposureProbe() {}

    /** For each year to the last, which has no flows. */
    static List<PricedLiability> anniversaries(
            CompiledScheme scheme, MarketState base, double realWageGrowth, int years) {
        DiscountRatios probes = DiscountRatios.of(
                term -> only(Math.min(term, Exposure.TERMS - 1)),
                term -> only(Exposure.TERMS + Math.min(term, Exposure.TERMS - 1)));
        Paths byTerm = scheme.project(
                DeterministicEconomy.impliedBy(base, realWageGrowth, years, PROBES), year -> probes, years, PROBES);
        Paths whole = scheme.project(
                DeterministicEconomy.impliedBy(base, realWageGrowth, years, 1),
                year -> DiscountRatios.unmoved(1),
                years,
                1);
        return IntStream.rangeClosed(0, years)
                .mapToObj(year -> {
                    List<Double> values = DoubleStream.of(byTerm.get(Series.LIABILITY)[year])
                            .boxed()
                            .toList();
                    ToDoubleFunction<Series> flow =
                            series -> year < years && whole.series().contains(series) ? whole.get(series)[year][0] : 0;
                    return new PricedLiability(
                            new Ladder(values.subList(0, Exposure.TERMS), values.subList(Exposure.TERMS, PROBES)),
                            flow.applyAsDouble(Series.OUTGO) + flow.applyAsDouble(Series.CLOSING_OUTGO),
                            flow.applyAsDouble(Series.NORMAL_COST),
                            flow.applyAsDouble(Series.PAYROLL));
                })
                .toList();
    }

    private static double[] only(int probe) {
        double[] row = new double[PROBES];
        row[probe] = 1;
        return row;
    }
}
