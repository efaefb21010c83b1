package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table's dates. One that could be read two ways is settled by the others, or by the user, and never guessed. */
public final class DateColumns {
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern NUMERIC = Pattern.compile("(\\d\\d?)[-/. ](\\d\\d?)[-/. ]\\d{2,4}\\b.*");
    private static final Pattern SERIAL = Pattern.compile("(\\d{4,5}|\\d\\d,\\d{3})([.,]\\d+)?");

    private final Optional<DateOrder> order;
    private final int nearYear;
    private final String remedy;
    private @Nullable BadInputException firstInDoubt;

    /** A year of two digits goes in the century nearest to {@code nearYear}. The remedy is for a date in doubt. */
    public DateColumns(Table table, List<Column> columns, Optional<DateOrder> stated, int nearYear, String remedy) {
        order = stated.or(() -> evidence(table, columns));
        this.nearYear = nearYear;
        this.remedy = remedy;
    }

    public static boolean couldBeDate(String text) {
        return !Dates.readings(text, 2000).isEmpty();
    }

    public LocalDate read(Column column, Row row) {
        String text = column.text(row);
        List<LocalDate> readings = readings(text);
        if (readings.isEmpty()) {
            throw text.isEmpty()
                    ? column.place(row).refuse("The cell is empty.", "Fill in the date.")
                    : column.place(row)
                            .refuse(
                                    Wording.quote(text) + " is not a date.",
                                    "Correct it, and write it like 1961-04-23.");
        }
        Optional<DateOrder> own = provenBy(text);
        if (own.isPresent() && order.isPresent() && own.get() != order.get()) {
            throw column.place(row)
                    .refuse(
                            text + " has its day and month the other way round from the rest.",
                            "Write every date in the same order, such as 1961-04-23.");
        }
        boolean firstReading =
                readings.size() == 1 || order.orElseThrow(() -> inDoubt(column, row, readings)) == DateOrder.DAY_FIRST;
        return readings.get(firstReading ? 0 : 1);
    }

    private List<LocalDate> readings(String text) {
        if (ISO.matcher(text).matches()) {
            try {
                return List.of(LocalDate.parse(text));
            } catch (DateTimeParseException noSuchDay) {
                return List.of();
            }
        }
        Matcher serial = SERIAL.matcher(text);
        return serial.matches()
                ? List.of(Dates.ofSerial(Long.parseLong(serial.group(1).replace(",", ""))))
                : Dates.readings(text, nearYear);
    }

    /** One setting settles every date, so the first in doubt speaks for the rest. */
    private BadInputException inDoubt(Column column, Row row, List<LocalDate> readings) {
        if (firstInDoubt == null) {
            DateTimeFormatter words = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);
            firstInDoubt = column.place(row)
                    .refuse(
                            column.text(row) + " could be " + words.format(readings.get(0)) + " or "
                                    + words.format(readings.get(1)) + ", and no other row settles it.",
                            remedy);
        }
        return firstInDoubt;
    }

    private static Optional<DateOrder> evidence(Table table, List<Column> columns) {
        return table.rows().stream()
                .flatMap(row -> columns.stream().flatMap(column -> provenBy(column.text(row)).stream()))
                .collect(groupingBy(proven -> proven, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Optional<DateOrder> provenBy(String text) {
        Matcher numeric = NUMERIC.matcher(text);
        if (!numeric.matches()) {
            return Optional.empty();
        }
        boolean firstIsDay = Integer.parseInt(numeric.group(1)) > 12,
                secondIsDay = Integer.parseInt(numeric.group(2)) > 12;
        return firstIsDay == secondIsDay
                ? Optional.empty()
                : Optional.of(firstIsDay ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }
}
