package dev.ballast.files.series;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cause of leaving service, known by the words that head its rates. */
public enum Decrement {
    ILL_HEALTH("disab|sick|medical|health|incapac|invalid|\\bill"),
    WITHDRAWAL("withdraw|turnover|transfer|leav|resign|dismiss|terminat|redundan"),
    RETIREMENT("retir"),
    DEATH("death|mortality|dying");

    private final Pattern words;

    Decrement(String words) {
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** Those that a heading speaks of, apart from any that it sets aside, as "pre-retirement" does. */
    static List<Decrement> in(String heading) {
        String meant = heading.replaceAll("(?i)\\b((other than|excl\\S*|except|before) .*|(pre|non)[- ]?\\w+)", "");
        return Stream.of(values())
                .filter(cause -> cause.words.matcher(meant).find())
                .toList();
    }
}
