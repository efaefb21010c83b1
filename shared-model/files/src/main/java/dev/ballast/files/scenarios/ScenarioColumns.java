package dev.ballast.files.scenarios;

import dev.ballast.domain.path.Series;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns of a table of scenarios.
 *
 * @param series names each row's series, or is empty where each column of values is headed by its own
 */
record ScenarioColumns(Column scenario, Column year, Optional<Column> series, List<Column> values) {
    static ScenarioColumns in(Table table) {
        List<String> wanted = ScenarioCsv.HEADER;
        boolean wide = table.findAll("series", "value").isEmpty()
                && table.columns().stream().anyMatch(column -> ScenarioSigns.isUsed(Series.named(headed(column))));
        List<Column> found = Problems.readAll(
                wide ? wanted.subList(0, 2) : wanted,
                name -> table.find(name)
                        .orElseThrow(
                                () -> table.headerPlace()
                                        .refuse(
                                                "There is no column " + name + ".",
                                                "Head the columns " + String.join(", ", wanted)
                                                        + ", give them those roles under columns, or give De Nederlandsche Bank's workbook.")));
        return new ScenarioColumns(
                found.get(0),
                found.get(1),
                wide ? Optional.empty() : Optional.of(found.get(2)),
                wide
                        ? table.columns().stream()
                                .filter(column -> !found.contains(column)
                                        && table.hasNumbersIn(column)
                                        && !ScenarioSigns.isWeight(column))
                                .toList()
                        : List.of(found.get(3)));
    }

    String nameOf(Column figures, Row row) {
        return series.map(names -> names.text(row).toLowerCase(Locale.ROOT)).orElseGet(() -> headed(figures));
    }

    List<Column> all() {
        return Stream.of(List.of(scenario, year), series.stream().toList(), values)
                .flatMap(List::stream)
                .toList();
    }

    private static String headed(Column column) {
        return column.name().toLowerCase(Locale.ROOT).replace(' ', '_');
    }
}
