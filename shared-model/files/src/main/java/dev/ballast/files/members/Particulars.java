package dev.ballast.files.members;

import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads who a row's member is: status, sex, age, service and spouse. */
final class Particulars {
    private static final int OLDEST = 120, YOUNGEST_AT_WORK = 14;
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)\\d\\d?[-/. ]\\w+[-/. ]\\d\\d");

    private final MemberColumns columns;
    private final MemberLayout layout;
    private final LocalDate valuationDate;
    private final DateColumns dates;
    private final Findings findings;

    Particulars(Table table, MemberColumns columns, MemberLayout layout, LocalDate valuationDate, Findings findings) {
        this.columns = columns;
        this.layout = layout;
        this.valuationDate = valuationDate;
        this.findings = findings;
        dates = new DateColumns(
                table,
                columns.dates(),
                layout.dateOrder(),
                valuationDate.getYear() - 49,
                "Set scheme.members.date_order to day_first or month_first.");
        Problems missing = new Problems();
        require(
                columns.get(MemberField.STATUS).isPresent() || layout.status().isPresent(),
                table,
                "status",
                ", or set status for the whole file",
                missing);
        require(
                columns.get(MemberField.SEX).isPresent() || layout.femaleShare().isPresent(),
                table,
                "sex",
                ", or set female_share",
                missing);
        require(
                columns.get(MemberField.DATE_OF_BIRTH)
                        .or(() -> columns.get(MemberField.AGE))
                        .isPresent(),
                table,
                "date_of_birth",
                ", or do the same for age",
                missing);
        missing.refuseIfAny();
    }

    /** Empty for a row that the study excludes. */
    Optional<Status> status(Row row) {
        return columns.filled(MemberField.STATUS, row)
                .map(column -> layout.codes().status(column, row))
                .orElseGet(
                        () -> Optional.of(
                                layout.status()
                                        .orElseThrow(
                                                () -> empty(
                                                        MemberField.STATUS,
                                                        row,
                                                        "Fill it in, or set status for such rows. If this row is a total, start it with Total."))));
    }

    double femaleShare(Row row) {
        Optional<Column> sex = columns.filled(MemberField.SEX, row);
        if (sex.isPresent()) {
            return layout.codes().sex(sex.get(), row) == Sex.FEMALE ? 1 : 0;
        }
        double share = layout.femaleShare()
                .orElseThrow(() -> empty(MemberField.SEX, row, "Fill it in, or set female_share for such rows."));
        findings.note(Finding.NO_SEX, row.line());
        return share;
    }

    double age(Row row, Status status) {
        Optional<Column> stated = columns.filled(MemberField.AGE, row)
                .filter(unused -> columns.filled(MemberField.DATE_OF_BIRTH, row).isEmpty());
        Column column = stated.or(() -> columns.get(MemberField.DATE_OF_BIRTH))
                .or(() -> columns.get(MemberField.AGE))
                .orElseThrow();
        boolean isDate =
                stated.isEmpty() && columns.get(MemberField.DATE_OF_BIRTH).isPresent();
        double age = isDate ? yearsSince(column, row) : years(column, row);
        findings.noteIf(isDate && SHORT_YEAR.matcher(column.text(row)).matches(), Finding.SHORT_YEAR, row.line());
        if (isDate
                && status == Status.DEPENDANT
                && age < 10
                && SHORT_YEAR.matcher(column.text(row)).matches()) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " could make this dependant " + (int) age + " or " + (100 + (int) age)
                                    + ".",
                            "Write the year in full.");
        }
        if (age > OLDEST || (status != Status.DEPENDANT && age < YOUNGEST_AT_WORK)) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " is impossible: it makes this " + status.key() + " member " + (int) age
                                    + " years old.",
                            "Correct it, with the year in full.");
        }
        return age;
    }

    /** From the service column, or failing that the date of joining. */
    OptionalDouble service(Row row, double age) {
        Optional<Column> stated = columns.filled(MemberField.SERVICE, row);
        Optional<Column> column = stated.or(() -> columns.filled(MemberField.DATE_JOINED, row));
        if (column.isEmpty()) {
            return OptionalDouble.empty();
        }
        double service = stated.isPresent() ? years(column.get(), row) : yearsSince(column.get(), row);
        if (age - service < YOUNGEST_AT_WORK) {
            throw column.get()
                    .place(row)
                    .refuse(
                            column.get().text(row) + " is impossible: the member would have joined before the age of "
                                    + YOUNGEST_AT_WORK + ".",
                            "Correct this or the age. Service is in years.");
        }
        return OptionalDouble.of(service);
    }

    Optional<Integer> retirementAge(Row row) {
        return columns.filled(MemberField.RETIREMENT_AGE, row).map(column -> {
            double age = column.number(row);
            if (age < 30 || age > 90) {
                throw column.place(row)
                        .refuse(column.text(row) + " is not a retirement age.", "Give an age from 30 to 90.");
            }
            return (int) Math.round(age);
        });
    }

    boolean isSingle(Row row) {
        return columns.filled(MemberField.MARRIED, row)
                .filter(column -> !Codes.married(column, row))
                .isPresent();
    }

    Optional<Life.Spouse> spouse(Row row) {
        return columns.filled(MemberField.SPOUSE_DATE_OF_BIRTH, row)
                .map(column -> {
                    double age = yearsSince(column, row);
                    if (age > OLDEST) {
                        throw column.place(row)
                                .refuse(
                                        column.text(row) + " is impossible: it makes the spouse " + (int) age
                                                + " years old.",
                                        "Correct it, or leave the cell empty.");
                    }
                    return new Life.Spouse(layout.ages() == Ages.LAST_BIRTHDAY ? (int) age : (int) Math.round(age));
                })
                .or(() -> columns.filled(MemberField.MARRIED, row)
                        .filter(column -> Codes.married(column, row))
                        .map(unused -> new Life.Spouse(null)));
    }

    private double yearsSince(Column column, Row row) {
        LocalDate date = dates.read(column, row);
        if (date.isAfter(valuationDate)) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " is impossible: it is after the valuation date, " + valuationDate + ".",
                            "Correct one of them.");
        }
        return Ages.yearsBetween(date, valuationDate);
    }

    /** A number, or the middle of a band. */
    private static double years(Column column, Row row) {
        return column.isNumber(row)
                ? column.nonNegative(row)
                : Band.parse(column.text(row)).map(Band::middle).orElseGet(() -> column.nonNegative(row));
    }

    private BadInputException empty(MemberField field, Row row, String remedy) {
        return columns.get(field).orElseThrow().place(row).refuse("The cell is empty.", remedy);
    }

    private static void require(boolean present, Table table, String key, String otherwise, Problems problems) {
        if (!present) {
            problems.add(table.headerPlace()
                    .problem(
                            "No column is recognised as the " + key + ".",
                            "Name it under columns: { " + key + ": ... }" + otherwise + ". The columns are: "
                                    + table.listing() + "."));
        }
    }
}
