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
    private static final Pattern COUNT = Label.anyOf(
            "(number|no|num) of (pensioners|retirees|actives|deferreds|participants|people|records|persons|employees)|count|headcount|weight|nombre");
    private static final Pattern BARE_COUNT =
            Pattern.compile("number|no|n|num|pensioners|retirees|actives|deferreds|participants");
    private static final Pattern SERVICE = Label.anyOf("service|svc");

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
