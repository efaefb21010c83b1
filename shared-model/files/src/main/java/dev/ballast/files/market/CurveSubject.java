package dev.ballast.files.market;

import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.Notes;
import dev.ballast.files.Wording;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.Sign;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a curve's file says that its rates are rates of. The run stops where the heading or a title names something other
 * than what is wanted, and warns where a note only mentions it.
 */
record CurveSubject(Table table, Column values, boolean overruled, Notes notes) {
    private static final Pattern NOT_YEARLY = Sign.words("(per|a) (month|quarter)");
    private static final Pattern MARGIN = Sign.words("spreads?|oas|asw|margins?|premi(um|a)");
    private static final Pattern MOVE = Sign.words("changes? in|shocks?|shifts?|volatilit(y|ies)|vols?");
    private static final Pattern INFLATION = Sign.words("inflation|break ?evens?|bei|rpi|cpi");
    private static final Pattern INTEREST = Sign.words("discount rates?|interest|yields?");

    /** "Gilts plus margin" and "CPI + 1%" are whole rates. */
    private static final Pattern PART_OF_A_RATE = Pattern.compile(
            "\\+|\\d ?(%|bp)|\\b(plus|with|without|and|after|before|post|pre|less|net|no|all in|(in|ex)cl\\p{L}*)\\b");

    private static final Pattern CURVE_OF =
            Pattern.compile("( (spot|zero|forward|swap))* (curves?|rates|term structure)\\b");
    private static final Pattern STARTING =
            Sign.words("start(s|ing)?|begin(s|ning)?|commenc\\p{L}+|years? (ahead|hence)|t to t ?\\+ ?1");
    private static final Pattern AT_THE_TERM = Sign.words("(at|from) (its|the|each|that) (term|tenor|maturity)|t to t");
    private static final Pattern SEVERAL_YEARS =
            Sign.words("(?<![\\d.])([2-9]|[1-9]\\d|two|three|five|ten) ?(y|yr|year) (forward|fwd)s?");

    /** Whether the file calls the curve nominal, real or inflation. A title that names several says nothing of one column. */
    Optional<Sign<String>> curve() {
        List<Sign<String>> signs = Sign.in(heading(), titles(), CurveWords::curves);
        return signs.stream().findFirst().filter(first -> first.inHeading() || signs.size() == 1);
    }

    /** For any curve. */
    void requireYearlyRates() {
        if (has(NOT_YEARLY, heading())) {
            doubt(heading(), true, "for a whole year", "Give yearly rates.");
        }
        find(MARGIN)
                .ifPresent(sign -> doubt(
                        sign.source(),
                        sign.meaning(),
                        "the whole rate",
                        "If they are a margin, add them to the curve that they are over."));
        find(MOVE)
                .filter(sign -> sign.meaning() && !has(INFLATION, sign.source()))
                .ifPresent(sign -> doubt(
                        sign.source(),
                        true,
                        "the rates themselves",
                        "If they are how far the rates move, give the curve instead."));
        if (Sign.in(heading(), titles(), CurveWords::curves).isEmpty()) {
            Sign.around(table).stream()
                    .filter(text -> CurveWords.curves(text).equals(List.of(Snapshot.REAL)))
                    .findFirst()
                    .ifPresent(text -> doubt(text, false, "nominal", "If they are real, say so in their heading."));
        }
    }

    /** For one-year forward rates that are listed by term. */
    void requireYearsEndingAtTheirTerms() {
        TenorColumn.in(table, false).filter(tenors -> tenors.holdsTenors(table)).ifPresent(tenors -> {
            if (has(SEVERAL_YEARS, heading())) {
                doubt(heading(), true, "for one year each", "Give one-year forward rates, or spot rates.");
            }
            Stream.concat(Stream.of(heading(), tenors.column().heading().text()), Sign.around(table).stream())
                    .filter(text -> has(STARTING, text))
                    .findFirst()
                    .ifPresent(
                            text -> doubt(
                                    text,
                                    text.equals(heading()) || has(AT_THE_TERM, text),
                                    "for the year that ends at each term",
                                    "If each year starts at its term, add 1 to every term, give the first year's rate as term 1, and take those words out."));
        });
    }

    /** For a curve that is to discount. */
    void requireInterest() {
        curve().filter(sign -> sign.meaning().equals(Snapshot.INFLATION)
                        && !Sign.plain(heading() + " " + sign.source()).contains("discount"))
                .flatMap(sign -> said(INFLATION, sign.source()))
                .ifPresent(sign -> doubt(
                        sign.source(),
                        sign.meaning(),
                        "discount rates",
                        "If they are inflation, give a curve of interest rates."));
    }

    /** For a curve of the growth in an index. */
    void requireGrowth() {
        if (has(INTEREST, heading())
                && Stream.concat(Stream.of(heading()), titles().stream()).noneMatch(text -> has(INFLATION, text))) {
            doubt(heading(), true, "the growth of an index", "If they are interest rates, give a curve of inflation.");
        }
    }

    /** In the heading, or in a title unless the heading says what kind of rates it has. */
    private Optional<Sign<Boolean>> find(Pattern word) {
        return Stream.concat(
                        Stream.of(heading()),
                        titles().stream()
                                .filter(unused -> CurveWords.kinds(heading()).isEmpty()))
                .flatMap(text -> said(word, text).stream())
                .findFirst();
    }

    /** The sign is true where the word names the rates, as in "Credit spreads" and "RPI curve", and not in "Index: RPI". */
    private Optional<Sign<Boolean>> said(Pattern word, String text) {
        String words = Sign.plain(text).replaceAll(" ?\\(.*\\)$", "");
        boolean inHeading = text.equals(heading());
        boolean names = word.matcher(words)
                .results()
                .anyMatch(found -> found.end() == words.length()
                        ? !words.matches("(?s).*(:|curve|rate|yield).*")
                        : CURVE_OF.matcher(words.substring(found.end())).lookingAt());
        return Optional.of(new Sign<>(inHeading ? has(word, words) : names, text, inHeading))
                .filter(unused -> has(word, text) && !has(PART_OF_A_RATE, text));
    }

    private void doubt(String text, boolean plain, String takenToBe, String remedy) {
        if (overruled) {
            return;
        }
        String cause = "The file says " + Wording.quote(text) + ", and these are taken to be " + takenToBe + ".";
        if (plain) {
            throw table.ask(values.place(), cause + " " + remedy, List.of(Overruling.ANSWER));
        }
        notes.warn(
                "curve_kind",
                values.place(),
                cause,
                remedy + " If they are read rightly, add " + table.written(Overruling.ANSWER) + ".");
    }

    private String heading() {
        return values.heading().text();
    }

    private List<String> titles() {
        return Sign.around(table).stream().filter(CurveWords::isOfTheCurve).toList();
    }

    private static boolean has(Pattern words, String text) {
        return words.matcher(Sign.plain(text)).find();
    }
}
