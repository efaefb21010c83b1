package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Status;
import dev.ballast.files.BadInputException;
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

/** Stops the run for a column of benefits that nothing would value. */
final class UnusedBenefits {
    private static final Pattern DERIVED =
            Label.anyOf("net|tax|(transfer|present|capital) value|cetv|liability|pv|pbo|reserve|paid to date|ytd");
    private static final Pattern CASH = Label.anyOf("lump sum|pcls|tax free cash");
    private static final Pattern STILL_OWED =
            Label.anyOf("due|owed|owing|payable|unpaid|outstanding|not|to be|death|guaranteed?");

    private final MemberTable source;
    private final MemberColumns columns;
    private final ValuedRows valuedRows;
    private final YearlyAmounts amounts;
    private final BenefitColumns looks;

    UnusedBenefits(MemberTable source, ValuedRows valuedRows, YearlyAmounts amounts) {
        this.source = source;
        this.valuedRows = valuedRows;
        this.amounts = amounts;
        columns = source.columns();
        looks = new BenefitColumns(source, valuedRows);
    }

    /** Gives those of the columns of numbers that only restate amounts that are valued, and refuses if any would add to them. */
    List<Column> check(List<Column> numeric) {
        List<Column> restated = new ArrayList<>(
                numeric.stream().filter(column -> restates(List.of(column))).toList());
        List<Column> benefits = numeric.stream()
                .filter(column -> !restated.contains(column)
                        && looks.isBenefit(column)
                        && !isAside(column)
                        && !isCashPaid(column))
                .toList();
        if (!benefits.isEmpty() && !restates(benefits)) {
            throw question(benefits);
        }
        restated.addAll(benefits);
        return restated;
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

    private BadInputException question(List<Column> benefits) {
        List<Answer> answers = new ArrayList<>();
        List<Column> own = benefits.stream().filter(looks::isForLife).toList();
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
        List<Column> survivors = benefits.stream().filter(looks::isSurvivors).toList();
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
                "This looks like a benefit, or a change to one, and would not be valued: "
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
}
