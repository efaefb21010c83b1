package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting.Kind;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.series.Sign;
import dev.ballast.files.table.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a heading, a title or a note says about a curve. */
final class CurveWords {
    /** How a curve was made, or what it is a margin over, is not what it is. */
    private static final Pattern ASIDE = Pattern.compile(
            "\\b(derived|bootstrapped|stripped|fitted|implied|calculated|calibrated|converted|interpolated|extrapolated|based) (from|to|on|by|using|with|at)\\b[^.;,)]*"
                    + "|\\bswaps? ?(\\+|plus\\b)|\\b(going|carried|brought|rolled|roll|flat|ultimate) forward|\\bforward looking|\\bpar (an|ann[eé]e|maturit[eé])\\b");

    private static final Pattern SPOT = Sign.words(
            "spots?|zeros?|zc|zcb|zerocoupon|z[eé]ro coupon|nullkupon\\p{L}*|kassa\\p{L}*|(inflation|rpi|cpi) swaps?");
    private static final Pattern FORWARD = Sign.words("forwards?|fwds?|terminzins\\p{L}*|[aà] terme");
    private static final Pattern INSTANTANEOUS = Sign.words("instantaneous|inst");
    private static final Pattern SWAP = Sign.words("swaps?|swap(satz|s[aä]tze|rente|rates?)|irs|ois");
    private static final Pattern PAR =
            Sign.words("par|ytm|yields? to maturity|redemption yields?|constant maturity|cmt");
    private static final Pattern FACTORS = Sign.words(
            "(discount|disc\\.?|pv) ?factors?|dfs?|discount function|(zero coupon|zcb|bond) prices?|(diskont|abzinsungs)faktor(en)?|facteurs? d.actualisation");

    private static final String HALF = "semi ?annual(ly)?|half yearly|six monthly";
    private static final List<Map.Entry<Pattern, Compounding>> PLAIN_IN_A_HEADING = List.of(
            Map.entry(Sign.words("continuous(ly)?|cont|cts|cc|c\\.c|stetig\\p{L}*|continu"), Compounding.CONTINUOUS),
            Map.entry(Sign.words(HALF + "|semi|s\\.a|bey"), Compounding.SEMIANNUAL));
    private static final List<Map.Entry<Pattern, Compounding>> PLAIN_ANYWHERE = List.of(
            Map.entry(compounded("continuous(ly)?|cont\\.?", "force of interest"), Compounding.CONTINUOUS),
            Map.entry(
                    compounded(HALF + "|twice a year", "(bond|coupon) equivalent|(" + HALF + ") (bond|basis)"),
                    Compounding.SEMIANNUAL),
            Map.entry(compounded("quarterly", "convertible quarterly"), Compounding.QUARTERLY),
            Map.entry(compounded("(?<!six )monthly", "convertible monthly"), Compounding.MONTHLY),
            Map.entry(
                    compounded("(?<!semi |half )(annual(ly)?|yearly)", "annual effective|effective annual"),
                    Compounding.ANNUAL));

    private static final Pattern NOMINAL = Sign.words("nominal");
    private static final Pattern REAL =
            Sign.words("real(?! (time|world|estate))|index linked|inflation (linked|indexed|protected)|linkers?|tips");
    private static final Pattern INFLATION =
            Sign.words("inflation(?! (linked|indexed|protected))|break ?evens?|bei|rpi|cpi");

    private static final Pattern NOT_YEARLY = Sign.words("(per|a) (month|quarter)");
    private static final Pattern UNCLEAR_BASIS = Sign.words("monthly|quarterly|daily|simple");
    private static final Pattern DATED = Pattern.compile(
            "(?i)\\b(?:as at|as of|at|on|date:?) (\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{2,4}|\\w{1,9} \\w{1,9},? \\d{4})");

    private CurveWords() {}

    static boolean isNotYearly(String heading) {
        return NOT_YEARLY.matcher(Sign.plain(heading)).find();
    }

    /** Whether a heading has a word that may be about compounding, or only about how often the curve is published. */
    static boolean hasUnclearBasis(String heading) {
        return UNCLEAR_BASIS.matcher(Sign.plain(heading)).find();
    }

    /** Every reading of each date that follows words such as "as at". */
    static List<LocalDate> dates(String text) {
        return DATED.matcher(text)
                .results()
                .flatMap(found -> Dates.readings(found.group(1), 2020).stream())
                .toList();
    }

    /** Zero rates from swaps are spot rates, and so par is the meaning only where nothing else is said. */
    static List<Kind> kinds(String text) {
        String words = ASIDE.matcher(Sign.plain(text)).replaceAll(" ");
        List<Kind> kinds = new ArrayList<>();
        boolean forward = FORWARD.matcher(words).find();
        if (FACTORS.matcher(words).find()) {
            return List.of(Kind.DISCOUNT_FACTORS);
        }
        if (SPOT.matcher(words).find() && (!forward || words.contains("spot"))) {
            kinds.add(Kind.SPOT);
        }
        if (forward) {
            kinds.add(INSTANTANEOUS.matcher(words).find() ? Kind.INSTANTANEOUS_FORWARD : Kind.FORWARD);
        }
        if (PAR.matcher(words).find() || (kinds.isEmpty() && SWAP.matcher(words).find())) {
            kinds.add(Kind.PAR);
        }
        return kinds;
    }

    static boolean saysPar(String text) {
        return PAR.matcher(Sign.plain(text)).find();
    }

    /** In a title, "continuous" or "semi-annual" alone may be about anything. */
    static List<Compounding> compoundings(String text, boolean inHeading) {
        String words = Sign.plain(text);
        List<Compounding> plain = matching(PLAIN_ANYWHERE, words);
        return plain.isEmpty() && (inHeading || words.matches("(?s).*\\b(rates?|yields?|basis|convention)\\b.*"))
                ? matching(PLAIN_IN_A_HEADING, words)
                : plain;
    }

    /** Among nominal, real and inflation, in that order. */
    static List<String> curves(String text) {
        return matching(
                List.of(
                        Map.entry(NOMINAL, Snapshot.NOMINAL),
                        Map.entry(REAL, Snapshot.REAL),
                        Map.entry(INFLATION, Snapshot.INFLATION)),
                Sign.plain(text));
    }

    private static <T> List<T> matching(List<Map.Entry<Pattern, T>> meanings, String words) {
        return meanings.stream()
                .filter(meaning -> meaning.getKey().matcher(words).find())
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Pattern compounded(String often, String others) {
        return Sign.words("(" + often
                + ") ?(comp|compound\\p{L}*|coupons?|fixed|pay)|(comp|compound\\p{L}*|coupons?|fixed( leg)?)( paid| frequency| convention| basis| is)?\\W{1,3}("
                + often + ")|" + others);
    }
}
