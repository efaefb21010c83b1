package dev.ballast.files.mortality;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.table.Caption;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The years that a scale's column or row is for: 2025, X2025, Male 2025, 2025-2029, 2024/25 or 2036+. */
record CalendarYears(int first, int last) {
    private static final Pattern YEARS = Pattern.compile(
            "(?<![\\d.])((?:1[7-9]|2[0-2])\\d\\d)(?:[.,]0+)?(?: ?(?:[-/\u2013]|to) ?(\\d{4}|\\d\\d))?(?!\\d)"
                    + "(?: ?(?:\\+|(?:&|and|or) (?:later|after|over|beyond|up|above|more)|onwards?))?");

    /** Beside any other word, as in "CMI 2021", a year is part of a name. */
    private static final Set<String> PLAIN_WORDS =
            Set.of("x", "y", "yr", "year", "rate", "improvement", "male", "female");

    static Optional<CalendarYears> in(String label) {
        Matcher years = YEARS.matcher(Caption.plain(label));
        if (!years.find() || !PLAIN_WORDS.containsAll(Caption.words(without(label)))) {
            return Optional.empty();
        }
        String first = years.group(1), end = requireNonNullElse(years.group(2), first);
        int from = Integer.parseInt(first), until = Integer.parseInt(first.substring(0, 4 - end.length()) + end);
        return Optional.of(new CalendarYears(from, until < from && end.length() == 2 ? until + 100 : until))
                .filter(span -> span.first() <= span.last() && span.last() < 2300);
    }

    /** What else the label says. */
    static String without(String label) {
        return YEARS.matcher(Caption.plain(label))
                .replaceFirst(" ")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }
}
