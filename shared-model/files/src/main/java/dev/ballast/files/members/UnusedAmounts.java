package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Status;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stops the run for a column of benefits, salaries, service or counts that nothing would value. */
final class UnusedAmounts {
    private static final Pattern BENEFIT = Label.anyOf(
            Label.PENSION.pattern()
                    + "|pen|pens|\\w+rente|\\w+pensioen|gmp|excess|xs|allowance|supplement(al|ary)?|bridg(e|ing)|avcs?|lump sum|pcls|tax free cash|entitlement|tranche|(pre|post) \\d+");
    private static final Pattern NOT_MONEY = Label.anyOf(
            "(?<!(at|of|on|to) )(age|date)(?! of (leaving|exit))|dt|^year|(start|award) year|no|number|id|ref|reference|code|type|form|option|class|group|status|flag|factor|pct|percent(age)?"
                    + "|(increase|accrual|revaluation|escalation|indexation) rate|service(?!.*(pension|benefit))|contributions?|start(ed)?|(from|since|effective)$|commence(d|ment date)|frequency|freq|period|term|points");
    private static final Pattern NOT_FOR_LIFE =
            Label.anyOf("lump sum|pcls|cash|bridg(e|ing)|temporary|death|avcs?|net|value|tax");
    private static final Pattern DERIVED =
            Label.anyOf("net|tax|(transfer|present|capital) value|cetv|liability|pv|pbo|reserve|paid to date|ytd");
    private static final Pattern CASH = Label.anyOf("lump sum|pcls|tax free cash");
    private static final Pattern STILL_OWED =
            Label.anyOf("due|owed|owing|payable|unpaid|outstanding|not|to be|death|guaranteed?");
    private static final Pattern COUNT = Label.anyOf(
            "(number|no|num) of (pensioners|retirees|actives|deferreds|participants|people|records|persons|employees)|count|headcount|weight|nombre");
    private static final Pattern BARE_COUNT =
            Pattern.compile("number|no|n|num|pensioners|retirees|actives|deferreds|participants");
    private static final Pattern PENSION_FROM_PAY =
            Label.anyOf("in pay|(salary|pay|earnings)( related)? (pension|benefit)");
    private static final double LEAST_MONEY = 10;
    private static final Pattern SERVICE = Label.anyOf("service|svc");

    private final MemberTable source;
    private final MemberColumns columns;
    private final ValuedRows valuedRows;
    private final YearlyAmounts amounts;

    UnusedAmounts(MemberTable source, ValuedRows valuedRows, YearlyAmounts amounts) {
        this.source = source;
        this.valuedRows = valuedRows;
        this.amounts = amounts;
        columns = source.columns();
    }

    /** Gives those of the columns that only restate amounts that are valued, and refuses if any would add to them. */
    List<Column> check(List<Column> unused) {
        List<Column> numeric = unused.stream().filter(this::holdsNumbers).toList();
        requirePensions(numeric);
        List<Column> restated = new ArrayList<>(
                numeric.stream().filter(column -> restates(List.of(column))).toList());
        List<Column> benefits = numeric.stream()
                .filter(column ->
                        !restated.contains(column) && isBenefit(column) && !isAside(column) && !isCashPaid(column))
                .toList();
        if (!benefits.isEmpty() && !restates(benefits)) {
            throw question(benefits);
        }
        restated.addAll(benefits);
        Problems.readAll(
                numeric.stream().filter(column -> !restated.contains(column)).toList(), this::requireNoRole);
        return restated;
    }

    private boolean holdsNumbers(Column column) {
        List<Row> sample = valuedRows
                .valued()
                .filter(row -> !LenientCells.isNothing(column.text(row)))
                .limit(200)
                .toList();
        return !sample.isEmpty()
                && 2
                                * sample.stream()
                                        .filter(row -> column.isNumber(row) && !column.isPerCent(row))
                                        .count()
                        >= sample.size();
    }

    private boolean isBenefit(Column column) {
        Label label = Label.of(column);
        boolean tranche = source.trancheNames().stream()
                .anyMatch(name -> Label.of(name)
                        .compact()
                        .equals(label.without(Label.MEASURE).compact()));
        boolean amount = label.without(Label.MEASURE)
                .words()
                .matches("(spouses? |survivors? |gross |payment )?(amount|payment|instalment)");
        boolean underAPension = column.heading().name().isEmpty()
                && columns.pensionColumns().stream().anyMatch(pension -> pension.index() + 1 == column.index());
        return (label.has(BENEFIT) || tranche || amount || underAPension)
                && !label.without(AmountDates.AT_VALUATION).has(NOT_MONEY)
                && !label.without(PENSION_FROM_PAY).has(Label.SALARY)
                && holdsMoney(column);
    }

    /** False of small codes, rates of increase and calendar years. */
    private boolean holdsMoney(Column column) {
        Label label = Label.of(column);
        if (AmountHeading.of(column).scale().isPresent()
                || !label.without(Label.CURRENCY).equals(label)) {
            return true;
        }
        List<String> kinds = LenientCells.kinds(column, valuedRows.valued());
        boolean small = LenientCells.mean(column, valuedRows.valued()) < LEAST_MONEY
                && columns.pensionColumns().stream()
                        .anyMatch(pension -> LenientCells.mean(pension, valuedRows.valued()) > 20 * LEAST_MONEY);
        return !(small && (label.words().contains("increase") || kinds.stream().allMatch(cell -> cell.matches("\\d"))))
                && !(label.words().contains("year") && kinds.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d")));
    }

    /** An earlier, net or passed-over figure for a pension that is valued from another column. It earns a warning. */
    private boolean isAside(Column column) {
        boolean passedOver = columns.isNamed(MemberField.PENSION)
                && PensionHeading.of(column).filter(PensionHeading::isWhole).isPresent();
        return (passedOver || Label.of(column).has(DERIVED) || AmountDates.isAtAnotherTime(source, column))
                && valuedRows
                        .valued(status -> status != Status.ACTIVE)
                        .allMatch(row -> LenientCells.amount(column, row) == 0
                                || LenientCells.sum(columns.pensionColumns(), row) != 0);
    }

    /** A lump sum that is said to be paid, or that only those who have retired have. */
    private boolean isCashPaid(Column column) {
        Label label = Label.of(column);
        return label.is(UnusedSigns.CASH_TAKEN)
                || (label.has(CASH)
                        && !label.has(STILL_OWED)
                        && valuedRows
                                .valued(status -> status == Status.ACTIVE || status == Status.DEFERRED)
                                .allMatch(row -> LenientCells.amount(column, row) == 0));
    }

    /** Whether the columns add up, in every row, to its pension or salary, for one member or for its count. */
    private boolean restates(List<Column> some) {
        List<Double> factors = some.stream()
                .map(AmountHeading::of)
                .map(heading -> heading.scale().orElse(1.0)
                        * heading.frequency().map(PaidEvery::timesAYear).orElse(1))
                .toList();
        ToDoubleFunction<Row> converted = row -> IntStream.range(0, some.size())
                .mapToDouble(i -> factors.get(i) * LenientCells.amount(some.get(i), row))
                .sum();
        // One column that equals a pension could be a survivor's, or a second pension of the same size.
        boolean total = some.size() > 1
                || Label.of(some.get(0)).has(Label.TOTAL)
                || PensionHeading.of(some.get(0))
                        .filter(PensionHeading::isWhole)
                        .isPresent();
        return total
                && some.stream().noneMatch(column -> Label.of(column).has(Label.SPOUSE))
                && Stream.of(columns.pensionColumns(), columns.all(MemberField.SALARY))
                        .anyMatch(used -> valuedRows.valued().allMatch(row -> {
                            double written = LenientCells.sum(some, row),
                                    count =
                                            columns.get(MemberField.COUNT)
                                                    .map(column -> LenientCells.amount(column, row))
                                                    .orElse(1.0);
                            double valued = used.stream()
                                    .mapToDouble(
                                            column -> amounts.yearly(column, row, LenientCells.amount(column, row)))
                                    .sum();
                            return written == 0
                                    || LenientCells.agree(written, LenientCells.sum(used, row))
                                    || LenientCells.agree(converted.applyAsDouble(row), valued)
                                    || LenientCells.agree(converted.applyAsDouble(row), count * valued);
                        }));
    }

    /** One question for the file, in place of a problem in every row. */
    private void requirePensions(List<Column> numeric) {
        boolean earned = columns.get(MemberField.SALARY).isPresent()
                && valuedRows
                        .valued(status -> status != Status.ACTIVE)
                        .findAny()
                        .isEmpty();
        if (!columns.pensions().isEmpty()
                || earned
                || valuedRows.valued().findAny().isEmpty()) {
            return;
        }
        List<Column> benefits = numeric.stream().filter(this::isBenefit).toList();
        List<Column> stale = benefits.stream()
                .filter(column -> AmountDates.isAtAnotherTime(source, column))
                .toList();
        List<Column> candidates = benefits.isEmpty() ? numeric : benefits;
        String cause = "No column is recognised as the pension."
                + (stale.isEmpty()
                        ? ""
                        : " " + MemberTable.labels(stale) + " holds pensions at leaving, or at another date. "
                                + AmountDates.REVALUE);
        if (candidates.isEmpty()) {
            throw source.table()
                    .headerPlace()
                    .refuse(
                            cause,
                            "Give a pension, or for an active a salary and service. The columns are: "
                                    + source.table().listing() + ".");
        }
        List<Answer> answers = new ArrayList<>();
        for (Column column : candidates) {
            answers.add(
                    Label.of(column).has(Label.SALARY)
                            ? source.naming(MemberField.SALARY, column, "if it is the actives' pensionable salary")
                            : source.naming(
                                    MemberField.PENSION,
                                    column,
                                    Label.of(column).has(Label.AFTER_TAX)
                                            ? "only if no tax has been taken off: a scheme owes the gross pension"
                                            : "if it is the whole pension, as at the valuation date"));
        }
        if (benefits.size() > 1
                && source.trancheNames().size() == 1
                && benefits.stream().allMatch(this::isForLife)) {
            answers.add(source.naming(
                    Map.of(MemberField.PENSION.key(), benefits), "if each member's pension is their sum"));
        }
        throw source.ask(
                cause
                        + (source.trancheNames().size() > 1
                                ? " A tranche's own is named like " + columns.pensionRole(0) + "."
                                : ""),
                answers);
    }

    private boolean isForLife(Column column) {
        return !Label.of(column).has(NOT_FOR_LIFE)
                && !Label.of(column).has(Label.SPOUSE)
                && !AmountDates.isAtAnotherTime(source, column);
    }

    private BadInputException question(List<Column> benefits) {
        List<Answer> answers = new ArrayList<>();
        List<Column> own = benefits.stream().filter(this::isForLife).toList();
        boolean divided = columns.pensions().stream().anyMatch(pension -> pension.tranche() != PensionSource.UNDIVIDED);
        int[] tranches = divided
                ? IntStream.range(0, source.trancheNames().size()).toArray()
                : new int[] {PensionSource.UNDIVIDED};
        for (int tranche : tranches) {
            List<PensionSource> present = columns.pensions().stream()
                    .filter(pension -> pension.tranche() == tranche)
                    .toList();
            if (!own.isEmpty()
                    && valuedRows
                            .valued()
                            .allMatch(row -> present.stream()
                                            .filter(pension -> LenientCells.sum(pension.columns(), row) != 0)
                                            .count()
                                    <= 1)) {
                List<Column> sum = Stream.concat(
                                present.stream().flatMap(pension -> pension.columns().stream()), own.stream())
                        .toList();
                answers.add(source.naming(
                        Map.of(columns.pensionRole(tranche), sum),
                        "if each member's pension"
                                + (divided ? " in " + source.trancheNames().get(tranche) : "") + " is "
                                + (sum.size() > 1 ? "the sum of these" : "this")));
            }
        }
        List<Column> survivors = benefits.stream()
                .filter(column ->
                        Label.of(column).has(Label.SPOUSE) && !Label.of(column).has(NOT_FOR_LIFE))
                .toList();
        if (!survivors.isEmpty()) {
            answers.add(source.naming(
                    Map.of(MemberField.SPOUSE_PENSION.key(), survivors),
                    "if it is the pension that a pensioner's survivor would get"));
            answers.add(source.naming(
                    Map.of(PensionSource.roleFor(Status.DEPENDANT), survivors), "if it is paid to dependants now"));
        }
        answers.add(MemberTable.ignoring(
                benefits, "if it is counted in another column or by the scheme's rules, or is not owed"));
        return source.ask(
                "This looks like a benefit, and would not be valued: "
                        + benefits.stream()
                                .map(column -> column.label() + ", " + UnusedColumns.contents(source.table(), column))
                                .collect(joining("; "))
                        + "."
                        + (benefits.stream().anyMatch(column -> AmountDates.isAtAnotherTime(source, column))
                                ? " " + AmountDates.REVALUE
                                : "")
                        + (own.isEmpty() ? "" : " A pension with rules of its own needs a tranche, under benefits."),
                answers);
    }

    private Column requireNoRole(Column column) {
        Label label = Label.of(column);
        boolean ofActives = valuedRows.valued(Status.ACTIVE).anyMatch(row -> LenientCells.amount(column, row) != 0)
                && !label.words().matches(".*\\b(date|grade|code|pct|scale|no)\\b.*");
        if (columns.get(MemberField.COUNT).isEmpty()
                && !label.has(Label.SPOUSE)
                && !label.words().contains("child")
                && (label.has(COUNT)
                        || (label.is(BARE_COUNT)
                                && columns.get(MemberField.DATE_OF_BIRTH).isEmpty()
                                && !numbersRows(column)))) {
            throw either(MemberField.COUNT.key(), column, "the number of members in each row");
        }
        if (ofActives
                && label.has(Label.SALARY)
                && columns.get(MemberField.SALARY).isEmpty()) {
            throw either(MemberField.SALARY.key(), column, "the actives' pensionable salary");
        }
        if (ofActives
                && label.has(SERVICE)
                && columns.dividesService()
                && !label.words().matches(".*\\b(total|vesting|qualifying|eligibility|company)\\b.*")) {
            List<Answer> answers = new ArrayList<>();
            for (int tranche = 0; tranche < source.trancheNames().size(); tranche++) {
                String name = source.trancheNames().get(tranche);
                answers.add(source.naming(
                        Map.of(
                                "service_" + name,
                                Stream.concat(columns.service(tranche).stream(), Stream.of(column))
                                        .toList()),
                        "if it is more service in " + name));
            }
            answers.add(MemberTable.ignoring(List.of(column), "if it earns no more pension"));
            throw source.ask(column.label() + " looks like service, and is in no tranche.", answers);
        }
        return column;
    }

    private boolean numbersRows(Column column) {
        List<Row> rows = source.table().rows();
        return IntStream.range(1, rows.size())
                .allMatch(i ->
                        LenientCells.amount(column, rows.get(i)) == LenientCells.amount(column, rows.get(i - 1)) + 1);
    }

    private BadInputException either(String role, Column column, String meaning) {
        return source.ask(
                column.label() + " could be " + meaning + ", and would not be used.",
                List.of(
                        source.naming(Map.of(role, List.of(column)), "if it is"),
                        MemberTable.ignoring(List.of(column), "if it is not")));
    }
}
