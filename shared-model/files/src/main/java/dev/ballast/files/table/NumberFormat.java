package dev.ballast.files.table;

import dev.ballast.files.table.AmountSigns.PaidEvery;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a workbook's number format says of the numbers that it shows.
 *
 * @param words that it writes beside them, such as "£ per month"
 * @param shownIn what trailing commas divide them by for display, or 1. The cell itself holds the whole amount
 */
record NumberFormat(String words, double shownIn) {
    /** Quoted text, an escaped letter, a currency in brackets, other brackets or padding, an exponent, or any one letter. */
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*]|\\[[^\\]]*]|[_*].|general|e[-+]|(.)");

    private static final Pattern TRAILING_COMMAS = Pattern.compile("[0#?](,+)(?![,0#?])");
    private static final Pattern SCALE = Pattern.compile(
            "(?i)(?<![\\p{L}.])(k|t|m|mm|mn|mln|mio|b|bn|mrd|tsd|thousands?|millions?|billions?)(?!\\p{L})\\.?|'?000s?|(?<!\\p{L})[tkm](?=eur|usd|gbp)");
    private static final Pattern CURRENCY =
            Pattern.compile("[A-Z]{0,3}\\p{Sc}|(?!PCM|YRS|BPS|MTH|MIO|TSD|MLN|MRD)[A-Z]{3}");
    private static final Pattern OTHER_UNIT = Pattern.compile("month|mth|week|day|bp|%");

    /** Only the first section counts, which is the one for positive numbers. */
    static NumberFormat parse(String format) {
        List<MatchResult> tokens = TOKEN.matcher(format)
                .results()
                .takeWhile(token -> !token.group().equals(";"))
                .toList();
        String layout = tokens.stream()
                .map(token -> token.group(4) == null ? " " : token.group(4))
                .collect(Collectors.joining());
        int commas = TRAILING_COMMAS
                .matcher(layout)
                .results()
                .mapToInt(run -> run.group(1).length())
                .sum();
        String words = tokens.stream().map(NumberFormat::written).collect(Collectors.joining());
        // Beside other words, a lone k would not be told for a scale.
        words = commas > 0 ? SCALE.matcher(words).replaceAll("") : words.replaceFirst("(?i)^ *k(?= +\\S)", "thousands");
        words = words.replaceAll("[()\\s\\u00a0]+", " ").strip();
        return new NumberFormat(
                words.matches(".*[\\p{L}\\p{Sc}%\u2030].*|'?000s?") ? words : "", Math.pow(1000, commas));
    }

    /** A currency alone is like a sign typed in the cell, and says nothing of the period or scale. */
    boolean isUnit() {
        return !words.isEmpty() && !CURRENCY.matcher(words).matches();
    }

    /** Equal for formats whose numbers can be read alike. */
    List<Object> meaning() {
        String unit = "(" + words.toLowerCase(Locale.ROOT) + ")";
        PaidEvery period = AmountSigns.frequency(unit).orElse(PaidEvery.YEARLY);
        return List.of(
                period,
                AmountSigns.scale(unit).orElse(1.0),
                OTHER_UNIT
                        .matcher(period == PaidEvery.YEARLY ? unit : "")
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    private static String written(MatchResult token) {
        for (int group = 1; group <= 3; group++) {
            if (token.group(group) != null) {
                return token.group(group);
            }
        }
        return token.group().matches("[\\p{L}\\p{Sc} /]") ? token.group() : "";
    }
}
