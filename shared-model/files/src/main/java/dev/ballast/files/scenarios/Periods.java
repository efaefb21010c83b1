package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Dates;
import dev.ballast.files.table.Table;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The year or month of each row of a history. A year stands as its December. */
final class Periods {
    private static final Pattern YEAR = Pattern.compile("(\\d{4})(\\.0)?");

    /** In Robert Shiller's 2010.1 a spreadsheet has dropped October's zero. */
    private static final Pattern MONTH = Pattern.compile("(\\d{4})(?:[-/ M.]?(0[1-9]|1[0-2])|\\.1)");

    private final Table table;
    private final Column labels;
    private final Optional<Column> months;
    private final DateColumns dates;

    Periods(Table table) {
        this.table = table;
        labels = table.findFirst("year", "date", "month", "period")
                .orElse(table.columns().get(0));
        months = table.findFirst("month").filter(column -> !column.equals(labels));
        dates = new DateColumns(table, List.of(labels), firstOfEachMonth(), 1990, "Write the dates as year-month-day.");
    }

    boolean uses(Column column) {
        return column.equals(labels) || months.equals(Optional.of(column));
    }

    List<YearMonth> read() {
        Set<YearMonth> seen = new HashSet<>();
        return Problems.readAll(table.rows(), row -> {
            YearMonth period = of(row);
            if (!seen.add(period)) {
                throw labels.place(row)
                        .refuse(
                                Wording.quote(labels.text(row)) + " has more than one row.",
                                "Give one row for each year, or for each month.");
            }
            return period;
        });
    }

    private YearMonth of(Row row) {
        String text = labels.text(row);
        Matcher year = YEAR.matcher(text), month = MONTH.matcher(text);
        if (year.matches()) {
            return months.map(column -> Dates.readings(year.group(1) + "-" + column.text(row) + "-1", 1990).stream()
                            .findFirst()
                            .map(YearMonth::from)
                            .orElseThrow(() -> column.place(row)
                                    .refuse(
                                            Wording.quote(column.text(row)) + " is not a month.",
                                            "Give its number or its name.")))
                    .orElse(YearMonth.of(Integer.parseInt(year.group(1)), 12));
        }
        if (month.matches()) {
            return YearMonth.of(
                    Integer.parseInt(month.group(1)), Integer.parseInt(requireNonNullElse(month.group(2), "10")));
        }
        return Dates.readings("1 " + text, 1990).stream()
                .findFirst()
                .map(YearMonth::from)
                .orElseGet(() -> YearMonth.from(dates.read(labels, row)));
    }

    /** Where one part of every date is 1, that part is the day. */
    private Optional<DateOrder> firstOfEachMonth() {
        Predicate<String> all = pattern ->
                table.rows().stream().allMatch(row -> labels.text(row).matches(pattern));
        return all.test("0?1[-/.].*")
                ? Optional.of(DateOrder.DAY_FIRST)
                : all.test("\\d\\d?[-/.]0?1[-/.].*") ? Optional.of(DateOrder.MONTH_FIRST) : Optional.empty();
    }
}
