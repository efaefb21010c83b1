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
import java.util.stream.Stream;

/** What a heading, a title or a note says about a curve. */
final class CurveWords {
    /** How a curve was made, or what it is a margin over, is not what it is. */
    private static final Pattern ASIDE = Pattern.compile(
            "\\b(derived|bootstrapped|stripped|fitted|implied|calculated|calibrated|converted|interpolated|extrapolated|based) (from|to|on|by|using|with|at)\\b[^.;,)]*"
                    + "|\\bswaps? ?(\\+|plus\\b)|\\b(going|carried|brought|rolled|roll|flat|ultimate) forward|\\bforward looking|\\bpar (an|ann[eé]e|maturit[eé])\\b"
                    + "|\\b(discount factors?|dfs?)\\S* ?=[^;]*");

    private static final Pattern SPOT = Sign.words(
            "spots?|zeros?|zc|zcb|zerocoupon|z[eé]ro coupon|nullkupon\\p{L}*|kassa\\p{L}*|(inflation|rpi|cpi) swaps?");
    private static final Pattern FORWARD = Sign.words("forwards?|fwds?|terminzins\\p{L}*|[aà] terme");
    private static final Pattern INSTANTANEOUS = Sign.words("instantaneous|inst");
    private static final Pattern SWAP = Sign.words("swaps?|swap(satz|s[aä]tze|rente|rates?)|irs|ois");
    private static final Pattern CURVE = Sign.words("curves?|term structure|discount(ing)?|based|basis");
    private static final Pattern QUOTES = Sign.words("(swap|ois|irs) (rates?|quotes?)");
    private static final Pattern PAR =
            Sign.words("par|ytm|yields? to maturity|redemption yields?|constant maturity|cmt");
    private static final Pattern FACTORS = Sign.words(
            "(discount|disc\\.?|pv) ?factors?|dfs?|discount function|(zero coupon|zcb|bond) prices?|(diskont|abzinsungs)faktor(en)?|facteurs? d.actualisation");

    private static final String HALF = "semi ?annual(ly)?|half yearly|six monthly";
    private static final List<Map.Entry<Pattern, Compounding>> PLAIN_IN_A_HEADING = List.of(
            Map.entry(Sign.words("continuous(ly)?|cont|cts|cc|c\\.c|stetig\\p{L}*|continu"), Compounding.CONTINUOUS),
            Map.entry(Sign.words(HALF + "|semi|s\\.a|bey"), Compounding.SEMIANNUAL));
    private static final List<Map.Entry<Pattern, Compounding>> PLAIN_ANYWHERE = List.of(
            Map.entry(compounded("continuous(ly)?|cont\\.?", "force of interest|nacc"), Compounding.CONTINUOUS),
            Map.entry(
                    compounded(HALF + "|twice a year", "nacs|(bond|coupon) equivalent|(" + HALF + ") (bond|basis)"),
                    Compounding.SEMIANNUAL),
            Map.entry(compounded("quarterly", "convertible quarterly|nacq"), Compounding.QUARTERLY),
            Map.entry(compounded("(?<!six )monthly", "convertible monthly|nacm"), Compounding.MONTHLY),
            Map.entry(
                    compounded("(?<!semi |half )(annual(ly)?|yearly)", "annual effective|effective annual|naca"),
                    Compounding.ANNUAL));

    private static final Pattern NOMINAL = Sign.words("nominal");
    private static final Pattern REAL = Sign.words(
            "real(?! (time|world|estate))|index linked|inflation (linked|indexed|protected)|linkers?|tips|ilgs?|ilbs?|il gilts?|oat€?i");
    private static final Pattern INFLATION =
            Sign.words("inflation(?! (linked|indexed|protected))|break ?evens?|bei|rpi|cpi");

    private static final Pattern DENIED =
            Pattern.compile("\\b(exclud\\p{L}*|excl\\.?|ex|without|not|non|no|other than|rather than) (\\p{L}+ ){0,2}?("
                    + REAL.pattern() + "|" + NOMINAL.pattern() + ")( gilts| bonds)?( (and|or) " + REAL.pattern()
                    + ")?");
    private static final Pattern SENTENCE =
            Sign.words("is|are|was|were|has|have|will|assum\\p{L}*|see|used|over|against|vs|versus|compared");
    private static final Pattern OF_THE_RATES = Pattern.compile(
            "\\W*(notes?\\W+)?((all|the|these|this|spot|zero|forward|rates|yields|curve|figures|values|shown) )+(is|are) ");

    private static final Pattern EXPONENTIAL_DISCOUNT =
            Pattern.compile("(?i)\\b(exp|e ?\\^) ?[({\\[]? ?[-\u2013\u2212]");

    private static final Pattern UNCLEAR_BASIS = Sign.words("monthly|quarterly|daily|simple");
    private static final Pattern DATE =
            Pattern.compile("\\b(\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{2,4}|\\w{1,9} \\w{1,9},? \\d{4})");
    private static final Pattern DATED = Pattern.compile("(?i)\\b(?:as at|as of|at|on|date:?) " + DATE.pattern());

    private static final String COUPONS = "((semi|half)[- ]?)?(annual|yearly|quarterly) coupons?";
    private static final Pattern COUPONS_OF_BONDS = Pattern.compile("(?i)\\b((bonds|gilts|swaps|treasuries),? "
            + "((that|which) pay|paying|with) " + COUPONS + "|" + COUPONS + " (bonds|gilts))\\b");

    private CurveWords() {}

    /** Whether a heading has a word that may be about compounding, or only about how often the curve is published. */
    static boolean hasUnclearBasis(String heading) {
        return UNCLEAR_BASIS.matcher(Sign.plain(heading)).find();
    }

    /** Every reading of each date that follows words such as "as at", or that stands alone. */
    static List<LocalDate> dates(String text) {
        return Stream.concat(Stream.of(text), DATED.matcher(text).results().map(found -> found.group(1)))
                .flatMap(date -> Dates.readings(date, 2020).stream())
                .toList();
    }

    /** Whether the date is anywhere in the text, whatever is said of it. */
    static boolean mentions(String text, LocalDate date) {
        return DATE.matcher(text)
                .results()
                .anyMatch(found -> Dates.readings(found.group(), date.getYear()).contains(date));
    }

    /** The coupons of the bonds behind a curve say how its par rates compound, and nothing of its other rates. */
    static String withoutCoupons(String text) {
        return COUPONS_OF_BONDS.matcher(text).replaceAll(" ");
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

    /** A "swap curve" is as often the zero rates that come from swaps, so it contradicts nothing. "Swap rates" are the quotes. */
    static boolean namesOnlyTheMarket(Sign<Kind> sign) {
        String words = Sign.plain(sign.source());
        return sign.meaning() == Kind.PAR
                && !saysPar(words)
                && (CURVE.matcher(words).find()
                        || (!sign.inHeading() && !QUOTES.matcher(words).find()));
    }

    static boolean saysPar(String text) {
        return PAR.matcher(Sign.plain(text)).find();
    }

    /** In a title, "continuous" or "semi-annual" alone may be about anything. */
    static List<Compounding> compoundings(String text, boolean inHeading) {
        String words = Sign.plain(text);
        List<Compounding> plain = matching(PLAIN_ANYWHERE, words);
        if (plain.isEmpty() && EXPONENTIAL_DISCOUNT.matcher(text).find()) {
            return List.of(Compounding.CONTINUOUS);
        }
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
                DENIED.matcher(Sign.plain(text)).replaceAll(" "));
    }

    /** Whether a title or a note names the table or speaks of its rates, and is no sentence about something else. */
    static boolean isOfTheCurve(String text) {
        String words = Sign.plain(text);
        return !SENTENCE.matcher(words).find() || OF_THE_RATES.matcher(words).lookingAt();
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
