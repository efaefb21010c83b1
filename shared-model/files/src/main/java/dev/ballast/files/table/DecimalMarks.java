package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.files.sheet.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a table's numbers have a decimal point or a decimal comma. */
record DecimalMarks(Optional<DecimalMark> stated, char separator, List<Row> rows) {
    /** The user's word, then what the column's own cells prove, then what the other columns do. */
    Optional<DecimalMark> proven(int column) {
        return stated.or(() -> evidence(rows.stream().map(row -> row.cell(column))))
                .or(() -> evidence(rows.stream().limit(1000).flatMap(row -> row.cells().stream())));
    }

    /** What a lone point or comma means by custom. Semicolons are used because the comma is taken for decimals. */
    Optional<DecimalMark> customary(String cell) {
        if (separator == ';') {
            return cell.contains(".") ? Optional.empty() : Optional.of(DecimalMark.COMMA);
        }
        // Those who write a dollar or pound sign first use the comma for thousands.
        boolean signFirst = cell.startsWith("$") || cell.startsWith("£");
        return separator != ',' && cell.contains(",") && !signFirst ? Optional.empty() : Optional.of(DecimalMark.POINT);
    }

    /** The first thousand cells that prove anything are enough. */
    private static Optional<DecimalMark> evidence(Stream<String> cells) {
        return cells
                .filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
                .flatMap(cell -> WrittenNumber.parse(cell).flatMap(WrittenNumber::evidence).stream())
                .limit(1000)
                .collect(groupingBy(mark -> mark, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
