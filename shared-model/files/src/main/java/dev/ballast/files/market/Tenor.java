package dev.ballast.files.market;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A term as markets write it: 10, 10Y, 6 Mo, 1.5 months, 2Y6M, 4 wk. */
final class Tenor {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?:(\\d{1,3}(?:\\.\\d+)?)[- ]?(?:y|yrs?|years?)?)? ?(?:(\\d{1,4}(?:\\.\\d+)?)[- ]?(m|mo|mths?|months?|w|wks?|weeks?|d|days?))?");
    private static final Pattern SHORT = Pattern.compile("(?i)\\d{1,4}(\\.\\d+)?[- ]?[mwd].*");

    private static final Pattern AMONG_WORDS = Pattern.compile(
            "(?i)(?<![\\p{L}\\d.])\\d{1,3}(?:\\.\\d+)?[- ]?(?:y|yrs?|years?|m|mo|mths?|months?|w|wks?|weeks?|d|days?)(?:\\d+m)?(?![\\p{L}\\d])|^\\d+(?:\\.\\d+)?(?= \\(|$)|(?<=, )\\d+(?:\\.\\d+)?(?= \\(|$)");

    private static final Pattern YEAR_FIRST = Pattern.compile("(?i)^(y|yr|year) ?(?=\\d)");

    private Tenor() {}

    /** The one term in a heading such as "10Y swap (%)". */
    static Optional<Double> within(String heading) {
        List<String> found =
                AMONG_WORDS.matcher(heading).results().map(MatchResult::group).toList();
        return years(YEAR_FIRST.matcher(heading).replaceFirst(""))
                .or(() -> found.size() == 1 ? years(found.get(0)) : Optional.empty());
    }

    /** What a heading says besides its term. */
    static String without(String heading) {
        return years(YEAR_FIRST.matcher(heading).replaceFirst("")).isPresent()
                ? ""
                : AMONG_WORDS.matcher(heading).replaceAll("");
    }

    static Optional<Double> years(String text) {
        Matcher form = FORM.matcher(SHORT.matcher(text).matches() ? "0y" + text : text);
        if (text.isBlank() || !form.matches()) {
            return Optional.empty();
        }
        double years = form.group(1) == null ? 0 : Double.parseDouble(form.group(1));
        if (form.group(2) != null) {
            char unit = Character.toLowerCase(form.group(3).charAt(0));
            years += Double.parseDouble(form.group(2)) / (unit == 'm' ? 12 : unit == 'w' ? 365 / 7.0 : 365);
        }
        return Optional.of(years).filter(term -> term > 0);
    }
}
