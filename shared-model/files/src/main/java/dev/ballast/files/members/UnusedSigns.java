package dev.ballast.files.members;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.members.Status;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Stops the run for an unused column which says that a member is not owed what their row would be valued at. */
final class UnusedSigns {
    static final Pattern CASH_TAKEN = Pattern.compile(
            "(retirement |tax free )?(lump sum|pcls|cash) (already )?(taken|paid|received)( at retirement)?( cur| gbp)?");

    /** Whole headings of what an administrator keeps for paying people. */
    private static final Pattern CLERICAL = Pattern.compile(
            "(pension )?(payroll|employer|paye|tax|bank|account|sort) (no|number|ref|reference|id|code)|employer( name)?|iban"
                    + "|(payment|pay) method|method of payment|(death benefit )?nomination( form)?|expression of wish(es)?");

    private static final Pattern NOT_CLERICAL = Pattern.compile("(?i)lump|annuit|insure|suspen|stop|ceas");
    private static final Pattern RETIRED_ON = Pattern.compile(
            "date retired|date of retirement|retirement date|(date )?pension (start|commence)(ed|d|ment)?( date)?");
    private static final Pattern GONE_AFTER_A_NAME = Pattern.compile("(?i)\\((deceased|dec.?d|died|dead|rip)\\b");
    private static final Pattern DEATH =
            Label.anyOf("death(?! (benefits?|in service|grant|lump|cover))|died|dead|deceased|dod|deces");
    private static final Pattern ALIVE = Label.anyOf("alive|living|in force");
    private static final Pattern ENDED = Label.anyOf(
            "(pension|payment|benefit) (end|stop|cease|cessation)\\w*|date (pension )?ceased|^ceased|transfer(red)? out|suspended|(fully|trivially) commuted");
    private static final Pattern LEFT = Label.anyOf(
            "leaving|leaver|left|exit|termination|terminated|term date|dol|retired|(?<!normal )retirement date|date of retirement|end date|austritt\\w*");
    private static final Pattern EXIT = Label.anyOf("exit date|date of exit|^end date");
    private static final Pattern GONE = Pattern.compile(
            "(?i)(member )?(died|deceased|dec.?d|passed away|(?-i:RIP|R\\.I\\.P|DOD(?=:? \\d))|dead|transfer(red)?[- ]out|tv[- ]out|(fully|trivially) commuted|refunded|no liability)\\b");
    private static final Pattern EARLIER = Label.anyOf("previous|prev|prior|last|old|former|at|\\d+");
    private static final Pattern FORM =
            Label.anyOf("(payment|benefit|annuity|pension) (form|option)|form of \\w+|annuity type|optional form");
    private static final Pattern JOINT =
            Pattern.compile("(?i).*(joint|survivor|\\bj ?[&/]? ?s(a|\\d|\\b)|single life).*");
    private static final Pattern SHARE = Label.anyOf(
            "pct|percent(age)?|share|fraction|proportion|rate|factor|continuation|continuance|reversion|j and s|js");

    private final MemberTable source;
    private final ValuedRows valuedRows;
    private final SurvivorColumns survivors;

    UnusedSigns(MemberTable source, ValuedRows valuedRows, SurvivorColumns survivors) {
        this.source = source;
        this.valuedRows = valuedRows;
        this.survivors = survivors;
    }

    /** Whether the column only repeats what is known. It is refused if it says otherwise. */
    boolean check(Column column) {
        FreeText text = new FreeText(source, valuedRows, column);
        requireNoExits(column, text);
        if (UnusedColumns.isHarmless(column)) {
            text.warn(source);
            return true;
        }
        List<String> kinds = LenientCells.kinds(column, valuedRows.valued());
        requireNoStatus(column, kinds);
        return isTheCurrency(column, kinds) || repeatsShares(column, kinds) || isClerical(column, kinds);
    }

    /** A date of retiring changes nothing for a pension that is in payment, and does for any other. */
    private boolean isClerical(Column column, List<String> kinds) {
        Label label = Label.of(column);
        if (label.is(RETIRED_ON)) {
            return valuedRows
                    .valued(status -> status == Status.ACTIVE || status == Status.DEFERRED)
                    .allMatch(row -> LenientCells.isNothing(column.text(row)));
        }
        return label.is(CASH_TAKEN)
                || (label.is(CLERICAL)
                        && (label.words().startsWith("employer")
                                || kinds.stream()
                                        .noneMatch(cell ->
                                                NOT_CLERICAL.matcher(cell).find())));
    }

    private void requireNoExits(Column column, FreeText text) {
        Label label = Label.of(column);
        Predicate<Row> filled = row -> !LenientCells.isNothing(column.text(row));
        boolean harmless = UnusedColumns.isHarmless(column);
        if (!harmless && label.has(DEATH) && !label.has(Label.PENSION)) {
            boolean spouses = label.has(Label.SPOUSE);
            source.stopAt(
                    column,
                    (spouses
                                    ? valuedRows
                                            .valued(Status.PENSIONER)
                                            .filter(row -> !Particulars.isSingle(source.columns(), row))
                                    : valuedRows.valued())
                            .filter(filled),
                    spouses ? "that a spouse has died. Mark those members as not married" : "a death",
                    spouses || source.columns().get(MemberField.DATE_OF_DEATH).isPresent()
                            ? List.of()
                            : List.of(source.naming(
                                    MemberField.DATE_OF_DEATH,
                                    column,
                                    "if it gives the member's own death, as a date or a yes")));
        } else if (!harmless && label.has(ALIVE)) {
            source.stopAt(
                    column,
                    valuedRows.valued().filter(row -> column.text(row).matches("(?i)no?|false|0")),
                    "a death. Give those rows a status that is excluded",
                    List.of());
        } else if (!harmless && label.has(ENDED)) {
            source.stopAt(
                    column,
                    valuedRows.valued().filter(filled),
                    "that a benefit ends, and Ballast values each for life. Exclude any that has ended",
                    List.of());
        } else if (!harmless
                && label.has(LEFT)
                && !label.has(Label.PENSION)
                && !label.has(Label.SALARY)
                && !label.words().matches(".*\\b(age|service|normal|expected|probation\\w*)\\b.*")) {
            source.stopAt(
                    column,
                    valuedRows.valued(Status.ACTIVE).filter(filled).filter(row -> isPast(column.text(row))),
                    "that an active has left. Give those rows their status on the valuation date",
                    List.of());
        }
        // All pensioners have left service, so an exit that only some have is from the scheme.
        if (label.has(EXIT)
                && !label.has(Label.PENSION)
                && !label.has(Label.SALARY)
                && !valuedRows.valued(Status.PENSIONER).allMatch(filled)) {
            source.stopAt(
                    column,
                    valuedRows.valued(Status.PENSIONER).filter(filled).filter(row -> isPast(column.text(row))),
                    "that a pension has ended. Give those rows a status that is excluded",
                    List.of());
        }
        Set<Row> gone = valuedRows
                .valued(status -> status != Status.DEPENDANT)
                .filter(row -> saysGone(column.text(row))
                        || (!harmless && column.text(row).equalsIgnoreCase("death")))
                .collect(toSet());
        if (!gone.isEmpty()) {
            source.stopAt(
                    column,
                    Stream.concat(gone.stream(), valuedRows.valued().filter(text::speaksOfAnExit)),
                    "a death or an exit. Read the whole column, since others may say so in other words, and give an excluded status to each row that is owed nothing",
                    List.of());
        }
    }

    private static boolean saysGone(String cell) {
        return GONE.matcher(cell).lookingAt()
                || (cell.contains("(")
                        && GONE_AFTER_A_NAME.matcher(cell).find()
                        && !Label.of(cell).has(Label.SPOUSE));
    }

    private boolean isPast(String cell) {
        LocalDate valuationDate = source.context().valuationDate();
        List<LocalDate> readings = LenientCells.dates(cell, valuationDate.getYear());
        return readings.isEmpty()
                ? !cell.matches("(?i)active|in service|current|\\d{7}")
                : readings.stream().anyMatch(date -> date.isBefore(valuationDate));
    }

    /** A column in which every row is "Active" may only say that the record is live. */
    private void requireNoStatus(Column column, List<String> kinds) {
        List<Status> present = valuedRows.statuses();
        Optional<Status> usual = present.stream().findFirst();
        boolean unsettled = source.columns().get(MemberField.STATUS).isEmpty()
                || (present.equals(List.of(Status.ACTIVE)) && !Label.of(column).has(EARLIER));
        if (unsettled
                && usual.isPresent()
                && kinds.stream()
                        .filter(cell -> cell.length() > 2
                                && !Label.of(cell).has(Label.SPOUSE)
                                && !cell.equalsIgnoreCase("child"))
                        .map(source.layout().codes()::statusNamed)
                        .anyMatch(status -> status.isPresent() && !status.equals(usual))) {
            throw source.ask(
                    column.label() + " holds statuses, and every row would be valued as "
                            + usual.map(Status::key).orElse("") + ".",
                    List.of(
                            source.naming(MemberField.STATUS, column, "if it is the status on the valuation date"),
                            MemberTable.ignoring(List.of(column), "if it is not")));
        }
    }

    private boolean isTheCurrency(Column column, List<String> kinds) {
        if (!Label.of(column).words().matches(".*\\b(currency|ccy)\\b.*")) {
            return false;
        }
        if (kinds.stream().map(cell -> cell.toUpperCase(Locale.ROOT)).distinct().count() > 1) {
            throw source.ask(
                    column.label()
                            + " has several currencies, and Ballast converts none. Put the amounts in the study's.",
                    List.of(MemberTable.ignoring(List.of(column), "if they are all in it already")));
        }
        return kinds.stream()
                .allMatch(cell -> source.context().currency().orElse(cell).equalsIgnoreCase(cell));
    }

    private boolean repeatsShares(Column column, List<String> kinds) {
        Label label = Label.of(column);
        boolean forms = label.has(FORM)
                || kinds.stream().anyMatch(cell -> JOINT.matcher(cell).matches());
        if (!forms
                && !(label.has(Label.SPOUSE) && label.has(SHARE))
                && !label.words().startsWith("joint")) {
            return false;
        }
        double usual = source.context().benefits().spousePension();
        List<Row> differing = valuedRows
                .valued(Status.PENSIONER)
                .filter(row -> !column.text(row).isEmpty())
                .filter(row -> {
                    double valued = Particulars.isSingle(source.columns(), row)
                            ? 0
                            : survivors.share(row).orElse(usual);
                    return SurvivorColumns.shareOfForm(column.text(row)).stream()
                            .noneMatch(share -> Math.abs(share - valued) < 0.005);
                })
                .toList();
        // A row's own figure comes before a form that is not understood.
        source.stopAt(
                column,
                differing.stream()
                        .filter(row -> source.columns()
                                        .filled(MemberField.SPOUSE_PENSION, row)
                                        .isEmpty()
                                && survivors.share(row).isEmpty()),
                "a pensioner's own survivor's share",
                source.columns().get(MemberField.SPOUSE_SHARE).isPresent()
                        ? List.of()
                        : List.of(source.naming(
                                MemberField.SPOUSE_SHARE,
                                column,
                                "if it gives the share, like 50%, JS50 or single life")));
        return differing.isEmpty();
    }
}
