package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Dates;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The day on which each row of a history ends, and how many rows make a year. A month or longer ends with its last month. */
final class Periods {
    private static final int NEAR_YEAR = 1990, MOST_CHOICES = 20;
    private static final Map<Integer, String> FREQUENCIES =
            Map.of(1, "yearly", 2, "half-yearly", 4, "quarterly", 12, "monthly", 52, "weekly", 260, "daily");
    private static final Pattern SUMMARY = Pattern.compile("(?i)\\D*\\p{L}\\D*|.*\\b(ytd|to date)\\b.*");
    private static final Pattern YEAR = Pattern.compile("(\\d{4})(\\.0)?");

    /** In Robert Shiller's 2010.1 a spreadsheet has dropped October's zero. */
    private static final Pattern MONTH =
            Pattern.compile("(\\d{4})(?:(?:[-/ M.:m]|[- ]M)?(0[1-9]|1[0-2])|\\.1|[-/Mm]([1-9]))");

    private static final List<Pattern> PARTS_OF_YEARS = List.of(
            Pattern.compile("(?i)(?<year>\\d{4})[-/ :.]?(?<part>[QHS])(?<number>[1-4])"),
            Pattern.compile("(?i)(?<part>[QHS])(?<number>[1-4])[-/ ']*(?<year>\\d{4}|\\d\\d)"),
            Pattern.compile("(?i)(?<number>[1-4])(?<part>[QH])[-/ ']*(?<year>\\d{4}|\\d\\d)"));

    private final Table table;
    private final Column labels;
    private final Optional<Column> months, quarters;
    private final List<Row> labelled;
    private final DateColumns dates;
    private final NavigableMap<LocalDate, Row> rows = new TreeMap<>();
    private final int perYear;

    Periods(Table table) {
        this.table = table;
        List<Column> dated = table.findAll("year", "date", "month", "quarter", "period");
        labels = dated.stream()
                .filter(column -> !column.text(table.rows().get(0)).matches("(?i)Q?\\d\\d?|\\p{L}+"))
                .findFirst()
                .orElse(table.columns().get(0));
        labelled = withoutSummaries(table.rows(), labels);
        months = table.findFirst("month").filter(column -> !column.equals(labels));
        quarters = table.findFirst("quarter", "qtr").filter(column -> !column.equals(labels));
        dates = new DateColumns(
                table, List.of(labels), firstOfEachMonth(), NEAR_YEAR, "Write the dates as year-month-day.");
        Function<String, String> plain = plainLabels();
        List<YearMonth> periods = Problems.readAll(labelled, row -> of(plain.apply(labels.text(row)), row));
        boolean byDay = labelled.stream().map(labels::text).distinct().count()
                > 2 * periods.stream().distinct().count();
        for (int i = 0; i < periods.size(); i++) {
            Row row = labelled.get(i),
                    earlier =
                            rows.put(
                                    byDay
                                            ? dates.read(labels, row)
                                            : periods.get(i).atEndOfMonth(),
                                    row);
            if (earlier != null) {
                throw repeated(earlier, row);
            }
        }
        perYear = byDay ? Spacing.of(rows.navigableKeySet()).perYear() : countPerYear();
        if (byDay && !isByDay()) {
            throw uneven();
        }
    }

    /** Statistics under the last period, and a year that is not over, are no part of the history. */
    private static List<Row> withoutSummaries(List<Row> all, Column labels) {
        int end = all.size();
        while (end > 1 && SUMMARY.matcher(labels.text(all.get(end - 1))).matches()) {
            end--;
        }
        return end > 1 ? all.subList(0, end) : all;
    }

    /** Whether the rows are days or weeks. */
    boolean isByDay() {
        return perYear > 12;
    }

    boolean uses(Column column) {
        return column.equals(labels) || months.equals(Optional.of(column)) || quarters.equals(Optional.of(column));
    }

    /** Oldest first. */
    NavigableMap<LocalDate, Row> rows() {
        return rows;
    }

    int perYear() {
        return perYear;
    }

    String frequency() {
        return requireNonNull(FREQUENCIES.get(perYear));
    }

    private int countPerYear() {
        List<YearMonth> periods = rows.keySet().stream().map(YearMonth::from).toList();
        if (periods.stream().map(YearMonth::getYear).distinct().count() == periods.size()) {
            return 1;
        }
        long[] gaps = IntStream.range(1, periods.size())
                .mapToLong(i -> ChronoUnit.MONTHS.between(periods.get(i - 1), periods.get(i)))
                .toArray();
        int step = (int) Arrays.stream(gaps).min().orElseThrow();
        boolean even = Arrays.stream(gaps).allMatch(gap -> gap % step == 0)
                && 2 * Arrays.stream(gaps).filter(gap -> gap == step).count() >= gaps.length;
        if (!even || 12 % step != 0 || !FREQUENCIES.containsKey(12 / step)) {
            throw uneven();
        }
        return 12 / step;
    }

    private BadInputException uneven() {
        return labels.place()
                .refuse(
                        "The rows are not evenly spaced.",
                        "Give one row for each year, half-year, quarter, month, week or day, and keep to it throughout.");
    }

    /** Rows that share a period are of several countries or series. */
    private BadInputException repeated(Row earlier, Row row) {
        String cause = Wording.quote(labels.text(row)) + " has more than one row.";
        if (!labels.text(earlier).equals(labels.text(row))) {
            return labels.place(row)
                    .refuse(
                            "This month has more than one row, and most others have one.",
                            "Give one row for each month: its closing levels, or its whole return.");
        }
        Optional<Column> groups = table.columns().stream()
                .filter(column -> !uses(column) && separatesRepeats(column))
                .findFirst();
        if (groups.isEmpty()) {
            return labels.place(row)
                    .refuse(
                            cause,
                            "Give one row for each period. If another column numbers the months or quarters, give it the role month or quarter under columns.");
        }
        Column column = groups.get();
        if (table.columns().stream()
                        .filter(other -> !uses(other) && !other.equals(column) && table.hasNumbersIn(other))
                        .count()
                < 2) {
            return labels.place(row)
                    .refuse(
                            cause,
                            "Give one row for each period, and a column for each series in " + column.label() + ".");
        }
        return table.ask(
                column.place(),
                "The file holds several histories, so " + cause,
                labelled.stream()
                        .map(column::text)
                        .distinct()
                        .limit(MOST_CHOICES)
                        .map(value -> Answer.mapping("where", Map.of(column.reference(), value), ""))
                        .toList());
    }

    private boolean separatesRepeats(Column column) {
        Map<String, List<Row>> groups = labelled.stream().collect(groupingBy(column::text));
        return 3 * groups.size() <= labelled.size()
                && (!table.hasNumbersIn(column) || column.name().matches("(?i).*(country|code|id|region|market)"))
                && groups.values().stream()
                        .allMatch(group -> group.stream()
                                        .map(row -> table.columns().stream()
                                                .filter(this::uses)
                                                .map(part -> part.text(row))
                                                .toList())
                                        .distinct()
                                        .count()
                                == group.size());
    }

    /** Some labels can be told only from the whole column: 2003.1 is October among months, and a first quarter among quarters. */
    private Function<String, String> plainLabels() {
        if (all("(1[6-9]|20)\\d\\d[.:]?[1-4]") && !all(".*1") && labelled.size() > 4) {
            return text -> text.substring(0, 4) + "Q" + text.charAt(text.length() - 1);
        }
        if (all("\\d{4}(\\.(0+|25|50?|75))?") && !all("\\d{4}(\\.0+)?")) {
            boolean halves = all("\\d{4}(\\.(0+|50?))?");
            return text -> text.substring(0, 4)
                    + (halves ? "H" : "Q")
                    + (1 + (int) (Double.parseDouble(text) % 1 * (halves ? 2 : 4)));
        }
        if (all("\\d{4}[-/](\\d\\d){1,2}")
                && labelled.stream()
                        .map(labels::text)
                        .allMatch(text -> (Integer.parseInt(text.substring(0, 4)) + 1) % 100
                                == Integer.parseInt(text.substring(5)) % 100)) {
            return text -> text.substring(0, 4);
        }
        return text -> text;
    }

    private YearMonth of(String text, Row row) {
        Matcher year = YEAR.matcher(text), month = MONTH.matcher(text);
        if (year.matches()) {
            return YearMonth.of(
                    Integer.parseInt(year.group(1)),
                    months.map(column -> monthIn(column, row))
                            .or(() -> quarters.map(column -> 3 * quarterIn(column, row)))
                            .orElse(12));
        }
        if (month.matches()) {
            return YearMonth.of(
                    Integer.parseInt(month.group(1)),
                    Integer.parseInt(requireNonNullElse(month.group(2), requireNonNullElse(month.group(3), "10"))));
        }
        return PARTS_OF_YEARS.stream()
                .map(pattern -> pattern.matcher(text))
                .filter(part -> part.matches()
                        && (part.group("part").equalsIgnoreCase("Q") || Integer.parseInt(part.group("number")) <= 2))
                .flatMap(part -> dated("1 "
                                + Integer.parseInt(part.group("number"))
                                        * (part.group("part").equalsIgnoreCase("Q") ? 3 : 6)
                                + " " + part.group("year"))
                        .stream())
                .findFirst()
                .or(() -> dated("1 " + text))
                .or(() -> text.matches("\\d{4}[- ]\\p{L}+") ? dated(text + " 1") : Optional.empty())
                .orElseGet(() -> YearMonth.from(dates.read(labels, row)));
    }

    private static Optional<YearMonth> dated(String dayFirst) {
        return Dates.readings(dayFirst, NEAR_YEAR).stream().findFirst().map(YearMonth::from);
    }

    private static int monthIn(Column column, Row row) {
        return dated("2000-" + column.text(row) + "-1")
                .orElseThrow(() -> column.place(row)
                        .refuse(Wording.quote(column.text(row)) + " is not a month.", "Give its number or its name."))
                .getMonthValue();
    }

    private static int quarterIn(Column column, Row row) {
        if (!column.text(row).matches("(?i)Q?[1-4]")) {
            throw column.place(row)
                    .refuse(Wording.quote(column.text(row)) + " is not a quarter.", "Give its number, from 1 to 4.");
        }
        return Integer.parseInt(column.text(row).replaceAll("\\D", ""));
    }

    /** Where one part of every date is 1, that part is the day. */
    private Optional<DateOrder> firstOfEachMonth() {
        return all("0?1[-/.].*")
                ? Optional.of(DateOrder.DAY_FIRST)
                : all("\\d\\d?[-/.]0?1[-/.].*") ? Optional.of(DateOrder.MONTH_FIRST) : Optional.empty();
    }

    private boolean all(String pattern) {
        return labelled.stream()
                .map(labels::text)
                .allMatch(Pattern.compile(pattern).asMatchPredicate());
    }
}
