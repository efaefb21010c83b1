package dev.ballast.files.table;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Society of Actuaries' export to CSV or a workbook: labelled facts, then a block of rates, for each table. */
final class SoaExport {
    private static final String HEADER = "Row\\Column";

    /** An export has its first block within a few dozen rows, which saves searching a long file. */
    private static final int FIRST_WITHIN = 60;

    private SoaExport() {}

    /** Empty if the sheet is something else. */
    static List<Table> read(Table.Origin origin, Sheet sheet) {
        List<Row> rows = sheet.rows().stream().filter(row -> row.filled() > 0).toList();
        if (rows.stream().limit(FIRST_WITHIN).noneMatch(SoaExport::isHeader)) {
            return List.of();
        }
        int count = (int) rows.stream().filter(SoaExport::isHeader).count();
        List<Table> tables = new ArrayList<>();
        Map<String, Row> facts = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            facts.put(row.cell(0).replaceFirst(".*->", ""), row);
            if (isHeader(row)) {
                List<Row> body = rows.stream()
                        .skip(i + 1L)
                        .takeWhile(next -> !next.cell(0).startsWith("Table"))
                        .toList();
                SoaHeading heading = new SoaHeading(
                        (sheet.name() + " " + first(facts, "Table Name:")).strip(),
                        first(facts, "Table Identity:"),
                        first(facts, "Content Type:"),
                        values(facts.get("AxisName:")),
                        first(facts, "Scaling Factor:"));
                tables.add(heading.table(origin, tables.size() + 1, count, row.line(), values(row), body));
            }
        }
        return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    private static boolean isHeader(Row row) {
        return row.cell(0).equalsIgnoreCase(HEADER);
    }

    private static String first(Map<String, Row> facts, String label) {
        return values(facts.get(label)).stream().findFirst().orElse("");
    }

    private static List<String> values(@Nullable Row row) {
        return row == null ? List.of() : row.between(1, row.reach()).cells();
    }
}
