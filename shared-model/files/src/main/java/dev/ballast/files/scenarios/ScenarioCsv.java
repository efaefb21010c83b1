package dev.ballast.files.scenarios;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Simulation;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenarios as a long table of {@code scenario,year,series,value}: what Ballast exports, and one thing that it imports. It may have a column for each series instead. */
public final class ScenarioCsv {
    public static final List<String> HEADER = List.of("scenario", "year", "series", "value");

    private ScenarioCsv() {}

    /** Scenarios count from 1. A level is at the end of its year, from year 0, and a growth factor is over it. */
    public static void write(ScenarioBatch batch, Writer out) throws IOException {
        for (int i = 0; i < batch.batch().scenarios(); i++) {
            for (Series series : batch.paths().series()) {
                double[][] rows = batch.paths().get(series);
                for (int row = 0; row < rows.length; row++) {
                    out.write((batch.batch().firstScenario() + i + 1) + "," + (row + firstYear(series)) + ","
                            + series.name() + "," + rows[row][i] + "\n");
                }
            }
        }
    }

    /** Takes the first scenarios in the file. */
    static Map<Series, double[][]> read(Table table, Simulation simulation, Notes notes) {
        ScenarioColumns columns = ScenarioColumns.in(table);
        ScenarioSigns.check(table, columns, notes);
        Map<String, Integer> scenarios = new LinkedHashMap<>();
        Map<Series, double[][]> paths = new TreeMap<>();
        Problems problems = new Problems();
        for (Row row : table.rows()) {
            int scenario = scenarios.computeIfAbsent(columns.scenario().text(row), unused -> scenarios.size());
            for (Column figures : columns.values()) {
                Series series = Series.named(columns.nameOf(figures, row));
                problems.attempt(() -> {
                    int at = Band.in(columns.year(), row).first() - firstYear(series);
                    if (ScenarioSigns.isUsed(series)
                            && scenario < simulation.scenarios()
                            && at >= 0
                            && at < series.rows(simulation.years())) {
                        double[] values =
                                paths.computeIfAbsent(series, unused -> unfilled(series, simulation, paths.size()))[at];
                        if (!Double.isNaN(values[scenario])) {
                            throw figures.place(row)
                                    .refuse(
                                            "This scenario, year and series have a value already.",
                                            "Give one for each.");
                        }
                        values[scenario] = figures.number(row);
                    }
                    return row;
                });
            }
        }
        problems.refuseIfAny();
        ScenarioFiles.requireEnough(table.file(), "scenarios", scenarios.size(), simulation.scenarios());
        Require.that(
                !paths.isEmpty(),
                "%s has nothing for years 0 to %s.",
                "Count years from the start, and not by the calendar. Call an asset's series ASSET_growth.",
                table.file(),
                simulation.years());
        List<String> names = List.copyOf(scenarios.keySet());
        paths.forEach((series, rows) -> IntStream.range(0, rows.length)
                .forEach(at -> IntStream.range(0, rows[at].length)
                        .filter(i -> Double.isNaN(rows[at][i]))
                        .findFirst()
                        .ifPresent(missing -> {
                            throw new InvalidValueException(
                                    table.file() + " lacks " + Wording.printable(series.name()) + " in year "
                                            + (at + firstYear(series)) + " of scenario "
                                            + Wording.quote(names.get(missing)) + ".",
                                    "Fill it in, or lower simulation.years.");
                        })));
        return paths;
    }

    private static double[][] unfilled(Series series, Simulation simulation, int seriesSoFar) {
        ScenarioFiles.requireModest(seriesSoFar + 1, simulation);
        double[][] rows = new double[series.rows(simulation.years())][simulation.scenarios()];
        Stream.of(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        return rows;
    }

    private static int firstYear(Series series) {
        return series.kind() == Series.Kind.FLOW ? 1 : 0;
    }
}
