package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import java.util.List;

/** Yearly chances of dying and of leaving service, and a salary scale, for consecutive ages. */
public record ServiceTable(int firstAge, List<Row> rows) {
    /** Both chances are of a member in service at the start of the year. Leaving includes ill health. */
    public record Row(double death, double leaving, double salary) {
        public Row {
            Require.that(
                    death < 1 && death + leaving <= 1 + 1e-12,
                    "Deaths and leavers at this age use up more than the members in service.",
                    "Check the counts in this row.");
        }
    }

    public ServiceTable {
        rows = List.copyOf(rows);
    }

    public int lastAge() {
        return firstAge + rows.size() - 1;
    }

    public Row at(int age) {
        return rows.get(age - firstAge);
    }
}
