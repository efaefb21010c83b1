package dev.ballast.scenario.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A series' value in one year of one scenario. */
interface Cell {
    double at(int year, int scenario);

    static Paths tabulate(Map<Series, Cell> cells, Set<Series> wanted, int years, int scenarios) {
        return Paths.of(wanted.stream().collect(toMap(series -> series, series -> {
            Cell cell = requireNonNull(cells.get(series));
            double[][] rows = new double[series.rows(years)][scenarios];
            IntStream.range(0, rows.length).forEach(year -> Arrays.setAll(rows[year], i -> cell.at(year, i)));
            return rows;
        })));
    }
}
