package dev.ballast.files.members;

import dev.ballast.files.BadInputException;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lenient readings of cells, for judging what a column holds. Nothing that is valued is read by these. */
final class LenientCells {
    private static final Pattern NOTHING = Pattern.compile(
            "(?i)|[-\u2013\u2014.]|n/?a|null|none|nil|no?|false|0+([.,]0+)?|0000-00-00|.*\\b(1899|1900|2999|9999)[-/]\\d+[-/].*|\\d+[-/.]\\d+[-/.](1899|1900|2999|9999)");

    private LenientCells() {}

    /** Whether the cell is empty, or holds one of the things that systems write for "does not apply". */
    static boolean isNothing(String cell) {
        return cell.isEmpty() || NOTHING.matcher(cell).matches();
    }

    /** Zero for anything that is not a number. */
    static double amount(Column column, Row row) {
        if (!column.isNumber(row)) {
            return 0;
        }
        try {
            return column.number(row);
        } catch (BadInputException markInDoubt) {
            return Double.parseDouble(column.text(row).replaceAll("\\D", ""));
        }
    }

    static double sum(List<Column> columns, Row row) {
        return columns.stream().mapToDouble(column -> amount(column, row)).sum();
    }

    /** Of the cells that are not zero, or zero if there are none. */
    static double mean(Column column, Stream<Row> rows) {
        return rows.mapToDouble(row -> amount(column, row))
                .filter(value -> value != 0)
                .average()
                .orElse(0);
    }

    /** The first few different things in a column: enough to tell a column of codes by. */
    static List<String> kinds(Column column, Stream<Row> rows) {
        return rows.map(column::text)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(50)
                .toList();
    }

    /** To within rounding, and the difference between 52 weeks and a year. */
    static boolean agree(double one, double other) {
        return Math.abs(one - other) <= 0.005 * Math.max(one, other) + (Math.min(one, other) > 50 ? 1 : 0);
    }

    static boolean holdsNumbers(Column column, Stream<Row> rows) {
        List<Row> sample =
                rows.filter(row -> !isNothing(column.text(row))).limit(200).toList();
        return !sample.isEmpty()
                && 2
                                * sample.stream()
                                        .filter(row -> column.isNumber(row) && !column.isPerCent(row))
                                        .count()
                        >= sample.size();
    }

    /** Every date that the cell could be. */
    static List<LocalDate> dates(String cell, int nearYear) {
        return cell.matches("\\d{5}") ? List.of(Dates.ofSerial(Long.parseLong(cell))) : Dates.readings(cell, nearYear);
    }
}
