package dev.ballast.files.scenarios;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Simulation;
import dev.ballast.files.Notes;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Table;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A third party's scenario set, with anything that it lacks held at a stated rate. */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    /** Empty unless the tables are those of a workbook that is known. */
    public static Optional<String> describe(List<Table> tables) {
        return Optional.of("It is all or part of a scenario set of De Nederlandsche Bank.")
                .filter(unused -> DnbScenarios.areAmong(tables));
    }

    /** The held rates are by name: inflation, real_wage_growth or long_yield. */
    public static ImportedScenarios read(
            List<Table> tables, Simulation simulation, Map<String, Double> held, Notes notes) {
        boolean isDnb = DnbScenarios.areAmong(tables);
        Map<Series, double[][]> paths = new TreeMap<>();
        Optional<ImportedScenarios.Loadings> curve =
                isDnb ? new DnbScenarios(tables, simulation, notes).read(paths) : Optional.empty();
        if (!isDnb) {
            tables.forEach(table -> ScenarioCsv.read(table, simulation, notes).forEach((series, rows) -> {
                double[][] other = paths.put(series, rows);
                if (other != null && !Arrays.deepEquals(other, rows)) {
                    throw table.headerPlace()
                            .refuse(
                                    "An earlier table has other values of " + Wording.printable(series.name()) + ".",
                                    "Give each series once. Choose a table with sheet, or put all the scenarios in one.");
                }
            }));
        }
        int years = simulation.years();
        Optional.ofNullable(held.get(History.INFLATION))
                .ifPresent(rate -> paths.putIfAbsent(Series.PRICES, compounded(constant(1 + rate, years, simulation))));
        Optional.ofNullable(held.get(History.LONG_YIELD))
                .ifPresent(rate -> paths.putIfAbsent(Series.LONG_YIELD, constant(rate, years + 1, simulation)));
        Optional.ofNullable(paths.get(Series.PRICES))
                .ifPresent(prices -> paths.putIfAbsent(
                        Series.WAGES,
                        IntStream.rangeClosed(0, years)
                                .mapToObj(year -> DoubleStream.of(prices[year])
                                        .map(level ->
                                                level * Math.pow(1 + held.getOrDefault("real_wage_growth", 0.0), year))
                                        .toArray())
                                .toArray(double[][]::new)));
        Stream.of(Series.PRICES, Series.WAGES)
                .forEach(index -> paths.computeIfPresent(index, (unused, rows) -> rebased(rows)));
        paths.forEach(ScenarioFiles::check);
        return new ImportedScenarios(
                paths.entrySet().stream()
                        .map(column -> new ImportedScenarios.Column(column.getKey(), column.getValue()))
                        .toList(),
                curve.orElse(null));
    }

    static void requireEnough(String file, String what, int found, int wanted) {
        Require.that(
                found >= wanted,
                "%s has %s %s, and the study asks for %s.",
                "Lower simulation." + what + ".",
                file,
                found,
                what,
                wanted);
    }

    static void requireModest(int series, Simulation simulation) {
        Require.that(
                (long) series * simulation.scenarios() * (simulation.years() + 1) <= Limits.IMPORTED_VALUES,
                "The scenarios to import come to more than the limit of %s values.",
                "Use fewer scenarios, years or series.",
                Decimals.grouped(Limits.IMPORTED_VALUES));
    }

    static double[][] constant(double value, int rows, Simulation simulation) {
        return Stream.generate(() -> DoubleStream.generate(() -> value)
                        .limit(simulation.scenarios())
                        .toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    static double[][] compounded(double[][] growth) {
        double[][] levels = new double[growth.length + 1][growth[0].length];
        Arrays.fill(levels[0], 1);
        for (int year = 0; year < growth.length; year++) {
            for (int i = 0; i < growth[year].length; i++) {
                levels[year + 1][i] = levels[year][i] * growth[year][i];
            }
        }
        return levels;
    }

    private static double[][] rebased(double[][] levels) {
        return Stream.of(levels)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(i -> row[i] / levels[0][i])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void check(Series series, double[][] rows) {
        String name = Wording.printable(series.name());
        DoubleSummaryStatistics values =
                Stream.of(rows).flatMapToDouble(DoubleStream::of).summaryStatistics();
        if (series.kind() == Series.Kind.FLOW) {
            Require.that(
                    values.getMin() > 0 && values.getAverage() > 0.5 && values.getAverage() < 2,
                    "The values of %s are not growth factors.",
                    "Give what 1 grows to, such as 1.05.",
                    name);
        } else {
            Require.that(
                    DoubleStream.of(rows[0]).distinct().count() == 1 && Double.isFinite(values.getSum()),
                    "The scenarios do not all start from the same %s.",
                    "Give each the same value in year 0.",
                    name);
            Require.that(
                    !name.endsWith("_yield") || Math.abs(values.getAverage()) < RateUnit.PLAUSIBLE_RATE,
                    "The values of %s look like percentages.",
                    "Give decimals, such as 0.045.",
                    name);
        }
    }
}
