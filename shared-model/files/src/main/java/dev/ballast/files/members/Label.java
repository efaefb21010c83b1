package dev.ballast.files.members;

import dev.ballast.files.table.Column;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A heading, a title or a code as plain words: in lower case, without accents or punctuation, and with one space between
 * them. A per cent sign is the word "pct", and a currency's sign the word "cur".
 */
record Label(String words) {
    static final Pattern SPOUSE = anyOf(
            "spouses?|sp|partners?|survivors?|survivorship|widow(er)?s?|wife|husband|contingent|reversion(ary)?|continuation|continuance"
                    + "|beneficiary|beneficiarys|depend[ae]nts?|j and s|js|joint|ehegatten?\\w*|witwen\\w*|conjoint|conyuge|partnerpensioen");
    static final Pattern PENSION = anyOf("pensions?|benefits?|annuity|(alters)?rente|(ouderdoms)?pensioen");
    static final Pattern SALARY =
            anyOf("salary|salaries|pay|wages?|earnings|compensation|gehalt|salaire|salaris|salario");
    static final Pattern AFTER_TAX = anyOf("net(?! of (?!tax|paye))|netto|after (tax|deductions)");
    static final Pattern TOTAL = anyOf("totals?|(?<!lump )sum|aggregate");
    static final Pattern CURRENCY = anyOf("cur|gbp|usd|eur|chf|cad|aud|pounds|dollars|euros?");

    /** Words for what an amount is measured in. {@link AmountHeading} must understand, or doubt, every one of them. */
    static final Pattern MEASURE = anyOf(CURRENCY.pattern()
            + "|(paid |payable )?((half|semi|bi|four|4|two|2) ?)?(annual(ly|ised|ized)?|yearly|monthly|weekly|quarterly|fortnightly)"
            + "|(per|a|each) (annum|year|month|week|quarter|fortnight)|p ?[amw]|pcm|month|mth|mthly|week|year|yr"
            + "|jahrlich|monatlich|annuel(le)?|mensuel(le)?|jaarlijks|maandelijks|anual|mensual"
            + "|(in )?(000 s|000|k|m|thousands?|millions?|pence|cents)|in(?= (cur|gbp|usd|eur))");

    private static final Pattern BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|[^\\p{L}\\p{N}]+");

    static Label of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}'\u2019]", "")
                .replace("%", " pct ")
                .replace("&", " and ")
                .replaceAll("\\p{Sc}", " cur ");
        return spaced(BREAK.matcher(plain)
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .replaceAll(
                        "\\b(monats|maand(?!elijks))(?=\\p{L})|\\b(pro monat|mtl|par mois|per maand|al mes|(mo|mth)(?= (ben|benefit|pension|salary)))\\b",
                        "monthly ")
                .replaceAll("\\b(jahres|jaar(?!lijks))(?=\\p{L})", "annual "));
    }

    /** Everything that is written over the column, whatever role it has been given. */
    static Label of(Column column) {
        return of(column.heading().text());
    }

    /** Matches whole words only. */
    static Pattern anyOf(String alternatives) {
        return Pattern.compile("\\b(?:" + alternatives + ")\\b");
    }

    boolean has(Pattern pattern) {
        return pattern.matcher(words).find();
    }

    boolean is(Pattern pattern) {
        return pattern.matcher(words).matches();
    }

    Label without(Pattern pattern) {
        return spaced(pattern.matcher(words).replaceAll(" "));
    }

    /** Without its spaces, so that "D.O.B." is "dob". */
    String compact() {
        return words.replace(" ", "");
    }

    private static Label spaced(String words) {
        return new Label(words.strip().replaceAll(" +", " "));
    }
}
