package dev.ballast.files.members;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The counts or the salaries of a grid.
 *
 * @param table only the rows that hold them, each with its age
 * @param filters the numbers of the columns that only choose those rows
 * @param label what those rows are called, or empty if they are the whole table
 */
public record GridHalf(Table table, Set<Integer> filters, String label) {
    /** Both halves of a grid. */
    public record Pair(GridHalf counts, GridHalf salaries) {}

    /** The rows that hold these values, by column, or with none given the whole table. */
    public static GridHalf of(Table table, Map<String, String> where) {
        if (where.isEmpty()) {
            return new GridHalf(table, Set.of(), "");
        }
        Set<Integer> filters = new HashSet<>();
        where.keySet().forEach(reference -> filters.add(table.column(reference).index()));
        Table chosen = table.withRows(table.rowsAndSummaries()).where(where);
        return chosen(table, chosen.rows(), filters, String.join(" ", where.values()));
    }

    /** The usual wide grid, in which each row of counts has a row such as "Average salary" under it. */
    public static Optional<Pair> interleaved(Table table) {
        if (table.columns().stream()
                        .filter(column -> Band.parse(column.name()).isPresent())
                        .count()
                < 2) {
            return Optional.empty();
        }
        List<Row> all = table.rowsAndSummaries();
        for (Column labels : table.columns()) {
            List<String> pay = all.stream()
                    .map(labels::text)
                    .distinct()
                    .filter(GridHalf::isPay)
                    .toList();
            if (pay.size() == 1) {
                GridHalf salaries = of(table, Map.of(Integer.toString(labels.index() + 1), pay.get(0)));
                List<Row> rest = table.rows().stream()
                        .filter(row -> !isPay(labels.text(row)))
                        .toList();
                boolean oneKind = salaries.filters().isEmpty()
                        || rest.stream().map(labels::text).distinct().count() == 1;
                return Optional.of(new Pair(chosen(table, rest, Set.of(labels.index()), ""), salaries))
                        .filter(pair -> oneKind && MemberGrid.isWide(pair.counts()));
            }
        }
        return Optional.empty();
    }

    /** Less those that only choose the rows. */
    List<Column> columns() {
        return table.columns().stream()
                .filter(column -> !filters.contains(column.index()))
                .toList();
    }

    /** The labels of rows may stand among the ages, and the first column left is then one of service. */
    Column ages() {
        return table.findFirst(MemberField.AGE.names())
                .orElseGet(() -> Band.parse(columns().get(0).name()).isPresent()
                        ? table.columns().get(0)
                        : columns().get(0));
    }

    /** A row of salaries often leaves its age to the row of counts above it. One under the total of all ages is left out. */
    private static GridHalf chosen(Table table, List<Row> chosen, Set<Integer> filters, String label) {
        Column ages = new GridHalf(table, filters, label).ages();
        Set<Row> wanted = new HashSet<>(chosen), summaries = new HashSet<>(table.leftOut());
        List<Row> rows = new ArrayList<>();
        String age = "";
        boolean ofAllAges = false;
        for (Row row : table.rowsAndSummaries()) {
            if (!ages.text(row).isEmpty() && !isPay(ages.text(row))) {
                age = ages.text(row);
                ofAllAges = summaries.contains(row) && Band.parse(age).isEmpty();
            }
            if (wanted.contains(row) && !ofAllAges) {
                rows.add(row.with(ages.index(), age));
            }
        }
        Set<Integer> others = new HashSet<>(filters);
        others.remove(ages.index());
        return new GridHalf(table.withRows(rows), others, label);
    }

    private static boolean isPay(String cell) {
        return Label.of(cell).has(Label.SALARY);
    }
}
