package dev.ballast.files.members;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a length of service, in years. */
final class ServiceColumn {
    private static final Pattern YEARS = Label.anyOf("years?|yrs"),
            MONTHS = Label.anyOf("months|mths"),
            DAYS = Label.anyOf("days");
    /** A heading such as YY/MM or "years.days", under which the figures after the mark are no decimal. */
    private static final Pattern TWO_PARTS =
            Pattern.compile("(?i)\\b(?:y+|years|yrs) ?[./:] ?(?:(m+|months|mths)|d+|days)\\b");

    private static final Pattern MARKED = Pattern.compile("(\\d\\d?)(?:([.,])|[/: -])(\\d{1,3})");
    private static final Pattern IN_WORDS = Pattern.compile(
            "(?i)(\\d\\d?) ?y(?:ea)?r?s?(?:,? ?(\\d\\d?) ?m(?:on)?(?:th)?s?)?(?:,? ?(\\d{1,3}) ?d(?:ays?)?)?");
    private static final int MONTHS_A_YEAR = 12, DAYS_A_YEAR = 365;

    private final Column column;
    private final double unitsAYear;
    /** How many of a cell's second part make a year, or 0 if cells have one part. */
    private final int partsAYear;

    ServiceColumn(Column column) {
        this.column = column;
        Label label = Label.of(column);
        Matcher parts = TWO_PARTS.matcher(column.heading().text());
        partsAYear = !parts.find() ? 0 : parts.group(1) != null ? MONTHS_A_YEAR : DAYS_A_YEAR;
        unitsAYear = partsAYear > 0 || label.has(YEARS)
                ? 1
                : label.has(MONTHS) ? MONTHS_A_YEAR : label.has(DAYS) ? DAYS_A_YEAR : 1;
    }

    static List<ServiceColumn> of(List<Column> columns) {
        return columns.stream().map(ServiceColumn::new).toList();
    }

    /** Empty if every one of the cells is. */
    static OptionalDouble sum(List<ServiceColumn> columns, Row row) {
        return columns.stream()
                .filter(each -> !each.column.text(row).isEmpty())
                .mapToDouble(each -> each.years(row))
                .reduce(Double::sum);
    }

    /** How far the row's years are above the start of its band, if it has one. */
    OptionalDouble halfWidth(Row row) {
        return band(row).stream()
                .mapToDouble(band -> (band.middle() - band.first()) / unitsAYear)
                .findFirst();
    }

    /** Zero for a cell that is not a number. It is for judging a column that is not used. */
    double roughYears(Row row) {
        return LenientCells.amount(column, row) / unitsAYear;
    }

    private double years(Row row) {
        Matcher marked = MARKED.matcher(column.text(row)), words = IN_WORDS.matcher(column.text(row));
        if (partsAYear > 0 && marked.matches()) {
            // A spreadsheet keeps 15.10 as 15.1.
            int part = Integer.parseInt(
                    marked.group(2) == null
                            ? marked.group(3)
                            : (marked.group(3) + "00")
                                    .substring(
                                            0,
                                            Math.max(marked.group(3).length(), partsAYear == MONTHS_A_YEAR ? 2 : 3)));
            if (part > partsAYear) {
                throw column.place(row)
                        .refuse(
                                "In " + column.text(row) + ", the months or days come to more than a year.",
                                "Write it like 15y 6m, or head the column Service if it is in decimals.");
            }
            return Integer.parseInt(marked.group(1)) + (double) part / partsAYear;
        }
        if (words.matches()) {
            return number(words.group(1))
                    + number(words.group(2)) / MONTHS_A_YEAR
                    + number(words.group(3)) / DAYS_A_YEAR;
        }
        return band(row).map(Band::middle).orElseGet(() -> column.nonNegative(row)) / unitsAYear;
    }

    private Optional<Band> band(Row row) {
        return partsAYear > 0 || column.isNumber(row) ? Optional.empty() : Band.parse(column.text(row));
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
