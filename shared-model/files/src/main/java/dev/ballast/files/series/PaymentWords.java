package dev.ballast.files.series;

import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
            "(?<!non |not |un )(discounted|disc\\.? ?(cash ?flows?|cfs?|values?|amounts?|payments?)|dcfs?|present values?|n?pvs?|barwert\\p{L}*|contante waarde|actualis[eé]e?s?)");
    private static final Pattern UNDISCOUNTED = Sign.words("(un|non|not) ?discounted|before discounting");
    private static final Pattern REAL = Sign.words(
            "real(?! (world|estate|time))|(today.?s|constant|(19|20)\\d\\d) (money|prices|terms|pounds|dollars|euros|purchasing power)|uninflated|(without|net of) (future )?(inflation|indexation)|inflation adjusted"
                    + "|(exclud\\p{L}*|excl\\.?|before|ignor\\p{L}*|not (include|allow for)|no allowance for)( (any|all|future|annual|pension|benefit|cpi|rpi))* (increases|inflation|indexation|revaluation|escalation|colas?)");
    private static final Pattern NOMINAL = Sign.words("nominal|money of the day");

    /** These may be increases that the scheme does not promise. */
    private static final Pattern WITHOUT_INCREASES = Sign.words(
            "(exclud\\p{L}*|excl\\.?|before|without|ignor\\p{L}*|no|not (include|allow for))( \\p{L}+){0,4} (increases|inflation|indexation|revaluation|escalation|colas?)|un(indexed|escalated)|purchasing power");

    private static final Pattern BALANCE = Sign.words(
            "liabilit(y|ies)|reserves?|provisions?|obligations?|[adp]bo|balances?|outstanding|assets|fund value");
    private static final Pattern AT_A_DATE = Sign.words(
            "opening|closing|end|start|[be]oy|reserves?|provisions?|[adp]bo|balances?|outstanding|assets|value");
    private static final Pattern CONTRIBUTIONS = Sign.words("contributions?|premiums?|salaries");
    private static final Pattern BENEFITS = Sign.words("benefits?|refunds?|return of|outgo|defined contribution");
    private static final Pattern NET = Sign.words("(net of|less|minus|after) (\\p{L}+ )?(contributions|income)");
    private static final Pattern NO_MONEY = Pattern.compile(
            "\\b(number|no\\.?|count|per ?cent(age)?|proportion) of\\b|\\bhead ?count|(?<!\\d ?)% of\\b");
    private static final Pattern FLOW = Sign.words("cash ?flows?|cfs?|payments?|paid|outgo|outflows?");

    /** Before a word, these make it the purpose of the amounts, or a part of some assumption. */
    private static final Pattern LEADS_AWAY = Pattern.compile(
            "\\d ?%|\\b(used|to (calculate|derive|compute|find|get|give)|(to|will|should|then) be|underlying|behind|inputs?|for( the| an?)? $)");

    private static final Pattern OTHER_SUBJECT =
            Sign.words(OF_SOMETHING_ELSE.pattern() + "|rates?|yields?|returns?|growth|earnings|wages?");
    private static final Pattern QUALIFIES_ANOTHER = Pattern.compile(
            " (salar|earnings|wage|growth|return|yield|rate|discount|interest|(cash ?flow )?(model|valuation|analysis|calculation|method))|.*(\\bis|\\bof|[:=]) ?\\p{Sc} ?[1-9]");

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

    static boolean mayLackIncreases(String text) {
        return has(WITHOUT_INCREASES, text);
    }

    /** Whether a heading names what is owed or held at a date, and not what is paid. */
    static boolean isBalance(String heading) {
        return has(BALANCE, heading) && !has(FLOW, heading);
    }

    static boolean isFlow(String text) {
        return has(FLOW, text);
    }

    /**
     * What a heading names, if it is not the benefits paid.
     *
     * @param ofFlows whether the table is said to be of cash flows, where "Liabilities" is usual for the scheme's own
     */
    static Optional<String> otherQuantity(String heading, boolean ofFlows) {
        if (isBalance(heading) && (!ofFlows || has(AT_A_DATE, heading))) {
            return Optional.of("what is owed or held at a date");
        }
        if (has(NET, heading) || (has(CONTRIBUTIONS, heading) && !has(BENEFITS, heading))) {
            return Optional.of("money that is not paid out as benefits");
        }
        return Optional.of("a count or a share").filter(unused -> has(NO_MONEY, heading));
    }

    static boolean statesReal(String note) {
        return isReal(note) && states(REAL, note);
    }

    static boolean statesDiscounted(String note) {
        return isDiscounted(note) && states(DISCOUNTED, note);
    }

    static boolean statesCumulative(String note) {
        return states(CUMULATIVE, note);
    }

    /** Whether a title or a note says a word of the amounts themselves, and does not merely mention or deny it. */
    private static boolean states(Pattern word, String note) {
        return Stream.of(Sign.plain(note).split("; |(?<=\\p{L}{5})\\. "))
                .anyMatch(sentence -> word.matcher(sentence).results().anyMatch(found -> {
                    String before = sentence.substring(0, found.start());
                    return !LEADS_AWAY.matcher(before).find()
                            && !before.matches(".*\\b(not|never|rather than)( \\p{L}+){0,2} ")
                            && lastEnd(OTHER_SUBJECT, before) <= lastEnd(OF_THE_AMOUNTS, before)
                            && !QUALIFIES_ANOTHER
                                    .matcher(sentence.substring(found.end()))
                                    .lookingAt();
                }));
    }

    private static int lastEnd(Pattern words, String text) {
        return words.matcher(text).results().mapToInt(MatchResult::end).max().orElse(0);
    }

    private static boolean has(Pattern words, String text) {
        return words.matcher(Sign.plain(text)).find();
    }
}
