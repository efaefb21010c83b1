package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Dates;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks that pensions and ages are as at the valuation date, and not as they stood when a member left or at some other time. */
final class AmountDates {
    static final Pattern AT_DATE = Label.anyOf(
            "(?:as at|as of|at|on|to) (\\d{1,4} (?:st |nd |rd |th )?\\w{1,9} \\d{1,4}|\\p{L}{3,9} \\d\\d? \\d{4})");
    static final Pattern AT_VALUATION = Label.anyOf("(as at|as of|at|on|to) (the )?(valuation|val)( date)?");

    private static final String EVENT =
            "(date of )?(leaving|exit|termination|deferment|retirement|commencement|award|entry|hire|joining)|dol|doe|nr[ad]|np[ad]";
    private static final Pattern AT_EVENT = Label.anyOf("(at|on) (the )?(" + EVENT
            + ")|not (been |yet )?revalued|unrevalued|(before|excluding|without) revaluation");
    private static final Pattern OTHER_TIME = Label.anyOf(
            "leaving|exit|dol|original|initial|previous|prior|last year|at (the )?last valuation|projected|at (age )?[56]\\d");
    private static final Pattern REVALUED = Label.anyOf("(?<!(not|been|yet) )revalued");
    private static final Pattern YEAR =
            Pattern.compile("(?<!(?:pre|post|from|to|\\d) )\\b((?:19|20)\\d\\d)\\b(?! \\d)");
    private static final int NEAR_DAYS = 31, STALE_DAYS = 183;

    static final String REVALUE =
            "Pensions must be as at the valuation date, and Ballast does not revalue them from another: give the file a column of revalued pensions.";

    private AmountDates() {}

    static void check(MemberTable source, ValuedRows valuedRows) {
        LocalDate valuationDate = source.context().valuationDate();
        List<Remark> remarks = Remark.around(source.table());
        boolean noted = remarks.stream()
                .map(Remark::label)
                .anyMatch(label -> label.has(Label.PENSION) && label.has(AT_EVENT) && !label.has(REVALUED));
        List<Column> stale = source.columns().pensionColumns().stream()
                .filter(column -> isAtAnotherTime(source, column)
                        || (noted && !Label.of(column).has(REVALUED)))
                .filter(column -> valuedRows
                        .valued(status -> isAtAnotherTime(source, column)
                                ? moves(source, status)
                                : status == Status.DEFERRED && moves(source, status))
                        .anyMatch(row -> LenientCells.amount(column, row) != 0))
                .toList();
        if (!stale.isEmpty() && !source.layout().revalued()) {
            List<Answer> answers = new ArrayList<>(
                    List.of(Answer.of("revalued", true, "only if the amounts are already as at " + valuationDate)));
            if (stale.size() < source.columns().pensionColumns().size()) {
                answers.add(MemberTable.ignoring(stale, "if the other columns hold the whole of today's pensions"));
            }
            throw source.ask(
                    (noted ? "A title or note says that " : "By its heading, ") + MemberTable.labels(stale)
                            + " holds pensions at leaving, or at another date. " + REVALUE,
                    answers);
        }
        if (!stale.isEmpty()) {
            source.state(MemberTable.labels(stale) + " is taken to be as at the valuation date, as the study says.");
        }
        requireCurrentAges(source);
        Stream.of(MemberField.AGE, MemberField.SALARY)
                .filter(field -> field != MemberField.AGE
                        || (source.columns().get(MemberField.DATE_OF_BIRTH).isEmpty()
                                && !source.layout().revalued()))
                .flatMap(field -> source.columns().all(field).stream())
                .filter(column -> isAtAnotherTime(source, column))
                .forEach(column -> source.warn(
                        "member_data_date",
                        column.label() + " seems to be at another date than " + valuationDate + ".",
                        "It is taken as it stands, so check that this is the right column."));
        List<Long> gaps = remarks.stream()
                .flatMap(remark -> daysFrom(remark.label(), valuationDate).stream())
                .toList();
        if (!gaps.isEmpty()
                && gaps.stream().allMatch(days -> days > STALE_DAYS)
                && !source.layout().revalued()) {
            source.warn(
                    "member_data_date",
                    "A title dates the data over six months from the valuation date, " + valuationDate + ".",
                    "Amounts and statuses are taken as they stand, so check that this is the right file.");
        }
    }

    /** Ages a few months out round to much the same, and are only warned of. */
    private static void requireCurrentAges(MemberTable source) {
        LocalDate valuationDate = source.context().valuationDate();
        for (Column ages : source.columns().all(MemberField.AGE)) {
            if (source.columns().get(MemberField.DATE_OF_BIRTH).isEmpty()
                    && !source.layout().revalued()
                    && isAtAnotherTime(source, ages)
                    && daysFrom(Label.of(ages), valuationDate).orElse(Long.MAX_VALUE) > STALE_DAYS) {
                throw source.ask(
                        "By its heading, " + ages.label()
                                + " holds ages at another date. Give the file dates of birth, or ages at the valuation date.",
                        List.of(Answer.of(
                                "revalued", true, "only if the ages and amounts are already as at " + valuationDate)));
            }
        }
    }

    static boolean isAtAnotherTime(MemberTable source, Column column) {
        LocalDate valuationDate = source.context().valuationDate();
        Label label = Label.of(column);
        for (String tranche : source.trancheNames()) {
            label = label.without(Label.anyOf(Pattern.quote(Label.of(tranche).words())));
        }
        Optional<Long> days = daysFrom(label, valuationDate);
        if (days.isPresent()) {
            return days.get() > NEAR_DAYS;
        }
        Matcher year = YEAR.matcher(label.words());
        return ((label.has(AT_EVENT) || label.has(OTHER_TIME))
                        && (!label.has(REVALUED) || label.words().matches(".*\\bto (nr|np|retirement).*")))
                || (year.find()
                        && Integer.parseInt(year.group(1))
                                < valuationDate.minusMonths(6).getYear()
                        && !label.words().matches(".*\\b(section|scheme|tranche)\\b.*"));
    }

    /** A deferred pension that is never revalued is the same at every date. */
    private static boolean moves(MemberTable source, Status status) {
        return status != Status.DEFERRED
                || source.context().benefits().tranches().stream()
                        .anyMatch(tranche -> !tranche.revaluation().equals(Increases.NONE));
    }

    private static Optional<Long> daysFrom(Label label, LocalDate valuationDate) {
        return AT_DATE.matcher(label.words())
                .results()
                .flatMap(date ->
                        Dates.readings(date.group(1).replaceAll(" (st|nd|rd|th) ", " "), valuationDate.getYear())
                                .stream())
                .map(date -> Math.abs(ChronoUnit.DAYS.between(date, valuationDate)))
                .min(Comparator.naturalOrder());
    }
}
