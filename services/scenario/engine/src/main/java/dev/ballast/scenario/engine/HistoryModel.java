package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A history as scenarios. A replay starts each scenario a year later than the last. A bootstrap joins blocks of
 * consecutive years from random starts, wrapping round so that every year is as likely as any other.
 *
 * <p>Prices, wages and assets grow by 1 plus the chosen year's rate. The long and real yields start at the history's last, and
 * add the chosen year's change.
 */
record HistoryModel(History history) implements ScenarioModel {
    /** Changes from different eras can add up to yields that none of them saw. */
    private static final double LOWEST_YIELD = -0.02, LOWEST_REAL_YIELD = -0.05;

    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        int[][] chosen = chooseYears(shocks, years);
        Map<Series, double[][]> columns = new HashMap<>();
        columns.put(Series.PRICES, accumulate(chosen, 1, (level, year) -> level * (1 + at(History.INFLATION, year))));
        columns.put(Series.WAGES, accumulate(chosen, 1, (level, year) -> level * (1 + history.wageGrowth(year))));
        columns.put(
                Series.LONG_YIELD,
                history.columns().containsKey(History.LONG_YIELD)
                        ? byChanges(chosen, History.LONG_YIELD, LOWEST_YIELD)
                        : accumulate(chosen, history.longRun().longYield(), (level, year) -> level));
        if (history.columns().containsKey(History.REAL_YIELD)) {
            columns.put(Series.REAL_YIELD, byChanges(chosen, History.REAL_YIELD, LOWEST_REAL_YIELD));
        }
        for (String asset : history.assets()) {
            columns.put(
                    Series.growthOf(asset),
                    Stream.of(chosen)
                            .map(row -> IntStream.of(row)
                                    .mapToDouble(year -> 1 + at(asset, year))
                                    .toArray())
                            .toArray(double[][]::new));
        }
        return Paths.of(columns).only(wanted);
    }

    private interface Change {
        double after(double level, int year);
    }

    /** By year of the projection, then by scenario: a place in the history. */
    private int[][] chooseYears(Shocks shocks, int years) {
        int[][] chosen = new int[years][];
        int[] next = IntStream.range(0, shocks.scenarios())
                .map(i -> (shocks.firstScenario() + i) % Math.max(1, history.length() - years + 1))
                .toArray();
        for (int year = 0; year < years; year++) {
            if (history.blockYears() > 0 && year % history.blockYears() == 0) {
                shocks.drawWhole(history.length(), next);
            }
            chosen[year] = IntStream.of(next)
                    .map(place -> history.lostYears() + place % history.length())
                    .toArray();
            Arrays.setAll(next, i -> next[i] + 1);
        }
        return chosen;
    }

    private double[][] byChanges(int[][] chosen, String yields, double lowest) {
        return accumulate(
                chosen,
                at(yields, history.lostYears() + history.length() - 1),
                (level, year) -> Math.max(lowest, level + at(yields, year) - at(yields, year - 1)));
    }

    private double at(String column, int year) {
        return requireNonNull(history.columns().get(column)).get(year);
    }

    private static double[][] accumulate(int[][] chosen, double start, Change change) {
        double[][] levels = new double[chosen.length + 1][chosen[0].length];
        Arrays.fill(levels[0], start);
        for (int year = 0; year < chosen.length; year++) {
            for (int i = 0; i < chosen[year].length; i++) {
                levels[year + 1][i] = change.after(levels[year][i], chosen[year][i]);
            }
        }
        return levels;
    }
}
