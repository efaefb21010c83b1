package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How far apart the figures of a daily or weekly history are. Holidays make that uneven, so a year has no fixed number of them. */
enum Spacing {
    DAILY(260, 4, 10),
    WEEKLY(52, 7, 11),
    /** Such as consumer prices, in a daily table. */
    MONTHLY(12, 31, 45);
    private final int perYear, usualDays, mostDays;

    /**
     * @param usualDays the longest ordinary step, such as a long weekend
     * @param mostDays the longest step that a closed market explains
     */
    Spacing(int perYear, int usualDays, int mostDays) {
        this.perYear = perYear;
        this.usualDays = usualDays;
        this.mostDays = mostDays;
    }

    /** By the median step. */
    static Spacing of(NavigableSet<LocalDate> dates) {
        long median = steps(dates)
                .sorted()
                .skip(Math.max(0, dates.size() - 1) / 2)
                .findFirst()
                .orElse(0);
        return median <= DAILY.usualDays ? DAILY : median <= WEEKLY.usualDays ? WEEKLY : MONTHLY;
    }

    int perYear() {
        return perYear;
    }

    /** Whether some dates run from one end of a year to the other, with no gap in it or across its ends. */
    boolean covers(NavigableSet<LocalDate> dates, int year) {
        LocalDate start = LocalDate.of(year, 1, 1), end = LocalDate.of(year, 12, 31);
        LocalDate from = requireNonNullElse(dates.lower(start), dates.first()),
                until = requireNonNullElse(dates.higher(end), dates.last());
        return from.minusDays(usualDays).isBefore(start)
                && until.plusDays(usualDays).isAfter(end)
                && steps(dates.subSet(from, true, until, true)).allMatch(step -> step <= mostDays);
    }

    private static LongStream steps(NavigableSet<LocalDate> dates) {
        List<LocalDate> all = List.copyOf(dates);
        return IntStream.range(1, all.size()).mapToLong(i -> ChronoUnit.DAYS.between(all.get(i - 1), all.get(i)));
    }
}
