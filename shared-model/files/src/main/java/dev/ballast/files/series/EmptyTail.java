package dev.ballast.files.series;

import dev.ballast.files.Notes;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The last rows of a column of payments, where they have no amount. Either nothing is paid in them, or figures have been lost. */
final class EmptyTail {
    /** Payments that are down to this share of their peak have run off. */
    private static final double RUN_OFF = 0.01;

    private final Table table;
    private final Column values;
    private final List<Row> rows;

    EmptyTail(Table table, Column values) {
        this.table = table;
        this.values = values;
        List<Row> all = table.rows();
        int filled = all.size();
        while (filled > 0 && values.text(all.get(filled - 1)).isEmpty()) {
            filled--;
        }
        rows = filled == 0 ? List.of() : all.subList(filled, all.size());
    }

    boolean has(Row row) {
        return rows.contains(row);
    }

    /** Takes a figure for each of the table's rows. */
    List<Double> before(List<Double> figures) {
        return figures.subList(0, figures.size() - rows.size());
    }

    /** The amounts of the rows before, then zeros. It refuses unless those have run off, or make up the file's own total. */
    List<Double> after(List<Double> amounts, Notes notes) {
        if (rows.isEmpty()) {
            return amounts;
        }
        List<Double> all = Stream.concat(amounts.stream(), Collections.nCopies(rows.size(), 0.0).stream())
                .toList();
        String years = rows.size() == 1 ? "the last period" : "the last " + rows.size() + " periods";
        if (amounts.get(amounts.size() - 1) > RUN_OFF * Collections.max(amounts)
                && !new PaymentTotals(table, values, all).confirmAll()) {
            throw values.place(rows.get(0))
                    .refuse(
                            "There is no amount for " + years + ", and the payments have not run off by then.",
                            "Give each its amount, with 0 if nothing is paid. Or remove those periods, if all payments end before them.");
        }
        notes.state(values.label() + " in " + table.file() + " has no amount for " + years
                + ", in which nothing is taken to be paid.");
        return all;
    }
}
