package dev.ballast.files.series;

import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;

/** Reads a service table laid out like Ngwira's (2004) table B.1: members in service and their exits, by age. */
public final class ServiceTableFile {
    private ServiceTableFile() {}

    public static ServiceTable read(Table table) {
        List<Column> required = Problems.readAll(
                List.of(
                        List.of("age", "x", "age x"),
                        List.of("l", "lx", "members", "in service"),
                        List.of("w", "wx", "withdrawals"),
                        List.of("d", "dx", "deaths"),
                        List.of("s", "sx", "salary", "salary scale")),
                names -> table.find(names.toArray(String[]::new))
                        .orElseThrow(() -> table.headerPlace()
                                .refuse(
                                        "There is no column " + Wording.quote(names.get(0)) + ".",
                                        "Head one with any of: " + String.join(", ", names) + ".")));
        Column ages = required.get(0), members = required.get(1), withdrawals = required.get(2);
        Column deaths = required.get(3), salaries = required.get(4);
        Optional<Column> illHealth = table.find("i", "ix", "ill health");

        Problems problems = new Problems();
        Optional<Integer> firstAge = problems.attempt(() -> firstOfConsecutive(ages, table.rows()));
        Optional<List<ServiceTable.Row>> rows = problems.attempt(() -> Problems.readAll(table.rows(), row -> {
            double inService = positive(members, row);
            double leaving = withdrawals.nonNegative(row)
                    + illHealth.map(column -> column.nonNegative(row)).orElse(0.0);
            return members.place(row)
                    .build(() -> new ServiceTable.Row(
                            deaths.nonNegative(row) / inService, leaving / inService, positive(salaries, row)));
        }));
        problems.refuseIfAny();
        return new ServiceTable(firstAge.orElseThrow(), rows.orElseThrow());
    }

    private static int firstOfConsecutive(Column ages, List<Row> rows) {
        List<Double> written = Problems.readAll(rows, ages::nonNegative);
        int first = written.get(0).intValue();
        for (int i = 0; i < rows.size(); i++) {
            if (written.get(i) != first + i) {
                throw ages.place(rows.get(i))
                        .refuse(
                                "Age " + ages.text(rows.get(i)) + " stands where " + (first + i) + " should.",
                                "Give one row for each whole age, youngest first.");
            }
        }
        return first;
    }

    private static double positive(Column column, Row row) {
        double value = column.number(row);
        if (value <= 0) {
            throw column.place(row)
                    .refuse(column.text(row) + " is not above zero.", "Correct it, or end the table before this row.");
        }
        return value;
    }
}
