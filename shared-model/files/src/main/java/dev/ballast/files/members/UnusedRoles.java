package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.BadInputException;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stops the run for an unused column that looks like the count, the salary or some service. */
final class UnusedRoles {
    static final String SIDE_BY_SIDE =
            "If groups of members stand side by side, list the file once for each, with its own columns and with the others' under ignore.";

    private static final Pattern COUNT = Label.anyOf(
            "(number|no|num) of (pensioners|retirees|actives|deferreds|participants|people|records|persons|employees)|count|headcount|weight|nombre");
    private static final Pattern BARE_COUNT =
            Pattern.compile("number|no|n|num|pensioners|retirees|actives|deferreds|participants");

    private static final Pattern SERVICE = Label.anyOf("service|svc|added years|^days$|^months$");
    private static final Pattern EARNS_NOTHING = Label.anyOf(
            "total|vesting|qualifying|eligibility|company|continuous|future|potential|projected|band|death|age");
    private static final Pattern NOT_AN_AMOUNT = Label.anyOf("date|grade|code|pct|scale|no");

    private final MemberTable source;
    private final MemberColumns columns;
    private final ValuedRows valuedRows;

    UnusedRoles(MemberTable source, ValuedRows valuedRows) {
        this.source = source;
        this.valuedRows = valuedRows;
        columns = source.columns();
    }

    void check(Column column) {
        Label label = Label.of(column);
        if (columns.get(MemberField.COUNT).isEmpty() && isCount(column)) {
            throw unused(column, "the number of members in each row", GroupAmounts.namingTheCount(source, column));
        }
        if (columns.get(MemberField.COUNT)
                .filter(counts -> !column.heading().name().isEmpty()
                        && counts.heading().name().equals(column.heading().name()))
                .isPresent()) {
            throw source.ask(
                    column.label() + " counts more members, who would not be valued. " + SIDE_BY_SIDE,
                    List.of(MemberTable.ignoring(List.of(column), "if they are counted already, or in another entry")));
        }
        if (label.has(NOT_AN_AMOUNT)
                || valuedRows.valued(Status.ACTIVE).allMatch(row -> LenientCells.amount(column, row) == 0)) {
            return;
        }
        if (label.has(Label.SALARY) && columns.get(MemberField.SALARY).isEmpty()) {
            throw unused(
                    column,
                    "the actives' pensionable salary",
                    List.of(source.naming(MemberField.SALARY, column, "if it is")));
        }
        if (label.has(SERVICE) && !label.has(EARNS_NOTHING)) {
            requireNoMoreService(column);
        }
    }

    private boolean isCount(Column column) {
        Label label = Label.of(column);
        return !label.has(Label.SPOUSE)
                && !label.words().contains("child")
                && (label.has(COUNT)
                        || (Label.of(column.heading().name()).is(BARE_COUNT)
                                && columns.get(MemberField.DATE_OF_BIRTH).isEmpty()
                                && !numbersRows(column)));
    }

    private void requireNoMoreService(Column column) {
        List<Answer> answers = new ArrayList<>();
        if (columns.dividesService()) {
            for (int tranche = 0; tranche < source.trancheNames().size(); tranche++) {
                String name = source.trancheNames().get(tranche);
                answers.add(adding(
                        "service_" + name, columns.service(tranche), column, "if it is more service in " + name));
            }
        } else if (addsToService(column)) {
            List<Column> used = columns.all(MemberField.SERVICE);
            answers.add(adding(
                    MemberField.SERVICE.key(),
                    used,
                    column,
                    used.isEmpty() ? "if it is all of the service" : "if it is more service"));
        }
        if (!answers.isEmpty()) {
            throw unused(column, "service that earns a pension", answers);
        }
    }

    /** Only where a pension is worked out from service, and the column is not the same service in other units. */
    private boolean addsToService(Column column) {
        ServiceColumn more = new ServiceColumn(column);
        List<ServiceColumn> used = ServiceColumn.of(columns.all(MemberField.SERVICE));
        List<Row> earning = valuedRows
                .valued(Status.ACTIVE)
                .filter(row -> LenientCells.sum(columns.pensionColumns(), row) == 0 && more.roughYears(row) > 0)
                .toList();
        if (used.isEmpty()) {
            return earning.stream()
                    .anyMatch(
                            row -> columns.filled(MemberField.DATE_JOINED, row).isEmpty());
        }
        return earning.stream()
                .anyMatch(row -> Math.abs(used.stream()
                                        .mapToDouble(each -> each.roughYears(row))
                                        .sum()
                                - more.roughYears(row))
                        >= 1);
    }

    private Answer adding(String role, List<Column> used, Column more, String meaning) {
        return source.naming(
                Map.of(role, Stream.concat(used.stream(), Stream.of(more)).toList()), meaning);
    }

    private BadInputException unused(Column column, String meaning, List<Answer> answers) {
        return source.ask(
                column.label() + " could be " + meaning + ", and would not be used.",
                Stream.concat(answers.stream(), Stream.of(MemberTable.ignoring(List.of(column), "if it is not")))
                        .toList());
    }

    private boolean numbersRows(Column column) {
        List<Row> rows = source.table().rows();
        return IntStream.range(1, rows.size())
                .allMatch(i ->
                        LenientCells.amount(column, rows.get(i)) == LenientCells.amount(column, rows.get(i - 1)) + 1);
    }
}
