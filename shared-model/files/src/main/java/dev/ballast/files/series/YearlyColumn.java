package dev.ballast.files.series;

import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.Place;
import dev.ballast.files.Problem;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.PaymentTerms.Span;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column with one value for each year from the valuation date.
 *
 * <p>Another column labels the rows, and is checked: a missing, repeated or misdated row would otherwise shift every
 * later value by a year without a sign.
 */
public final class YearlyColumn {
    private static final int MOST_YEARS = 200;
    private static final Pattern LABEL_HEADING = Pattern.compile(
            "(?i)((calendar|scheme|plan|projection|financial|fiscal|payment) )?(year|date|term|period|maturity|tenor|month|quarter)s?( to| end(ing|ed)?| no\\.?| number)?( \\(.*\\))?");

    /** These label the rows only beside another column that does. */
    private static final Pattern SECOND_LABEL =
            Pattern.compile("(?i)t|time|from|to|((year|period) )?(start|end)( date)?");

    private static final Map<Span, Pattern> SHORTER = Map.of(
            Span.MONTH, Sign.words("(?<!(12|twelve) )(months?|mths?|monat|mois)"),
            Span.QUARTER, Sign.words("quarters?|qtrs?|quartal|trimestre"),
            Span.HALF_YEAR, Sign.words("half years?|semesters?"));

    private static final Pattern COUNTDOWN = Sign.words("remaining|left|outstanding|to (run|go)");
    private static final Pattern TOO_SHORT = Sign.words("(?<!52 )(weeks?|fortnights?|days?)");

    private final Table table;
    private final Column values;
    private final Optional<LocalDate> valuationDate;
    private final Timing timing;

    /** @param timing when in its year each value falls, by which its row may be labelled */
    public YearlyColumn(Table table, Column values, Optional<LocalDate> valuationDate, Timing timing) {
        this.table = table;
        this.values = values;
        this.valuationDate = valuationDate;
        this.timing = timing;
    }

    /** The columns that could hold values: all but the labels and the remarks, unless that leaves none. */
    public static List<Column> candidates(Table table) {
        List<Column> columns = table.columns();
        int labels = labels(columns).index();
        List<Column> others =
                columns.stream().filter(column -> column.index() != labels).toList();
        List<Column> numbers = others.stream()
                .filter(column -> Sign.holdsNumbers(table, column)
                        && !UnusedColumns.isHarmless(column)
                        && !isLabel(table, column))
                .toList();
        return Stream.of(numbers, others, columns)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Turns a table round if most of its labels run backwards. Numbers under any other heading than a time's may be a countdown. */
    public static Table earliestFirst(Table table, Optional<LocalDate> valuationDate) {
        if (table.columns().size() < 2) {
            return table;
        }
        Table reversed = table.reversed();
        Column labels = labels(reversed.columns());
        boolean headedAsTime = LABEL_HEADING.matcher(labels.name()).matches()
                && !COUNTDOWN.matcher(Sign.plain(labels.heading().text())).find();
        List<Period> periods = new ArrayList<>();
        for (Row row : reversed.rows()) {
            int nearYear = periods.isEmpty()
                    ? nearYear(valuationDate)
                    : periods.get(periods.size() - 1).number();
            Period.parse(labels.text(row), nearYear)
                    .filter(period ->
                            headedAsTime || period.kind() == Period.Kind.DATE || period.kind() == Period.Kind.YEAR)
                    .ifPresent(periods::add);
        }
        long rising = IntStream.range(1, periods.size())
                .filter(i -> Stream.of(Span.values())
                        .anyMatch(span -> periods.get(i).follows(periods.get(i - 1), 12 / span.inAYear())))
                .count();
        return 2 * rising >= table.rows().size() ? reversed : table;
    }

    /** Whether a column says which period each row is. There may be several, such as a year and a term. */
    public static boolean isLabel(Table table, Column column) {
        return LABEL_HEADING.matcher(column.name()).matches()
                || SECOND_LABEL.matcher(column.name()).matches()
                || (table.columns().size() > 1
                        && column.index() == labels(table.columns()).index());
    }

    /** What the labels say that a row covers, if it is less than a year: by the step between their dates, or by their heading. */
    Optional<Sign<Span>> span() {
        Column labels = labels(table.columns());
        List<Row> rows = table.rows();
        if (labels.index() == values.index()) {
            return Optional.empty();
        }
        if (isCounted()) {
            String words =
                    labels.heading().text() + (labels.isNumber(rows.get(0)) ? "" : " " + labels.text(rows.get(0)));
            if (TOO_SHORT.matcher(Sign.plain(words)).find()) {
                throw labels.place()
                        .refuse("The rows are shorter than a month.", "Give one row for each year or month.");
            }
            return Stream.of(Span.values())
                    .filter(span -> SHORTER.containsKey(span)
                            && SHORTER.get(span).matcher(Sign.plain(words)).find())
                    .findFirst()
                    .map(span -> new Sign<>(span, words, true));
        }
        List<Period> first = rows.stream()
                .limit(3)
                .flatMap(row -> Period.parse(labels.text(row), nearYear()).stream())
                .toList();
        return Stream.of(Span.values())
                .filter(span -> first.size() > 1
                        && IntStream.range(1, first.size())
                                .allMatch(i -> first.get(i).follows(first.get(i - 1), 12 / span.inAYear())))
                .findFirst()
                .filter(span -> span != Span.YEAR)
                .map(span -> new Sign<>(span, labels.text(rows.get(0)) + ", " + labels.text(rows.get(1)), false));
    }

    /** Whether the rows are only numbered, or not labelled at all, and so could be any length of time. */
    boolean isCounted() {
        return table.columns().size() == 1
                || Period.parse(labels(table.columns()).text(table.rows().get(0)), nearYear())
                        .filter(first -> first.kind() == Period.Kind.TERM)
                        .isPresent();
    }

    private int nearYear() {
        return nearYear(valuationDate);
    }

    private static int nearYear(Optional<LocalDate> valuationDate) {
        return valuationDate.map(LocalDate::getYear).orElse(2020);
    }

    public List<Double> read(BiFunction<Column, Row, Double> cell) {
        return read(Span.YEAR, cell);
    }

    /** One value for each row. */
    List<Double> read(Span span, BiFunction<Column, Row, Double> cell) {
        if (table.rows().size() > MOST_YEARS * span.inAYear()) {
            throw Place.of(table.file())
                    .refuse(
                            "There are " + table.rows().size() + " rows, and the limit is "
                                    + MOST_YEARS * span.inAYear() + ".",
                            "Give one row for each year.");
        }
        Problems problems = new Problems();
        List<Column> columns = table.columns();
        if (columns.size() > 1) {
            checkLabels(labels(columns), 12 / span.inAYear(), problems);
        } else if (isLabel(table, values) && !values.hasRole()) {
            throw values.place()
                    .refuse(
                            "The only column says which period each row is.",
                            "Add a column of values, or correct its heading.");
        }
        Optional<List<Double>> read =
                problems.attempt(() -> Problems.readAll(table.rows(), row -> cell.apply(values, row)));
        problems.refuseIfAny();
        return read.orElseThrow();
    }

    /** The first column that has the role or the heading of a time, or failing that the first of all. */
    private static Column labels(List<Column> columns) {
        return columns.stream()
                .filter(column -> LABEL_HEADING.matcher(column.name()).matches())
                .min(Comparator.comparing(column -> !column.hasRole()))
                .orElse(columns.get(0));
    }

    private void checkLabels(Column labels, int months, Problems problems) {
        if (labels.index() == values.index()) {
            throw table.headerPlace()
                    .refuse(
                            "Column " + (labels.index() + 1)
                                    + " should say which year each row is, and cannot also be the values.",
                            "Put the dates, years or terms first, and choose the values from: " + table.listing()
                                    + ".");
        }
        // A fault in the layout would show in every row, so the first of each kind speaks for the rest.
        List<Problem> unreadable = new ArrayList<>(), jumps = new ArrayList<>();
        Optional<Period> previous = Optional.empty();
        for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            int nearYear = previous.map(Period::number).orElseGet(this::nearYear);
            Optional<Period> period = Period.parse(labels.text(row), nearYear);
            if (period.isEmpty()) {
                unreadable.add(unreadable(labels, row));
            } else if (i == 0) {
                checkOpening(period.get(), months, labels, row).ifPresent(problems::add);
            } else if (previous.isPresent() && !period.get().follows(previous.get(), months)) {
                jumps.add(
                        jump(previous.get(), period.get(), labels, table.rows().get(i - 1), row));
            }
            previous = period;
        }
        Stream.concat(unreadable.stream().limit(1), jumps.stream().limit(1)).forEach(problems::add);
    }

    private static Problem unreadable(Column labels, Row row) {
        String label = Wording.quote(labels.text(row));
        return Period.isSeveral(labels.text(row))
                ? labels.place(row)
                        .problem(label + " stands for several years.", "Split it into one row for each of them.")
                : labels.place(row)
                        .problem(
                                label + " is not a date, a year or a term.",
                                "Label each row like 2026-03-31, 2026 or 1. Split any that covers several years.");
    }

    private Optional<Problem> checkOpening(Period first, int months, Column labels, Row row) {
        boolean datedAtStart = timing == Timing.START_OF_YEAR;
        if (first.kind() == Period.Kind.MID_YEAR && timing != Timing.MID_YEAR) {
            return Optional.of(labels.place(row)
                    .problem(
                            "The rows are for the middle of each year.",
                            "For payments, remove timing. For a curve, head this column Term."));
        }
        if (first.kind() == Period.Kind.TERM && first.number() != 1 && !(datedAtStart && first.number() == 0)) {
            return Optional.of(
                    labels.place(row)
                            .problem(
                                    "The terms start at " + first.number() + ".",
                                    first.number() == 0
                                            ? "If each term is the start of its row's year, add 1 to every term. Remove the first row only if it is for the valuation date itself, and not for the year that follows."
                                            : "Number the first year after the valuation date 1, and add a row for each year that is missing."));
        }
        return valuationDate
                .filter(date -> !first.opens(date, months, datedAtStart || months < 12))
                .map(date -> labels.place(row)
                        .problem(
                                "The first row is for " + labels.text(row)
                                        + ", which is not the year after the valuation date, " + date + ".",
                                "Start the table with that year, or correct valuation_date."));
    }

    private static Problem jump(Period from, Period to, Column labels, Row before, Row row) {
        boolean centurySlip = from.number() - to.number() == 99;
        return labels.place(row)
                .problem(
                        "The rows jump from " + labels.text(before) + " to " + labels.text(row) + ".",
                        centurySlip
                                ? "A spreadsheet has probably read a two-digit year as " + to.number() + ". Write "
                                        + (from.number() + 1) + " and the years after it in full."
                                : "Give one row for each year, earliest first, with none missing or repeated.");
    }
}
