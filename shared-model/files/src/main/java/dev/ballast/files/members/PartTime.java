package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column of the shares of full time that actives work. */
final class PartTime {
    private static final Pattern HEADING = Label.anyOf(
            "part ?time|pt (pct|fraction|factor|ratio)|fte|wte|(full|whole) time (equivalent|pct|fraction)|hours (pct|fraction|ratio)|pct (of )?(full time|hours)"
                    + "|teilzeit\\w*|beschaftigungsgrad|pensum|deeltijd\\w*|parttime\\w*|temps partiel|taux d ?activite");

    /** No fraction of full time is larger, and no percentage smaller. */
    private static final double MOST_AS_FRACTION = 2;

    private final Column column;
    private final double whole;

    private PartTime(Table table, Column column) {
        this.column = column;
        whole = table.rows().stream().anyMatch(row -> LenientCells.amount(column, row) > MOST_AS_FRACTION) ? 100 : 1;
    }

    /** A date of joining gives service that is not reduced, and past hours are not known. */
    static Optional<PartTime> named(MemberTable source) {
        MemberColumns columns = source.columns();
        return columns.get(MemberField.PART_TIME).map(column -> {
            if (columns.pensions().isEmpty()
                    && columns.get(MemberField.SERVICE).isEmpty()
                    && !columns.dividesService()) {
                throw column.place()
                        .refuse(
                                "Nothing says what those who work part time have earned so far.",
                                "Give the file a column of accrued pensions, or of service reduced for part time.");
            }
            return new PartTime(source.table(), column);
        });
    }

    /** Stops for one that is not used, since neither salary nor service says whether it allows for it. */
    static void check(MemberTable source, ValuedRows valuedRows, Column column) {
        Label label = Label.of(column);
        if (!label.has(HEADING)
                || label.has(Label.SALARY)
                || source.columns().get(MemberField.SALARY).isEmpty()) {
            return;
        }
        PartTime shares = new PartTime(source.table(), column);
        if (valuedRows
                .valued(Status.ACTIVE)
                .anyMatch(row -> column.isNumber(row) && LenientCells.amount(column, row) > 0 && shares.of(row) < 1)) {
            throw source.ask(
                    column.label() + " is not used, and shows that some actives work part time."
                            + " If neither line below is true, give those rows their actual salary and their accrued pension, and add the second.",
                    List.of(
                            source.naming(
                                    MemberField.PART_TIME,
                                    column,
                                    "if salaries are for full time, and the file's service or pension is already reduced for part time"),
                            MemberTable.ignoring(
                                    List.of(column),
                                    "if salaries are what is paid, and the file gives the pension, or service that is not reduced")));
        }
    }

    /** Systems write nothing, or zero, for those who work full time. */
    double of(Row row) {
        if (LenientCells.isNothing(column.text(row))) {
            return 1;
        }
        double share = column.nonNegative(row) / (column.isPerCent(row) ? 1 : whole);
        return share == 0 ? 1 : share;
    }
}
