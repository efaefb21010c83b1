package dev.ballast.files.series;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The currencies that a file's words and symbols name. */
public final class CurrencySigns {
    private static final Pattern CODE =
            Sign.words("gbp|usd|eur|chf|jpy|cad|aud|nzd|sek|nok|dkk|zar|hkd|sgd|cny|inr|brl|mxn|pln|czk|huf|krw");
    private static final Map<Pattern, String> NAMED = Map.of(
            Pattern.compile("£|\\b(sterling|pounds)\\b"), "GBP",
            Pattern.compile("€|\\b(euros?|[tkm]eur)\\b"), "EUR",
            Pattern.compile("\\bus ?(\\$|dollars?)"), "USD",
            Pattern.compile("¥|\\byen\\b"), "JPY CNY",
            Pattern.compile("(?<!us|us )(\\$|\\bdollars?\\b)"),
                    "USD CAD AUD NZD HKD SGD MXN BRL TWD CLP COP ARS JMD TTD BBD BMD BSD KYD NAD FJD XCD");

    private static final Map<Pattern, String> DOLLARS = Map.of(
            dollar("au?", "australian"), "AUD",
            dollar("c|can?|cdn", "canadian"), "CAD",
            dollar("nz", "new zealand|nz"), "NZD",
            dollar("hk", "hong kong|hk"), "HKD",
            dollar("sg?", "singapore"), "SGD",
            dollar("nt", "taiwan"), "TWD",
            dollar("mx|mex", "mexican"), "MXN",
            dollar("r", "brazilian"), "BRL");

    private CurrencySigns() {}

    /** The first sign of another currency, unless the study's own is named beside it. Its meaning is the likeliest code. */
    public static Optional<Sign<String>> foreign(String heading, List<String> around, Optional<String> currency) {
        List<Sign<String>> signs = Sign.in(heading, around, CurrencySigns::in);
        return currency.filter(
                        own -> signs.stream().noneMatch(sign -> sign.meaning().contains(own)))
                .flatMap(own -> signs.stream().findFirst())
                .map(sign -> new Sign<>(sign.meaning().substring(0, 3), sign.source(), sign.inHeading()));
    }

    /** For each sign, the codes that it could stand for. A code is surer than a symbol. */
    public static List<String> in(String text) {
        String words = Sign.plain(text);
        List<String> codes = CODE.matcher(words)
                .results()
                .map(code -> code.group().toUpperCase(Locale.ROOT))
                .toList();
        return Stream.of(codes, matching(DOLLARS, words), matching(NAMED, words))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<String> matching(Map<Pattern, String> signs, String words) {
        return signs.entrySet().stream()
                .filter(named -> named.getKey().matcher(words).find())
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
    }

    private static Pattern dollar(String prefixes, String country) {
        return Pattern.compile("(?<![\\p{L}.])(" + prefixes + ")\\$|\\b(" + country + ") (\\$|dollars?)");
    }
}
