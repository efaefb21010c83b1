package dev.ballast.files.scenarios;

import dev.ballast.domain.economy.History;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a heading or a title say about a history's figures. */
final class HistoryWords {
    static final String EQUITY = "equity",
            CASH = "cash",
            BONDS = "bonds",
            DIVIDENDS = "dividends",
            DIVIDEND_YIELD = "dividend_yield";

    private static final String LONG_PERIOD =
            "(([2-9]|[1-9]\\d|two|three|five|ten) ?(years?|yrs?|y)|(24|36|60|120) ?(months?|m))";

    /** A word on how the figures are measured. */
    enum Sign {
        REAL(
                "real(?! (estate|assets?|property))|(inflation|cpi) adjusted|(after|net of|adjusted for|less) inflation|deflated|constant (\\d{4} )?(prices|dollars|pounds)"),
        NOMINAL("nominal|(before|not adjusted for) inflation"),
        LOG("logs?|ln|logarithm(ic|s)?|continuous(ly)?( compounded)?"),
        EXCESS("excess|premium|premia|(minus|less|over) (cash|t? ?bills?|risk free)|(mkt|market|rm) rf"),
        ANNUALISED("annuali[sz]ed|saar"),
        YEAR_ON_YEAR(
                "yoy|y y|y o y|year (on|over) year|(12|twelve) ?(months?|m)(?! (t )?bill)|(on|from) (a|the) (year|previous year)( ago| earlier)?"),
        PER_YEAR("annual|yearly|p a|pa|per (annum|year)|a year"),
        PER_PERIOD("daily|weekly|monthly|quarterly|mom|qoq|per (day|week|month|quarter)"),
        TOTAL(
                "total returns?|tr|tri|(gross|net) returns?|return index|accumulation|adj(usted)? close|reinvested|(includes|including|incl|with) (dividends|income)|invested|growth of|wealth"),
        PRICE(
                "prices?|pr|capgain|capital (gains?|returns?|growth|only|appreciation)|(ex|excl|excluding|excludes|without) (dividends?|income)"),
        NO_INCOME(
                "price (returns?|only|changes?)|capital (returns?|only)|(ex|excl|excluding|excludes?|without) (dividends?|income)"),
        LEVEL("index|indices|idx|levels?|close|value|nav|tri|invested|growth of|wealth|cumulative|prices?"),
        YIELD("(?<!high )yields?|yld|ytm|d?gs ?\\d+|ltrate|stir|tb3ms"),
        RATE("(?<!(growth|floating|fixed) )rates?(?! of (return|growth|change))"),
        RETURN("returns?|rets?|rtn|tr"),
        SEVERAL_YEARS("cumulative|rolling|ytd|year to date|\\d+ ?(years?|yrs?|y) (annuali[sz]ed|average|trailing)"),
        /** Narrower than the last, since a title or note may mention a long-run average in passing. */
        ROLLING("(rolling|trailing|overlapping|moving) " + LONG_PERIOD
                + "( annuali[sz]ed| total| real)* (returns?|averages?|periods?|windows?)|" + LONG_PERIOD
                + " (rolling|trailing|moving)|(rolling|trailing) (returns?|averages?) (over )?" + LONG_PERIOD),
        PER_CENT("(?<!\\d ?)(%|per ?cent(ages?)?|pct)");

        private final Pattern pattern;

        Sign(String words) {
            pattern = Pattern.compile("(?<![\\p{L}\\d])(?:" + words + ")(?![\\p{L}\\d])");
        }
    }

    /** Words that leave it open what is measured. */
    private static final Pattern NEUTRAL = Pattern.compile(
            "\\b(u s|u k|p a|usa?|uk|world|global|domestic|total|returns?|rets?|rtn|tri?|pr|index(?! linked)|idx|levels?|nominal|real(?! estate)|log|ln"
                    + "|annual(i[sz]ed)?|yearly|daily|weekly|monthly|quarterly|rates?|of|on|the|in|change|growth|pct|per ?cent|gross|net|prices?|adj|close|yoy|mom|qoq|pa|excess|premium|(?<!high )yields?|value|accumulation|capgain|capital gains?)\\b|%");

    private static final String LONG_TERM = "(long( term)?|lt|[123][05] ?(years?|yrs?|y))";
    private static final String GOVERNMENT_BONDS =
            "(" + LONG_TERM + " )?((government|govt?|treasury|t|sovereign) )?(bonds?|gilts?|treasur(y|ies)|bunds?)( "
                    + LONG_TERM + ")?";

    private static final List<Map.Entry<String, Pattern>> ROLES = List.of(
            role(
                    History.INFLATION,
                    "(12 ?m(onths?)? )?(((cpi|rpi|consumer|retail) )?(inflation|infl?)( (cpi|rpi))?|cpi[ hu]*|cpiauc(ns|sl)|rpi|hicp|consumer|retail|inflatie|inflaci[oó]n|inflationsrate)( 12 ?m(onths?)?)?"),
            role(
                    History.WAGE_GROWTH,
                    "(average )?(wages?|salary|salaries|pay)( (inflation|increases?))?|average (weekly )?earnings|earnings inflation"),
            role(
                    EQUITY,
                    "equit(y|ies)|eq|(common )?(stocks?|shares?)|(stock|equity) market|mkt( rf)?|s ?p( ?500| comp(osite)?)?|ftse( all share| 100)?|msci|aktien|actions|aandelen"),
            role(
                    CASH,
                    "cash|((3|three|1|one) ?(months?|m) )?(t ?|treasury )?bills?( 3 ?(months?|m))?|money market|risk ?free|rf|rfree|deposits?|short( term)?( interest)?|stir|tb3ms"),
            role(BONDS, GOVERNMENT_BONDS + "|anleihen|obligations|obligaties"),
            role("corporate_bonds", "(baa |aaa |aa )?corp(orate)? bonds?|corporates"),
            role("index_linked", "(index|inflation) linked( bonds?| gilts?)?|linkers|tips"),
            role("property", "property|real estate|housing"),
            role(DIVIDENDS, "dividends?|divs?|d12"));

    private static final Pattern LONG_RATE =
            Pattern.compile(GOVERNMENT_BONDS + "|" + LONG_TERM + "( interest)?( gs ?10)?|d?gs ?[123]0|ltrate");
    private static final Pattern NO_RETURN = Pattern.compile(
            "earnings|eps|cape|p ?e ?(10|ratio)?|r?gdp|gnp|population|pop|unemployment|unemp|volume|date fraction|fraction|year|date|month|quarter");

    private final String words, subject;

    HistoryWords(String text) {
        words = spaced(text);
        subject = NEUTRAL.matcher(spaced(text.replaceAll("[(\\[].*[)\\]]", "")))
                .replaceAll(" ")
                .replaceAll(" +", " ")
                .strip();
    }

    boolean says(Sign sign) {
        return sign.pattern.matcher(words).find();
    }

    /** Whether it is a rate of interest or a yield, and not a change. */
    boolean isYield() {
        return says(Sign.YIELD) || (says(Sign.RATE) && !says(Sign.RETURN));
    }

    /** The usual role of a column so headed. */
    Optional<String> role() {
        Optional<String> named = ROLES.stream()
                .filter(role -> role.getValue().matcher(subject).matches())
                .map(Map.Entry::getKey)
                .findFirst();
        if (subject.isEmpty() && words.matches("prices|price level")) {
            return Optional.of(History.INFLATION);
        }
        if (subject.matches("(credit|corporate|baa) spread")) {
            return Optional.of(History.CREDIT_SPREAD);
        }
        if (!isYield()
                || named.filter(Set.of(History.INFLATION, History.WAGE_GROWTH, CASH)::contains)
                        .isPresent()) {
            return named;
        }
        if (named.filter(DIVIDENDS::equals).isPresent()) {
            return Optional.of(DIVIDEND_YIELD);
        }
        if (named.filter("index_linked"::equals).isPresent() || words.matches("real yields?( %)?")) {
            return Optional.of(History.REAL_YIELD);
        }
        return LONG_RATE.matcher(subject).matches()
                ? Optional.of(says(Sign.REAL) ? History.REAL_YIELD : History.LONG_YIELD)
                : Optional.empty();
    }

    /** Such as earnings or output: understood, and of no use to an economy. */
    boolean isBackground() {
        return NO_RETURN.matcher(subject).matches() || words.equals("real price");
    }

    private static Map.Entry<String, Pattern> role(String role, String pattern) {
        return Map.entry(role, Pattern.compile(pattern));
    }

    private static String spaced(String text) {
        return text.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<!\\d)%", " % ")
                .replaceAll("[^\\p{L}\\p{N}%]+", " ")
                .strip();
    }
}
