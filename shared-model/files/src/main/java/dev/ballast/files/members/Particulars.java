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
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads who a row's member is: sex, age, service and spouse. */
final class Particulars {
    private static final int OLDEST = 120, YOUNGEST_AT_WORK = 14;

    /** How far a grouped row's age and service, as the middles of five-year bands, can overstate how young a member joined. */
    private static final int MIDPOINT_SLACK = 4;

    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d"), NEXT_BIRTHDAY = Label.anyOf("next");
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)\\d\\d?[-/. ]\\w+[-/. ]\\d\\d");

    private final MemberColumns columns;
    private final MemberLayout layout;
    private final LocalDate valuationDate;
    private final DateColumns dates, retirementDates;
    private final Findings findings;

    private final Optional<Sexes> sexes;
    private final List<ServiceColumn> services;
    private final int yearsAhead;

    Particulars(MemberTable source, ValuedRows valuedRows) {
        columns = source.columns();
        layout = source.layout();
        valuationDate = source.context().valuationDate();
        findings = source.findings();
        dates = dates(source, columns.dates(), valuationDate.getYear() - 49);
        retirementDates = dates(source, columns.dates(), valuationDate.getYear() + 20);
        sexes = columns.get(MemberField.SEX).map(column -> new Sexes(source, valuedRows, column));
        services = ServiceColumn.of(columns.all(MemberField.SERVICE));
        yearsAhead = columns.all(MemberField.AGE).stream()
                        .anyMatch(column -> Label.of(column).has(NEXT_BIRTHDAY))
                ? 1
                : 0;
    }

    static DateColumns dates(MemberTable source, List<Column> columns, int nearYear) {
        return new DateColumns(
                source.table(),
                columns,
                source.layout().dateOrder(),
                nearYear,
                "Set scheme.members.date_order to day_first or month_first.");
    }

    static void requireColumns(MemberTable source) {
        MemberColumns columns = source.columns();
        Problems missing = new Problems();
        require(
                columns.get(MemberField.STATUS).isPresent()
                        || ValuedRows.usualStatus(source).isPresent(),
                source.table(),
                "status",
                ", or set status if every row has the same",
                missing);
        require(
                columns.get(MemberField.SEX).isPresent()
                        || source.layout().femaleShare().isPresent(),
                source.table(),
                "sex",
                ", or set female_share",
                missing);
        require(
                columns.get(MemberField.DATE_OF_BIRTH)
                        .or(() -> columns.get(MemberField.AGE))
                        .isPresent(),
                source.table(),
                "date_of_birth",
                ", or do the same for age",
                missing);
        missing.refuseIfAny();
    }

    /** The date of birth, or failing that the age, as it is written. */
    static String birth(MemberColumns columns, Row row) {
        return columns.filled(MemberField.DATE_OF_BIRTH, row)
                .or(() -> columns.get(MemberField.AGE))
                .map(column -> column.text(row))
                .orElse("");
    }

    double femaleShare(Row row) {
        Optional<Column> sex = columns.filled(MemberField.SEX, row);
        if (sex.isPresent()) {
            return sexes.orElseThrow().of(row) == Sex.FEMALE ? 1 : 0;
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
        double age = isDate ? yearsSince(column, row) : Math.max(0, statedAge(column, row, status) - yearsAhead);
        findings.noteIf(isDate && YEAR.matcher(column.text(row)).matches(), Finding.YEAR_OF_BIRTH, row.line());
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

    /** The middle of a band, or where that is impossible, the middle of the part of it that is not. */
    private static double statedAge(Column column, Row row, Status status) {
        double age = years(column, row);
        int youngest = status == Status.DEPENDANT ? 0 : YOUNGEST_AT_WORK;
        return band(column, row)
                .filter(band -> (age < youngest || age > OLDEST) && band.last() >= youngest && band.first() <= OLDEST)
                .map(band -> (Math.max(youngest, band.first()) + Math.min(OLDEST, band.last())) / 2.0)
                .orElse(age);
    }

    /** From the service column, or failing that, and if it may be used, the date of joining. */
    OptionalDouble service(Row row, double age, boolean orSinceJoining) {
        OptionalDouble stated = ServiceColumn.sum(services, row);
        Optional<Column> column = stated.isPresent()
                ? columns.get(MemberField.SERVICE)
                : columns.filled(MemberField.DATE_JOINED, row).filter(unused -> orSinceJoining);
        if (column.isEmpty()) {
            return OptionalDouble.empty();
        }
        double service = stated.isPresent()
                ? stated.getAsDouble() / sharing(columns, layout, row)
                : yearsSince(column.get(), row);
        if (age - service < YOUNGEST_AT_WORK && latestEntry(row, age, service) < YOUNGEST_AT_WORK) {
            throw column.get()
                    .place(row)
                    .refuse(
                            column.get().text(row) + " is impossible: the member would have joined before the age of "
                                    + YOUNGEST_AT_WORK + ".",
                            "Correct this or the age. Service is in years.");
        }
        return OptionalDouble.of(Math.min(service, age));
    }

    /** How many members' service a row's figure adds up. */
    static double sharing(MemberColumns columns, MemberLayout layout, Row row) {
        return columns.get(MemberField.COUNT)
                .filter(unused -> layout.serviceIsTotal().orElse(false))
                .map(counts -> counts.nonNegative(row))
                .filter(count -> count > 0)
                .orElse(1.0);
    }

    /** The oldest that the member can have been on joining, given the width of any bands. */
    private double latestEntry(Row row, double age, double service) {
        Optional<Band> ages = columns.filled(MemberField.AGE, row).flatMap(column -> band(column, row));
        OptionalDouble less =
                services.isEmpty() ? OptionalDouble.empty() : services.get(0).halfWidth(row);
        boolean midpoints = columns.get(MemberField.COUNT).isPresent() && (ages.isEmpty() || less.isEmpty());
        return ages.map(band -> band.last() + 1.0).orElse(age)
                - service
                + less.orElse(0)
                + (midpoints ? MIDPOINT_SLACK : 0);
    }

    private static Optional<Band> band(Column column, Row row) {
        return column.isNumber(row) ? Optional.empty() : Band.parse(column.text(row));
    }

    /** From an age, or from the date on which the member reaches it. */
    Optional<Integer> retirementAge(Row row, double age) {
        return columns.filled(MemberField.RETIREMENT_AGE, row).map(column -> {
            double then = column.text(row).length() > 4
                            && (DateColumns.couldBeDate(column.text(row)) || LenientCells.amount(column, row) > OLDEST)
                    ? age + ChronoUnit.DAYS.between(valuationDate, retirementDates.read(column, row)) / 365.25
                    : column.number(row);
            if (then < 30 || then > 90) {
                throw column.place(row)
                        .refuse(column.text(row) + " is not a retirement age.", "Give an age from 30 to 90.");
            }
            return (int) Math.round(then);
        });
    }

    static boolean isSingle(MemberColumns columns, Row row) {
        return columns.filled(MemberField.MARRIED, row)
                .filter(column -> !Codes.married(column, row))
                .isPresent();
    }

    Optional<Life.Spouse> spouse(Row row) {
        Optional<Column> born = columns.filled(MemberField.SPOUSE_DATE_OF_BIRTH, row);
        return born.or(() ->
                        columns.get(MemberField.SPOUSE_AGE).filter(column -> !LenientCells.isNothing(column.text(row))))
                .map(column -> {
                    double age = born.isPresent() ? yearsSince(column, row) : years(column, row);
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
        // As a spreadsheet's count of days, a year would be a date in 1905.
        LocalDate date = YEAR.matcher(column.text(row)).matches()
                ? LocalDate.of(Integer.parseInt(column.text(row)), 7, 1)
                : dates.read(column, row);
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
