package dev.ballast.files.members;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks whether the amounts in a row with a count are for each member or for all of them. */
final class GroupAmounts {
    private static final Pattern FOR_EACH = Label.anyOf("average|avg|mean|per (member|head|capita|person|life)");
    static final Pattern FOR_ALL = Label.anyOf(Label.TOTAL.pattern() + "|tot|payroll|gesamt\\w*|summe|totaal");
    static final List<Answer> EACH_OR_TOTAL = List.of(
            Answer.of("amounts", "total", "if the amounts are for the whole row"),
            Answer.of("amounts", "each", "if they are for each member"));

    /** In a currency that is worth about a dollar, more than the members of any large group get in a year. */
    private static final double MOST_FOR_EACH = 500_000;

    private static final int ENOUGH_ROWS = 4;

    private final MemberTable source;
    private final YearlyAmounts amounts;
    private final Column counts;
    private final List<Row> rows;

    private GroupAmounts(MemberTable source, ValuedRows valuedRows, YearlyAmounts amounts, Column counts) {
        this.source = source;
        this.amounts = amounts;
        this.counts = counts;
        rows = valuedRows
                .valued()
                .filter(row -> LenientCells.amount(counts, row) > 0)
                .toList();
    }

    static void check(MemberTable source, ValuedRows valuedRows, YearlyAmounts amounts) {
        source.columns()
                .get(MemberField.COUNT)
                .ifPresent(counts -> new GroupAmounts(source, valuedRows, amounts, counts).check());
    }

    /** Each way to say that a column holds the counts, since what the amounts mean then changes. */
    static List<Answer> namingTheCount(MemberTable source, Column counts) {
        Answer naming = source.naming(MemberField.COUNT, counts, "if it is");
        return source.layout().amountsAreTotals().isPresent()
                ? List.of(naming)
                : List.of(
                        MemberTable.written(
                                naming.inStudy() + ", amounts: each", "if it is, and the amounts are for each member"),
                        MemberTable.written(
                                naming.inStudy() + ", amounts: total", "if it is, and they are for the whole row"));
    }

    private void check() {
        if (rows.stream().allMatch(row -> LenientCells.amount(counts, row) == 1)) {
            return;
        }
        Optional<Boolean> totals = source.layout().amountsAreTotals();
        List<Column> money = Stream.concat(
                        source.columns().pensionColumns().stream(),
                        Stream.of(MemberField.values())
                                .filter(MemberField::isMoney)
                                .flatMap(field -> source.columns().all(field).stream()))
                .toList();
        for (Column column : money) {
            if (Label.of(column).has(FOR_EACH)) {
                if (totals.orElse(false)) {
                    throw column.place()
                            .refuse(
                                    "This is an average, and the study says that amounts are totals.",
                                    "Make the file's amounts all of one kind, and set amounts to that.");
                }
            } else if (totals.isEmpty() && looksTotal(column)) {
                throw source.ask(
                        "The rows have counts, and " + column.label() + " looks like the total for a row's members.",
                        EACH_OR_TOTAL);
            } else if (totals.isEmpty() && source.columns().isNamed(MemberField.COUNT)) {
                source.warn(
                        "member_amounts",
                        column.label() + " is taken to be for each of a row's members, and nothing says so.",
                        "Set amounts to each or total.");
            }
        }
        for (Column service : source.columns().all(MemberField.SERVICE)) {
            if (totals.orElse(false)
                    && source.layout().serviceIsTotal().isEmpty()
                    && Label.of(service).has(FOR_ALL)) {
                throw source.ask(
                        "The amounts are totals for each row, and " + service.label() + " may be one too.",
                        List.of(
                                Answer.of("group_service", "total", "if it adds up the service of a row's members"),
                                Answer.of("group_service", "each", "if it is each member's")));
            }
        }
        source.state("Amounts are taken to be for "
                + (totals.orElse(false) ? "all of a row's members together." : "each of a row's members."));
    }

    private boolean looksTotal(Column column) {
        List<Row> filled = rows.stream()
                .filter(row -> LenientCells.amount(column, row) > 0)
                .toList();
        return Label.of(column).has(FOR_ALL)
                || (filled.stream().anyMatch(row -> LenientCells.amount(counts, row) > 1)
                        && (isAddedUp(column, filled)
                                || followsCounts(column, filled)
                                || isTooLargeForEach(column, filled)));
    }

    /** Nobody adds up a column of averages. */
    private boolean isAddedUp(Column column, List<Row> filled) {
        double sum = filled.stream()
                .mapToDouble(row -> LenientCells.amount(column, row))
                .sum();
        return filled.size() > 1
                && source.table().leftOut().stream()
                        .anyMatch(row -> LenientCells.agree(LenientCells.amount(column, row), sum));
    }

    /** Dividing totals by their counts takes out most of their spread: var(ln(amount / count)) &lt; var(ln amount) / 4. */
    private boolean followsCounts(Column column, List<Row> filled) {
        ToDoubleFunction<Row> amount = row -> Math.log(LenientCells.amount(column, row));
        return filled.size() >= ENOUGH_ROWS
                && 4 * spread(filled, row -> amount.applyAsDouble(row) - Math.log(LenientCells.amount(counts, row)))
                        < spread(filled, amount);
    }

    private boolean isTooLargeForEach(Column column, List<Row> filled) {
        double yearly = filled.stream()
                .mapToDouble(row -> amounts.yearly(column, row, LenientCells.amount(column, row)))
                .sum();
        return MemberPlausibility.comparableCurrency(source).isPresent() && yearly > MOST_FOR_EACH * filled.size();
    }

    private static double spread(List<Row> rows, ToDoubleFunction<Row> figure) {
        double mean = rows.stream().mapToDouble(figure).average().orElse(0);
        return rows.stream()
                .mapToDouble(row -> Math.pow(figure.applyAsDouble(row) - mean, 2))
                .sum();
    }
}
