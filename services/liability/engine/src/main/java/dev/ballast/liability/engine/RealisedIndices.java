package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.Scheme;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Wages, revaluation and increases as they turn out in some scenarios. Each is 1 on the scheme's valuation date. */
public final class RealisedIndices {

    private final Function<Increases.Index, double[][]> indices;
    private final int years, scenarios;
    private final Map<Increases, double[][]> levels = new HashMap<>();

    /** Takes each index but that which stands still, by year and then by scenario. */
    RealisedIndices(Function<Increases.Index, double[][]> indices, int years, int scenarios) {
        this.indices = indices;
        this.years = years;
        this.scenarios = scenarios;
    }

    /** For scenarios that start on the valuation date. */
    public static RealisedIndices of(Paths economy, Scheme scheme, int years, int scenarios) {
        return new RealisedIndices(index -> inEconomy(index, economy, scheme, 0), years, scenarios);
    }

    /** These, which are of one scenario, and then some scenarios that start from their last year. */
    RealisedIndices followedBy(Paths economy, Scheme scheme, int moreYears, int count) {
        return new RealisedIndices(
                index -> {
                    double[][] past = indices.apply(index);
                    return Stream.concat(
                                    Stream.of(past).limit(years).map(row -> Rows.filled(row[0], count)),
                                    Stream.of(inEconomy(index, economy, scheme, years))
                                            .map(row -> Rows.scaled(row, past[years][0])))
                            .toArray(double[][]::new);
                },
                years + moreYears,
                count);
    }

    /** The last year. */
    public int years() {
        return years;
    }

    public int scenarios() {
        return scenarios;
    }

    public double[] wages(int year) {
        return level(Increases.WAGES, year);
    }

    /** What a benefit of 1 in year 0 has grown to. */
    public double[] level(Increases rule, int year) {
        return levels.computeIfAbsent(
                        rule,
                        unused -> BenefitIndex.accumulate(
                                rule,
                                rule.neverVaries() ? Optional.empty() : Optional.of(indices.apply(rule.index())),
                                years,
                                scenarios))[year];
    }

    /** The economy's prices are RPI. CPI grows as they do, less the gap that the scheme assumes for each year. */
    private static double[][] inEconomy(Increases.Index index, Paths economy, Scheme scheme, int firstYear) {
        double[][] levels = economy.get(index.series().orElseThrow()).clone();
        double cpiOverPrices = 1;
        for (int year = 1; index == Increases.Index.CPI && year < levels.length; year++) {
            cpiOverPrices *= scheme.cpiOverPrices(firstYear + year - 1);
            levels[year] = Rows.scaled(levels[year], cpiOverPrices);
        }
        return levels;
    }
}
