package dev.ballast.files.series;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.table.Dates;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The label of a row in a yearly table: a date, a calendar year, or a term counted from the valuation date. */
record Period(Kind kind, int number, List<LocalDate> dates) {
    private static final Pattern COUNT = Pattern.compile(
            "(?i)(?:year|term|period|month|quarter|fy|y)? ?(\\d,\\d{3}|\\d{1,6})(?:[.,]0+)? ?(?:y|yrs?|years?)?");
    private static final Pattern SPLIT_YEAR = Pattern.compile("(?i)(?:fy)? ?(\\d{4}) ?[-/\u2013] ?(\\d\\d|\\d{4})");
    private static final Pattern QUARTER = Pattern.compile("(?i)(\\d{4})[- ]?Q([1-4])|Q([1-4])[- /]?(\\d{4})");
    private static final Pattern MONTH =
            Pattern.compile("(?i)\\d{4}[-/ ](\\d\\d?|[a-z]{3,9})|\\d\\d?[-/]\\d{4}|[a-z]{3,9}[- /](\\d\\d|\\d{4})");
    private static final Pattern OPEN_ENDED =
            Pattern.compile("(?i)\\d ?\\+|>|\\b(thereafter|after|onwards?|beyond|later|remain\\p{L}*|tail)\\b");
    private static final Pattern RANGE = Pattern.compile("(?i)\\D*\\d+ ?([-\u2013]|to) ?\\d+\\D*");
    private static final int FIRST_YEAR = 1000;
    private static final int FIRST_SERIAL = 10_000;

    enum Kind {
        DATE,
        YEAR,
        TERM,
        /** A term such as 0.5, numbered as the year that it falls in. */
        MID_YEAR
    }

    static Optional<Period> parse(String label, int nearYear) {
        Matcher count = COUNT.matcher(label);
        if (count.matches()) {
            int number = Integer.parseInt(count.group(1).replace(",", ""));
            return number >= FIRST_SERIAL
                    ? ofDates(List.of(Dates.ofSerial(number)))
                    : Optional.of(new Period(number >= FIRST_YEAR ? Kind.YEAR : Kind.TERM, number, List.of()));
        }
        if (label.matches("\\d{1,3}[.,]50*")) {
            return Optional.of(
                    new Period(Kind.MID_YEAR, Integer.parseInt(label.replaceFirst("\\D.*", "")) + 1, List.of()));
        }
        Matcher split = SPLIT_YEAR.matcher(label);
        if (split.matches()) {
            int closing = Integer.parseInt(split.group(1)) + 1;
            if (Integer.toString(closing).endsWith(split.group(2))) {
                return Optional.of(new Period(Kind.YEAR, closing, List.of()));
            }
        }
        return ofDates(Dates.readings(label, nearYear)).or(() -> monthOrQuarter(label, nearYear));
    }

    /** Such as "2037+" or "Thereafter". */
    static boolean isOpenEnded(String label) {
        return OPEN_ENDED.matcher(label).find();
    }

    /** For a label that is no one period. */
    static boolean isSeveral(String label) {
        return isOpenEnded(label) || RANGE.matcher(label).matches();
    }

    /** Dated at its end. */
    private static Optional<Period> monthOrQuarter(String label, int nearYear) {
        Matcher quarter = QUARTER.matcher(label);
        String month = quarter.matches()
                ? requireNonNullElse(quarter.group(1), quarter.group(4)) + "-"
                        + 3 * Integer.parseInt(requireNonNullElse(quarter.group(2), quarter.group(3)))
                : label;
        return MONTH.matcher(month).matches()
                ? ofDates(Dates.readings(month.matches("\\d{4}.*") ? month + "-1" : "1-" + month, nearYear).stream()
                        .limit(1)
                        .map(first -> first.plusMonths(1).minusDays(1))
                        .toList())
                : Optional.empty();
    }

    private static Optional<Period> ofDates(List<LocalDate> dates) {
        return dates.stream().findFirst().map(date -> new Period(Kind.DATE, date.getYear(), dates));
    }

    /** Whether this is some months after the other. Dates may drift by a week, as the last working day does. */
    boolean follows(Period previous, int months) {
        if (kind != previous.kind) {
            return false;
        }
        if (kind != Kind.DATE) {
            return number == previous.number + 1 && (kind == Kind.TERM || months == 12);
        }
        return dates.stream()
                .anyMatch(date -> previous.dates.stream()
                        .anyMatch(before -> Math.abs(ChronoUnit.DAYS.between(before.plusMonths(months), date)) <= 7));
    }

    /**
     * Whether this can label the first period, of some months, after a valuation date.
     *
     * @param datedAtStart whether a row may be labelled by the day on which its year starts
     */
    boolean opens(LocalDate valuation, int months, boolean datedAtStart) {
        return switch (kind) {
            case TERM -> number == 1 || (datedAtStart && number == 0);
            case MID_YEAR -> number == 1;
            case YEAR -> number == valuation.plusDays(1).getYear() || number == valuation.getYear() + 1;
            case DATE ->
                dates.stream()
                        .anyMatch(date -> (date.isAfter(valuation) || (datedAtStart && date.equals(valuation)))
                                && !date.isAfter(valuation.plusMonths(months).plusDays(months == 12 ? 1 : 3)));
        };
    }
}
