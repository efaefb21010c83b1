package dev.ballast.files.members;

import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A title, a note or a sheet's name, as evidence about the amounts in the table. It is never quoted, since it could name a member. */
record Remark(Label label, AmountHeading signs) {
    private static final String MONTH =
            "(jan|january|feb|february|mar|march|apr|april|may|june?|july?|aug|august|sept?|september|oct|october|nov|november|dec|december)";
    private static final Pattern SCHEME = Label.anyOf("(pensions?|benefits?) (scheme|plan|fund|trust)");
    private static final Pattern FIGURE =
            Pattern.compile("(?i)(?<![\\d,.])(?!1,?000s?\\b)[1-9][\\d.,]* ?(k|m|bn|thousand|million|billion)\\b");
    private static final Pattern REISSUED = Pattern.compile(
            "(?i)\\b(produced|prepared|issued|published|updated|refreshed|reviewed) (weekly|monthly|quarterly)\\b");
    private static final Pattern TELEPHONE = Pattern.compile("(?<!\\d)(\\+\\d{1,3}|0[1-9]\\d{1,3})( \\d{2,6}){2,}");
    private static final Pattern EVERYTHING = Label.anyOf("amounts?|figures|values");
    private static final Pattern LINK =
            Label.anyOf("notes?|all|are|is|shown|stated|given|expressed|quoted|in|of|and|as|units?|sterling");
    private static final Pattern OF_A_DOCUMENT =
            Label.anyOf("\\w+ly (\\w+ )?(report|extract|return|update|listing|statement)");

    /** "Payroll for March 2026", and not "Payroll at 31 March 2026". */
    private static final Pattern ONE_PAY_RUN =
            Label.anyOf("pay ?(run|slips?)|(payroll|payments|paid) (for |in )?(the )?(month( of)? )?" + MONTH
                    + "(?! \\d\\d?\\b)|(?<!\\d )" + MONTH + " (\\d{4} )?(pension\\w* )?payroll");

    static List<Remark> around(Table table) {
        return Stream.concat(table.remarks().stream(), table.sheetsOfNotes().stream())
                .map(Remark::of)
                .toList();
    }

    static Remark of(String written) {
        String text = written;
        for (Pattern aside : List.of(FIGURE, TELEPHONE, REISSUED)) {
            text = aside.matcher(text).replaceAll(" ");
        }
        return new Remark(Label.of(text).without(SCHEME), AmountHeading.of(text));
    }

    /** One that speaks only of pensions says nothing of salaries. */
    boolean couldCover(boolean salary) {
        boolean pensions = label.has(Label.PENSION), salaries = label.has(Label.SALARY);
        return !isPlain() || pensions == salaries || salaries == salary;
    }

    /** "Pensions are paid monthly in advance" says nothing of the period that salaries are for. */
    boolean isOfPayingPensions() {
        return label.has(Label.PENSION)
                && label.has(AmountHeading.HOW_PAID)
                && !label.has(Label.SALARY)
                && !label.has(EVERYTHING)
                && signs.frequency().isEmpty();
    }

    /** Whether it says what the amounts are in and nothing else, as "All amounts are in thousands" does. */
    boolean isPlain() {
        Label rest = label.without(Label.MEASURE);
        return (rest.has(EVERYTHING) || rest.has(Label.PENSION) || rest.has(Label.SALARY) || label.has(Label.CURRENCY))
                && rest.without(EVERYTHING)
                        .without(Label.PENSION)
                        .without(Label.SALARY)
                        .without(LINK)
                        .words()
                        .isEmpty();
    }

    /** "Monthly membership report" says how often the file is made. */
    boolean isOfTheDocument() {
        return label.has(OF_A_DOCUMENT)
                && !label.has(Label.PENSION)
                && !label.has(Label.SALARY)
                && !label.words().contains("payroll");
    }

    boolean doubtsPeriod() {
        return !isOfTheDocument()
                && (signs.isShortPeriod()
                        || label.has(ONE_PAY_RUN)
                        || (signs.hintsAtPeriod()
                                && AmountSigns.frequency(label.words()).isPresent()));
    }
}
