package dev.ballast.domain.economy;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Years that really happened, taken in their own order or in random blocks.
 *
 * @param columns by name, one value for each year: an asset's return, or one of the special names here
 * @param blockYears the length of a bootstrap's blocks, or 0 to replay the years in order
 * @param realWageGrowth used if the history has no wages
 */
public record History(int firstYear, Map<String, List<Double>> columns, int blockYears, double realWageGrowth)
        implements Economy {
    public static final String INFLATION = "inflation", WAGE_GROWTH = "wage_growth";

    /** Levels at each year's end. */
    public static final String LONG_YIELD = "long_yield", REAL_YIELD = "real_yield", CREDIT_SPREAD = "credit_spread";

    public static final Set<String> LEVELS = Set.of(LONG_YIELD, REAL_YIELD, CREDIT_SPREAD);

    public History {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        Require.that(columns.containsKey(INFLATION), "The history has no inflation.", "Head a column inflation.");
        columns.forEach((name, values) -> Require.that(
                values.stream().allMatch(value -> value > -1),
                "The history's %s has a loss of everything, or more.",
                "Check its unit.",
                name));
    }

    public static boolean isAsset(String column) {
        return !LEVELS.contains(column) && !column.equals(INFLATION) && !column.equals(WAGE_GROWTH);
    }

    /** The years that can be used. The first is lost if there are yields, since it is their changes that are replayed. */
    public int length() {
        return requireNonNull(columns.get(INFLATION)).size() - lostYears();
    }

    public int lostYears() {
        return columns.containsKey(LONG_YIELD) || columns.containsKey(REAL_YIELD) ? 1 : 0;
    }

    public double wageGrowth(int index) {
        List<Double> wages = columns.get(WAGE_GROWTH);
        return wages != null
                ? wages.get(index)
                : (1 + requireNonNull(columns.get(INFLATION)).get(index)) * (1 + realWageGrowth) - 1;
    }

    @Override
    public List<String> assets() {
        return columns.keySet().stream().filter(History::isAsset).toList();
    }

    @Override
    public Set<Series> provides() {
        return columns.containsKey(REAL_YIELD)
                ? Economy.usualSeries(assets(), Series.REAL_YIELD)
                : Economy.usualSeries(assets());
    }

    /** The long yield is the last one. With none, it is wage growth, which leaves contribution rates undiscounted. */
    @Override
    public LongRun longRun() {
        List<Double> inflation = requireNonNull(columns.get(INFLATION));
        double wages = IntStream.range(0, inflation.size())
                .mapToDouble(index -> Math.log1p(wageGrowth(index)))
                .average()
                .orElseThrow();
        List<Double> yields = columns.getOrDefault(LONG_YIELD, List.of(wages));
        return new LongRun(
                inflation.stream().mapToDouble(Math::log1p).average().orElseThrow(),
                wages,
                yields.get(yields.size() - 1));
    }
}
