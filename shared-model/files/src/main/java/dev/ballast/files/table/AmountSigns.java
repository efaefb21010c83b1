package dev.ballast.files.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a heading, a title or a cell says about amounts of money: their scale, and the period that each is for. */
public final class AmountSigns {
    /** How often an amount is paid. */
    public enum PaidEvery {
        YEARLY(
                1,
                "annual(ly|ised|ized)?|yearly|annum|p\\.? ?a\\b\\.?|(per|a|each|/) ?(year|yr)|j[aä]hrlich|annuel(le)?|jaarlijks|anual"),
        HALF_YEARLY(2, "half[- ]?yearly|semi[- ]?annual(ly)?|six[- ]monthly|per half[- ]year"),
        QUARTERLY(4, "quarterly|qtrly|(per|a|each|/) ?(quarter|qtr)|trimestriel(le)?s?|trimestral|viertelj[aä]hrlich"),
        MONTHLY(
                12,
                "monthly|mo?n?thly|p\\.?c\\.?m|p\\.m\\.?|pm|(per|a|each|/) ?(calendar )?(month|mth|mo)|monatlich|mensuel(le)?s?|maandelijks|mensual"),
        FOUR_WEEKLY(13, "(four|4)[- ]?weekly|lunar( monthly)?|(per|every) (four|4) weeks"),
        TWICE_MONTHLY(24, "semi[- ]?monthly|twice[- ]monthly"),
        FORTNIGHTLY(26, "fortnightly|bi[- ]?weekly|(two|2)[- ]?weekly|(per|a|each) fortnight"),
        WEEKLY(52, "weekly|p\\.w\\.?|pw|(per|a|each|/) ?(week|wk)|w[oö]chentlich");

        private final int timesAYear;
        private final Pattern words;

        PaidEvery(int timesAYear, String words) {
            this.timesAYear = timesAYear;
            this.words = Pattern.compile("(?:(?<!\\p{L})|(?=/))(?:" + words + ")(?!\\p{L})");
        }

        public int timesAYear() {
            return timesAYear;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Those whose words contain another's come first. */
    private static final List<PaidEvery> LONGEST_FIRST = List.of(
            PaidEvery.HALF_YEARLY,
            PaidEvery.FOUR_WEEKLY,
            PaidEvery.TWICE_MONTHLY,
            PaidEvery.FORTNIGHTLY,
            PaidEvery.WEEKLY,
            PaidEvery.QUARTERLY,
            PaidEvery.MONTHLY,
            PaidEvery.YEARLY);

    private static final String CURRENCY = "(?:\\p{Sc}|(?<!\\p{L})(?:gbp|usd|eur|chf|cad|aud))";

    private static final List<Map.Entry<Pattern, Double>> SCALES = List.of(
            Map.entry(scale("b|bn|bln|mrd", "billions?|milliarden|milliards?"), 1e9),
            Map.entry(
                    scale(
                            "m|mn|mm|mln|mio|mill?|['\u2019]?000[, ]?000s?",
                            "millions?|millionen|in mio|miljoen|millones|m(?:eur|usd|gbp)"),
                    1e6),
            Map.entry(
                    scale(
                            "k|tsd|['\u2019]?000s?|1,?000s",
                            "thousands?|tausend|in tsd|milliers|[tk](?:eur|usd|gbp)|(?<![\\d,.])['\u2019]?000['\u2019]?s?|x ?1,?000"),
                    1e3));

    private AmountSigns() {}

    /** What 1 stands for, if the text says: 1000 for "£000" or "in thousands". */
    public static Optional<Double> scale(String text) {
        String words = spaced(text);
        return SCALES.stream()
                .filter(scale -> scale.getKey().matcher(words).find())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The period that an amount is for, if the text says. */
    public static Optional<PaidEvery> frequency(String text) {
        String words = spaced(text);
        return LONGEST_FIRST.stream()
                .filter(period -> period.words.matcher(words).find())
                .findFirst();
    }

    /** A letter or two count only beside a currency, or alone in brackets. */
    private static Pattern scale(String letters, String words) {
        return Pattern.compile(CURRENCY + " ?(?:" + letters + ")(?![\\p{L}\\d])|[(\\[](?:in )?(?:" + letters + ") ?"
                + CURRENCY + "?[)\\]]|(?<![\\p{L}\\d])(?:" + letters + ") ?" + CURRENCY + "|(?<![\\p{L}\\d])(?:" + words
                + ")(?![\\p{L}\\d])");
    }

    /** Headings from databases have underscores or capitals between their words. */
    private static String spaced(String text) {
        return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
    }
}
