package dev.ballast.files.members;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The period that each column's amounts are for: by the study's word, the heading, a column of frequencies or a title. */
final class AmountPeriods {
    private static final Pattern FREQUENCY = Label.anyOf(
            "frequency|freq|periodicity|(pay|payment|pension|salary|amount) (period|basis|per)|^per$|zahlweise|periodicite|pagas|zahlungen|(number|no) of payments"
                    + "|(pay|payment) (interval|cycle|mode)|(payments|instal+ments) (per year|a year|per annum|pa)|^(paid|payable|period|instal+ments)$");
    private static final Pattern PAY_RUN = Pattern.compile("pay(ment|roll)? (date|month|run)|date paid|month");
    private static final Pattern OF_THE_AMOUNT = Label.anyOf("(pension|salary|amount) (period|basis|per)|^per$");
    private static final Map<PaidEvery, Pattern> CODES = Map.of(
            PaidEvery.YEARLY, Pattern.compile("a|y|1|year|ann"),
            PaidEvery.HALF_YEARLY, Pattern.compile("2|half year"),
            PaidEvery.QUARTERLY, Pattern.compile("q|4|quarter"),
            PaidEvery.MONTHLY, Pattern.compile("m|12|month|mth"),
            PaidEvery.FOUR_WEEKLY, Pattern.compile("13"),
            PaidEvery.FORTNIGHTLY, Pattern.compile("26|fortnight"),
            PaidEvery.WEEKLY, Pattern.compile("w|52|week"));

    /** Some countries pay a month's amount thirteen times a year, or more. */
    private static final Pattern MONTHS_PAID = Pattern.compile("1[2-6]");

    /** In pounds, dollars or the like, hardly any workforce averages this much a month. */
    private static final double HIGH_MONTHLY_SALARY = 20_000;

    private final MemberTable source;
    private final ValuedRows valuedRows;
    private final Map<Column, PaidEvery> stated, fixed = new HashMap<>();
    private final Map<Column, Column> byRow = new HashMap<>();
    private final Map<String, Optional<PaidEvery>> byCell = new HashMap<>();
    private final List<Column> frequencyColumns;
    private final Optional<PaidEvery> forAll;

    AmountPeriods(MemberTable source, ValuedRows valuedRows, List<Column> periodic, List<Column> balances) {
        this.source = source;
        this.valuedRows = valuedRows;
        stated = YearlyAmounts.stated(source, source.layout().frequency(), periodic);
        forAll = source.layout().frequency().all();
        frequencyColumns = Stream.concat(
                        source.columns().all(MemberField.FREQUENCY).stream(),
                        source.columns().unused().stream().filter(this::holdsFrequencies))
                .toList();
        for (Column balance : balances) {
            if (AmountHeading.of(balance.heading().name()).frequency().isPresent()) {
                throw balance.place()
                        .refuse(
                                "These are contributions for a period, and a refund is of all that a member has paid.",
                                "Take the column out of columns.");
            }
        }
        Map<String, List<Column>> doubts = new LinkedHashMap<>();
        for (Column column : periodic) {
            settle(column, periodic)
                    .filter(unused -> valuedRows.valued().anyMatch(row -> LenientCells.amount(column, row) != 0))
                    .ifPresent(doubt -> doubts.computeIfAbsent(doubt, unused -> new ArrayList<>())
                            .add(column));
        }
        List<Column> doubted = doubts.values().stream().flatMap(List::stream).toList();
        if (!doubted.stream().allMatch(this::isYearlyBySize)) {
            throw question(String.join(" ", doubts.keySet()), doubted);
        }
        doubted.forEach(column -> source.warn(
                "member_amounts",
                column.label() + " is taken to be a year's, by its size, although it is paid more often.",
                "To confirm or change that, give the column a frequency, such as yearly."));
        periodic.forEach(this::report);
    }

    int timesAYear(Column column, Row row) {
        Column frequencies = byRow.get(column);
        if (frequencies == null) {
            return fixed.getOrDefault(column, PaidEvery.YEARLY).timesAYear();
        }
        String cell = frequencies.text(row);
        if (MONTHS_PAID.matcher(cell).matches()) {
            return Integer.parseInt(cell);
        }
        return (cell.isEmpty() ? forAll : read(cell))
                .orElseThrow(() -> cell.isEmpty()
                        ? source.ask(
                                frequencies.label() + " is empty in some rows that have an amount.",
                                List.of(
                                        Answer.of(
                                                "frequency",
                                                PaidEvery.YEARLY.key(),
                                                "if those rows' amounts are a year's"),
                                        Answer.of("frequency", PaidEvery.MONTHLY.key(), "if they are a month's")))
                        : frequencies
                                .place(row)
                                .refuse(
                                        Wording.quote(cell) + " is not a frequency that Ballast knows.",
                                        "Write it like yearly, monthly or weekly."))
                .timesAYear();
    }

    List<Column> frequencyColumns() {
        return frequencyColumns;
    }

    /** Records the column's period, or gives the reason that it is in doubt. */
    private Optional<String> settle(Column column, List<Column> periodic) {
        if (stated.containsKey(column)) {
            return fix(column, stated.get(column));
        }
        AmountHeading heading = AmountHeading.of(column);
        Optional<Column> named = source.columns().get(MemberField.FREQUENCY);
        List<Column> frequencies =
                frequencyColumns.stream().filter(each -> covers(each, column)).toList();
        if (heading.frequency().isPresent()) {
            PaidEvery own = heading.frequency().get();
            if (named.isEmpty() && forAll.filter(every -> every != own).isPresent()) {
                return Optional.of(
                        "The study's frequency differs from a heading's, and only one that is given by column can overrule that.");
            }
            if (own == PaidEvery.MONTHLY
                    && named.filter(frequencies::contains)
                            .filter(this::countsMonths)
                            .isPresent()) {
                byRow.put(column, named.get());
                return Optional.empty();
            }
            return own == PaidEvery.YEARLY
                    ? fix(column, own)
                    : dissent(frequencies, column, own).or(() -> fix(column, own));
        }
        Optional<Column> plain = frequencies.stream()
                .filter(each -> named.isPresent()
                        ? named.get().equals(each)
                        : Label.of(each).has(OF_THE_AMOUNT))
                .findFirst();
        if (plain.isPresent()) {
            byRow.put(column, plain.get());
            return Optional.empty();
        }
        if (forAll.isPresent()) {
            return forAll.get() == PaidEvery.YEARLY
                    ? Optional.empty()
                    : dissent(frequencies, column, forAll.get()).or(() -> fix(column, forAll.get()));
        }
        if (heading.hintsAtPeriod()) {
            return Optional.of("A heading speaks of a period, and does not say that the amounts are for it.");
        }
        List<Remark> remarks = Remark.around(source.table()).stream()
                .filter(remark -> remark.couldCover(isSalary(column)))
                .filter(remark -> !(isSalary(column) && remark.isOfPayingPensions()))
                .toList();
        List<PaidEvery> titled = remarks.stream()
                .filter(Remark::isPlain)
                .flatMap(remark -> remark.signs().frequency().stream())
                .distinct()
                .toList();
        if (titled.size() == 1
                && remarks.stream()
                        .filter(Remark::doubtsPeriod)
                        .allMatch(remark -> titled.get(0) == PaidEvery.YEARLY
                                ? !remark.signs().isShortPeriod()
                                : remark.signs().frequency().equals(Optional.of(titled.get(0))))) {
            return titled.get(0) == PaidEvery.YEARLY
                    ? Optional.empty()
                    : dissent(frequencies, column, titled.get(0)).or(() -> fix(column, titled.get(0)));
        }
        if (source.columns().unused().stream().anyMatch(other -> Label.of(other).is(PAY_RUN))
                && !isSalary(column)
                && !source.layout().where().isEmpty()) {
            return Optional.of("The rows are those of one pay run.");
        }
        if (remarks.stream().anyMatch(Remark::doubtsPeriod)) {
            return Optional.of("A title, a note or the sheet's name speaks of a period shorter than a year.");
        }
        return dissent(frequencies, column, PaidEvery.YEARLY)
                .or(() -> periodic.stream()
                        .filter(other -> !stated.containsKey(other)
                                && AmountHeading.of(other).isShortPeriod()
                                && YearlyAmounts.spillsOver(source, valuedRows, other, column))
                        .findFirst()
                        .map(other -> other.label() + " is for less than a year."));
    }

    /** Salaries that are too large for the months or weeks in which a column says that they are paid. */
    private boolean isYearlyBySize(Column column) {
        AmountHeading heading = AmountHeading.of(column);
        if (!isSalary(column)
                || heading.frequency().isPresent()
                || heading.hintsAtPeriod()
                || forAll.isPresent()
                || frequencyColumns.size() != 1
                || source.layout().unit().isSaid()
                || source.columns().get(MemberField.COUNT).isPresent()
                || MemberPlausibility.comparableCurrency(source).isEmpty()
                || Remark.around(source.table()).stream()
                        .anyMatch(remark -> remark.doubtsPeriod() && !remark.isOfPayingPensions())) {
            return false;
        }
        Column frequencies = frequencyColumns.get(0);
        return valuedRows
                .valued()
                .filter(row -> LenientCells.amount(column, row) != 0 && !LenientCells.isNothing(frequencies.text(row)))
                .collect(groupingBy(
                        row -> read(frequencies.text(row))
                                .map(PaidEvery::timesAYear)
                                .orElse(0),
                        averagingDouble(row -> LenientCells.amount(column, row))))
                .entrySet()
                .stream()
                .filter(mean -> mean.getKey() != 1)
                .map(mean -> mean.getKey() >= 12 && mean.getValue() > HIGH_MONTHLY_SALARY)
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    private Optional<String> fix(Column column, PaidEvery every) {
        fixed.put(column, every);
        return Optional.empty();
    }

    /** A column of frequencies that gives some amount another period than this. */
    private Optional<String> dissent(List<Column> frequencies, Column column, PaidEvery every) {
        return frequencies.stream()
                .filter(each -> valuedRows
                        .valued()
                        .anyMatch(row -> !LenientCells.isNothing(each.text(row))
                                && !read(each.text(row)).equals(Optional.of(every))
                                && LenientCells.amount(column, row) != 0))
                .findFirst()
                .map(each -> each.label()
                        + " gives a frequency, such as monthly, which may be the amounts' or only how they are paid.");
    }

    private BadInputException question(String doubt, List<Column> columns) {
        Map<String, String> already = new LinkedHashMap<>();
        source.layout().frequency().each().forEach((column, every) -> already.put(column, every.key()));
        List<Column> salaries = columns.stream().filter(this::isSalary).toList();
        boolean mixed = !salaries.isEmpty() && salaries.size() < columns.size();
        List<Answer> answers = new ArrayList<>();
        answers.add(YearlyAmounts.answer(
                "frequency", already, columns, PaidEvery.YEARLY.key(), "if each amount is a year's"));
        Stream<String> evidence = Stream.of(
                        source.table().remarks().stream(),
                        columns.stream().map(column -> column.heading().text()))
                .flatMap(texts -> texts);
        for (PaidEvery every : Stream.concat(
                        Stream.of(PaidEvery.MONTHLY), evidence.flatMap(text -> AmountSigns.frequency(text).stream()))
                .filter(every -> every != PaidEvery.YEARLY)
                .distinct()
                .toList()) {
            answers.add(YearlyAmounts.answer(
                    "frequency",
                    already,
                    columns,
                    every.key(),
                    "if each amount is " + adjective(every)
                            + (every == PaidEvery.MONTHLY ? ", twelve times a year" : "")));
            if (mixed) {
                Map<String, String> pensions = new LinkedHashMap<>(already);
                columns.forEach(column -> pensions.put(column.reference(), every.key()));
                answers.add(YearlyAmounts.answer(
                        "frequency",
                        pensions,
                        salaries,
                        PaidEvery.YEARLY.key(),
                        "if pensions are " + adjective(every) + ", and salaries a year's"));
            }
        }
        for (Column frequencies : frequencyColumns) {
            if (columns.stream()
                    .flatMap(column -> AmountHeading.of(column).frequency().stream())
                    .allMatch(own -> own == PaidEvery.MONTHLY && countsMonths(frequencies))) {
                answers.add(source.naming(
                        MemberField.FREQUENCY, frequencies, "if each amount is paid as often as its row says"));
            }
        }
        return source.ask(
                "The period that " + MemberTable.labels(columns) + (columns.size() == 1 ? " is" : " are")
                        + " for is in doubt. " + doubt,
                answers);
    }

    private void report(Column column) {
        PaidEvery every = fixed.getOrDefault(column, PaidEvery.YEARLY);
        if (byRow.containsKey(column)) {
            source.state(column.label() + " is taken to be for the period in "
                    + byRow.get(column).label() + ", and is made a year's.");
        } else if (every != PaidEvery.YEARLY) {
            source.state(column.label() + " is taken to be " + adjective(every) + ", and is multiplied by "
                    + every.timesAYear() + ".");
        } else if (stated.containsKey(column) || !frequencyColumns.isEmpty()) {
            source.state(column.label() + " is taken to be a year's, however it is paid.");
        }
    }

    private static String adjective(PaidEvery every) {
        return every.key().replace('_', '-');
    }

    private boolean isSalary(Column column) {
        return source.columns().all(MemberField.SALARY).contains(column);
    }

    /** "Pension frequency" says nothing of salaries. "Pay frequency" could be of either. */
    private boolean covers(Column frequencies, Column amount) {
        Label label = Label.of(frequencies);
        return isSalary(amount) ? !label.has(Label.PENSION) : !label.words().contains("salary");
    }

    private boolean holdsFrequencies(Column column) {
        Label label = Label.of(column);
        if (UnusedColumns.isHarmless(column)
                || label.words().matches(".*(increase|index|contribution|review|escalation).*")) {
            return false;
        }
        List<String> kinds = LenientCells.kinds(column, valuedRows.valued());
        return label.has(FREQUENCY)
                ? label.words().contains("freq")
                        || countsMonths(column)
                        || kinds.stream().anyMatch(cell -> read(cell).isPresent())
                : 2
                                * kinds.stream()
                                        .filter(cell ->
                                                cell.length() > 2 && read(cell).isPresent())
                                        .count()
                        > kinds.size();
    }

    private boolean countsMonths(Column frequencies) {
        List<String> kinds = LenientCells.kinds(frequencies, valuedRows.valued());
        return !kinds.isEmpty() && kinds.stream().allMatch(MONTHS_PAID.asMatchPredicate());
    }

    private Optional<PaidEvery> read(String cell) {
        return byCell.computeIfAbsent(
                cell,
                unused -> AmountSigns.frequency(cell)
                        .or(() -> Stream.of(PaidEvery.values())
                                .filter(every -> CODES.containsKey(every)
                                        && Label.of(cell).is(CODES.get(every)))
                                .findFirst()));
    }
}
