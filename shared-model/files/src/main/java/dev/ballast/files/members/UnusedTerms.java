package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Stops the run for an unused column that gives a member other terms than the row would be valued on. */
final class UnusedTerms {
    private static final Pattern VESTED = Pattern.compile("(pct|percent) vested|vest(ed|ing) (pct|percent|percentage)");
    private static final Pattern DUE_DATE = Pattern.compile("nrd|npd|normal (retirement|pension) date");
    private static final Pattern BY_THE_HOUR = Pattern.compile("(?i)hourly|daily|per (hour|day)|hour|day");
    /** More than anyone is paid for a day, and less than for a year. */
    private static final double MOST_FOR_A_DAY = 1000;

    private final MemberTable source;
    private final ValuedRows valuedRows;
    private final Particulars particulars;

    UnusedTerms(MemberTable source, ValuedRows valuedRows, Particulars particulars) {
        this.source = source;
        this.valuedRows = valuedRows;
        this.particulars = particulars;
    }

    void check(Column column) {
        PartTime.check(source, valuedRows, column);
        Label label = Label.of(column);
        if (label.is(VESTED)
                && source.columns().pensionColumns().stream()
                        .noneMatch(pension -> Label.of(pension).words().contains("vested"))) {
            double whole = LenientCells.mean(column, valuedRows.valued()) > 1 ? 100 : 1;
            source.stopAt(
                    column,
                    valuedRows
                            .valued(Status.DEFERRED)
                            .filter(row -> column.isNumber(row) && LenientCells.amount(column, row) < whole),
                    "that only part of a deferred pension is owed. Give those rows the vested amount",
                    List.of());
        }
        if (label.is(DUE_DATE)
                && source.columns().get(MemberField.RETIREMENT_AGE).isEmpty()) {
            source.stopAt(
                    column,
                    Stream.of(Status.ACTIVE, Status.DEFERRED)
                            .flatMap(status ->
                                    valuedRows.valued(status).filter(row -> isAtNoTranchesAge(column, row, status))),
                    "a retirement age that no tranche has",
                    List.of(source.naming(
                            MemberField.RETIREMENT_AGE, column, "if all of a member's pension is due then")));
        }
        for (Column salary : source.columns().all(MemberField.SALARY)) {
            source.stopAt(
                    column,
                    valuedRows
                            .valued(Status.ACTIVE)
                            .filter(row -> BY_THE_HOUR.matcher(column.text(row)).matches()
                                    && AmountHeading.of(salary).scale().isEmpty()
                                    && LenientCells.amount(salary, row) > 0
                                    && LenientCells.amount(salary, row) < MOST_FOR_A_DAY),
                    "pay for an hour or a day. Give those rows a year's",
                    List.of());
        }
    }

    private boolean isAtNoTranchesAge(Column column, Row row, Status status) {
        LocalDate valuationDate = source.context().valuationDate();
        return LenientCells.dates(column.text(row), valuationDate.getYear() + 20).stream()
                .limit(1)
                .flatMap(date -> new Problems()
                        .attempt(() -> particulars.age(row, status) + Ages.yearsBetween(valuationDate, date)).stream())
                .anyMatch(age -> source.context().benefits().tranches().stream()
                        .allMatch(tranche -> Math.abs(age - tranche.retirementAge()) >= 1));
    }
}
