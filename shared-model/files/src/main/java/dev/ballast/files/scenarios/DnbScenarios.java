package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Simulation;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedTables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** De Nederlandsche Bank's scenario workbooks: a sheet for each series, with a row for each scenario and no headings. */
final class DnbScenarios {
    private static final String EQUITY = "4_Aandelenrendement",
            DUTCH_INFLATION = "6_Prijsinflatie_NL",
            EURO_INFLATION = "5_Prijsinflatie_EU";
    private static final String PHI = "7_Renteparameter_phi_N",
            PSI = "8_Renteparameter_Psi_N",
            PARAMETERS = "0_Parameters";
    private static final int BOND_DURATION = 15;

    private final List<Table> tables;
    private final Simulation simulation;
    private final Notes notes;

    DnbScenarios(List<Table> tables, Simulation simulation, Notes notes) {
        this.tables = tables;
        this.simulation = simulation;
        this.notes = notes;
    }

    static boolean areAmong(List<Table> tables) {
        return tables.stream()
                .map(table -> table.caption().name())
                .anyMatch(name -> name.equalsIgnoreCase(EQUITY) || name.equalsIgnoreCase(PHI));
    }

    /** Adds the series, and returns the curve if there is one. */
    Optional<ImportedScenarios.Loadings> read(Map<Series, double[][]> paths) {
        ScenarioFiles.requireModest(9, simulation);
        UnusedTables.warn(
                "The scenario set",
                tables.stream()
                        .filter(table -> !table.caption().name().matches("\\d+_\\w+|" + PARAMETERS + " .*"))
                        .toList(),
                notes);
        sheet(EQUITY).ifPresent(table -> paths.put(Series.growthOf("equity"), growth(table)));
        sheet(DUTCH_INFLATION)
                .or(() -> sheet(EURO_INFLATION))
                .ifPresent(table -> paths.put(Series.PRICES, ScenarioFiles.compounded(growth(table))));
        if (sheet(PHI).isEmpty() || sheet(PSI).isEmpty()) {
            return Optional.empty();
        }
        Table phi = sheet(PHI).orElseThrow(), psi = sheet(PSI).orElseThrow();
        ScenarioFiles.requireEnough(phi.file(), "years", phi.columns().size() - 1, simulation.years());
        double[][] intercepts = cells(phi, phi.rows().size(), simulation.years() + 1),
                loadings = cells(psi, psi.rows().size(), ImportedScenarios.FACTORS.size());
        double[] opening = new double[ImportedScenarios.FACTORS.size()];
        for (int factor = 0; factor < opening.length; factor++) {
            paths.put(ImportedScenarios.FACTORS.get(factor), state(factor));
            opening[factor] = requireNonNull(paths.get(ImportedScenarios.FACTORS.get(factor)))[0][0];
        }
        ImportedScenarios.Loadings curve = new ImportedScenarios.Loadings(intercepts, loadings, opening);
        addBonds(curve, paths);
        return Optional.of(curve);
    }

    private void addBonds(AffineCurve curve, Map<Series, double[][]> paths) {
        Paths states = Paths.of(paths);
        Map.of("cash", 1, "bonds", BOND_DURATION)
                .forEach((asset, term) -> paths.put(
                        Series.growthOf(asset),
                        IntStream.range(0, simulation.years())
                                .mapToObj(year -> curve.growth(states, year, term))
                                .toArray(double[][]::new)));
        paths.put(
                Series.LONG_YIELD,
                IntStream.rangeClosed(0, simulation.years())
                        .mapToObj(year -> DoubleStream.of(curve.logPrices(states, year, Market.LONG_TERM))
                                .map(log -> Math.expm1(-log / Market.LONG_TERM))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** An excerpt with no paths for the state keeps it where its parameters start it. */
    private double[][] state(int factor) {
        String name = (factor + 1) + "_Toestandsvariabele_" + (factor + 1),
                parameter = List.of("v0", "r0", "\u03c00").get(factor);
        return sheet(name).map(table -> byYear(table, simulation.years() + 1)).orElseGet(() -> {
            double start = sheet(PARAMETERS)
                    .flatMap(table -> table.rows().stream()
                            .filter(row -> row.firstFilled().equals(parameter))
                            .findFirst()
                            .map(table.columns().get(1)::number))
                    .orElseThrow(() -> new InvalidValueException(
                            "The scenario set has curve loadings, and no sheet " + name + ".",
                            "Give the whole workbook."));
            notes.state("The scenario set has no sheet " + name
                    + ", so that part of the yield curve's state is held where it starts.");
            return ScenarioFiles.constant(start, simulation.years() + 1, simulation);
        });
    }

    private double[][] growth(Table table) {
        return Stream.of(byYear(table, simulation.years()))
                .map(row -> DoubleStream.of(row).map(rate -> 1 + rate).toArray())
                .toArray(double[][]::new);
    }

    private double[][] byYear(Table table, int columns) {
        ScenarioFiles.requireEnough(table.file(), "scenarios", table.rows().size(), simulation.scenarios());
        ScenarioFiles.requireEnough(
                table.file(), "years", table.columns().size() - columns + simulation.years(), simulation.years());
        double[][] byScenario = cells(table, simulation.scenarios(), columns);
        return IntStream.range(0, columns)
                .mapToObj(year ->
                        Stream.of(byScenario).mapToDouble(row -> row[year]).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] cells(Table table, int rows, int columns) {
        Require.that(
                table.columns().size() >= columns,
                "%s has too few columns.",
                "Give the workbook as it is issued.",
                table.file());
        return Problems.readAll(
                        table.rows().subList(0, rows),
                        row -> table.columns().subList(0, columns).stream()
                                .mapToDouble(column -> column.number(row))
                                .toArray())
                .toArray(double[][]::new);
    }

    private Optional<Table> sheet(String name) {
        List<Table> found = tables.stream()
                .filter(table -> table.caption().name().equalsIgnoreCase(name))
                .toList();
        if (found.stream().map(Table::rows).distinct().count() > 1) {
            throw found.get(1)
                    .ask(
                            Place.of(found.get(1).file()),
                            "Another file has this sheet too, with other values.",
                            List.of(Answer.ignoring(List.of(name), "for the file that is not meant")));
        }
        return found.stream().findFirst();
    }
}
