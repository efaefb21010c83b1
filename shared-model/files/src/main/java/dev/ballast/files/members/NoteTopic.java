package dev.ballast.files.members;

import java.util.regex.Pattern;

/** What some free text speaks of, where that could change a valuation. It says nothing of what the text means. */
enum NoteTopic {
    PERIOD(
            "a period shorter than a year",
            "(month|mth|week|wk|quarter|qtr|fortnight)(s|ly)?|instal+ments?|p ?c ?m|(half|semi) ?(year|annual)\\w*"
                    + "|(trimestr|semestr|mensu|monat|quartal|viertelj|kwarta|maand|hebdo|wochen)\\w*|mois"),
    ARITHMETIC(
            "multiplying or adjusting amounts",
            "multipl(y|ied|ier)|divided? by|(x|times) \\d+|(scaled|grossed|uplifted|reduced|increased) (up|down|by)|pro rata"),
    OMISSION(
            "something that is left out",
            "exclu[ds]\\w*|excl|(not|doesnt|dont) (yet )?(been )?(includ|appl|allow)\\w*|omit\\w*|missing|separately|net of|after tax"
                    + "|in addition|to be added|hors|ohne|zuzuglich"),
    EXIT(
            "deaths or exits",
            "died|dead|deceased|decd|deaths?(?! (benefits?|in service|grant|lump|cover))|passed away|rip|dod"
                    + "|(transfer(s|red)?|tv|bought|cashed) out|commuted|trivial commutation|refunded|ceased|suspended|exits|exited"
                    + "|no (remaining |further )?(liability|benefits?|entitlement)|no longer"
                    + "|decedee?s?|deces|verstorben\\w*|overleden|fallecid[oa]s?");

    private final String words;
    private final Pattern signs;

    NoteTopic(String words, String signs) {
        this.words = words;
        this.signs = Label.anyOf(signs);
    }

    String words() {
        return words;
    }

    boolean isIn(Label label) {
        return label.has(signs);
    }

    boolean starts(Label label) {
        return signs.matcher(label.words()).lookingAt();
    }
}
