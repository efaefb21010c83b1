package dev.ballast.files.series;

import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a heading, a title or a note says about a column of payments. */
final class PaymentWords {
    /** "Assets of 150 million" is a sum, and not the unit of the table. */
    private static final Pattern QUANTITY =
            Pattern.compile("(?i)(?<![\\d,.'\u2019])(?!1,?000\\b|0)\\d[\\d,.]* ?(thousand|million|billion|[kmb]n?)\\b");

    /** How pensions are paid says nothing of what a row adds up. */
    private static final Pattern MANNER = Sign.words(
            "(paid|payable|made|increased|reviewed|updated) (half |semi |four )?\\p{L}+ly|\\p{L}+ly (in advance|in arrears?|instal+ments|report|update)|\\d ?p\\.?m\\.?");

    private static final Pattern OF_THE_AMOUNTS = Sign.words(
            "amounts?|figures|values|numbers|payments?|cash ?flows?|benefits?|outgo|pensions?|units?|scale|multiplier|frequency|all|^\\W*(in )?(\\p{Sc}|gbp|usd|eur)? ?\\W?(000s?|[km]|thousands|millions)\\W*$");
    private static final Pattern OF_SOMETHING_ELSE =
            Sign.words("assets?|fund (size|value)|liabilit(y|ies)|payroll|salar(y|ies)|deficit|surplus");
    private static final Pattern CUMULATIVE = Sign.words(
            "(?<!non |not )(cumulative|cumulated|cumul|cum|kumuliert\\p{L}*|cumul[eé]e?s?|running (total|sum))");
    private static final Pattern DISCOUNTED = Sign.words(
            "(?<!non |not |un )(discounted|present values?|n?pvs?|barwert\\p{L}*|contante waarde|actualis[eé]e?s?)");
    private static final Pattern UNDISCOUNTED = Sign.words("(un|non|not) ?discounted|before discounting");
    private static final Pattern REAL = Sign.words(
            "real(?! (world|estate|time))|(today.?s|constant|(19|20)\\d\\d) (money|prices|terms|pounds|dollars|euros)|uninflated|(before|excluding|without|net of) (future )?(inflation|indexation)|inflation adjusted");
    private static final Pattern NOMINAL = Sign.words("nominal|money of the day");

    private static final Pattern ODD_SCALE = Pattern.compile(
            "\\b(lakhs?|lacs?|crores?|hundreds|trillions?|(units|multiples) of \\d)|(\\p{Sc}|\\(|\\bin |\\bx) ?(10+ ?[km]|10{2,}s|10,?000s?|10\\^\\d)\\b");
    private static final Pattern MULTIPLIER = Pattern.compile("(?i)(?:units?|scale|multiplier): (1[0,]{1,15})");

    private PaymentWords() {}

    /** Whether a heading has a scale that is not known. */
    static boolean hasOddScale(String heading) {
        return has(ODD_SCALE, heading);
    }

    static List<Double> scales(String text) {
        Matcher multiplier = MULTIPLIER.matcher(text);
        if (multiplier.matches()) {
            return List.of(Double.valueOf(multiplier.group(1).replace(",", "")));
        }
        return AmountSigns.scale(QUANTITY.matcher(text).replaceAll(" ")).stream()
                .toList();
    }

    static List<PaidEvery> frequencies(String text) {
        return AmountSigns.frequency(MANNER.matcher(Sign.plain(text)).replaceAll(" ")).stream()
                .toList();
    }

    /** Whether a title or a note is plainly about the table's own amounts. */
    static boolean isOfTheAmounts(String text) {
        return has(OF_THE_AMOUNTS, text) && !has(OF_SOMETHING_ELSE, text);
    }

    static boolean isCumulative(String text) {
        return has(CUMULATIVE, text);
    }

    static boolean isDiscounted(String text) {
        return has(DISCOUNTED, text) && !has(UNDISCOUNTED, text);
    }

    static boolean isUndiscounted(String text) {
        return has(UNDISCOUNTED, text);
    }

    static boolean isReal(String text) {
        return has(REAL, text) && !isNominal(text);
    }

    static boolean isNominal(String text) {
        return has(NOMINAL, text);
    }

    private static boolean has(Pattern words, String text) {
        return words.matcher(Sign.plain(text)).find();
    }
}
