package dev.ballast.files.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates as people and spreadsheets write them. */
public final class Dates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)[T ]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m)?( ?(Z|UTC|GMT|[-+]\\d\\d(:?\\d\\d)?))?$");
    private static final Pattern ORNAMENT =
            Pattern.compile("(?<=\\d)(st|nd|rd|th)\\b|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |\\bof ");
    private static final Pattern BREAK = Pattern.compile("[-/., ]+|(?<=\\d)(?=[a-z])|(?<=[a-z])(?=\\d)");
    private static final Pattern COMPACT = Pattern.compile("((?:19|2[0-2])\\d\\d)(\\d\\d)(\\d\\d)");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int LONGEST = 48;

    private Dates() {}

    /**
     * Every date that the text could mean: none, one, or two with the day-first reading ahead of the month-first.
     *
     * @param nearYear a year written with two digits is put in the century that brings it nearest to this
     */
    public static List<LocalDate> readings(String text, int nearYear) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        String bare = ORNAMENT.matcher(TIME.matcher(text).replaceFirst("").toLowerCase(Locale.ROOT))
                .replaceAll("");
        Matcher compact = COMPACT.matcher(bare);
        String[] parts = BREAK.split(compact.matches() ? compact.replaceFirst("$1-$2-$3") : bare, -1);
        if (parts.length != 3) {
            return List.of();
        }
        Stream<Optional<LocalDate>> candidates = parts[0].length() == 4 && Character.isDigit(parts[0].charAt(0))
                ? Stream.of(date(parts[0], parts[1], parts[2], nearYear))
                : Stream.of(date(parts[2], parts[1], parts[0], nearYear), date(parts[2], parts[0], parts[1], nearYear));
        return candidates.flatMap(Optional::stream).distinct().toList();
    }

    /** The date that a spreadsheet stores as a count of days. */
    public static LocalDate ofSerial(long days) {
        return SPREADSHEET_EPOCH.plusDays(days);
    }

    private static Optional<LocalDate> date(String year, String month, String day, int nearYear) {
        if (!year.matches("\\d\\d|\\d{4}") || !day.matches("\\d\\d?")) {
            return Optional.empty();
        }
        int written = Integer.parseInt(year);
        int full = year.length() == 4 ? written : nearYear + Math.floorMod(written - nearYear + 50, 100) - 50;
        try {
            return Optional.of(LocalDate.of(full, monthNumber(month), Integer.parseInt(day)));
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    private static int monthNumber(String month) {
        if (month.matches("\\d\\d?")) {
            return Integer.parseInt(month);
        }
        return Stream.of(Month.values())
                .filter(known -> month.length() >= 3 && known.name().startsWith(month.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
