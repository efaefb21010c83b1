package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks once which column is the pension, in place of a problem in every row. */
final class MissingPension {
    private static final Pattern PAY = Label.anyOf(Label.SALARY.pattern() + "|payroll");

    private MissingPension() {}

    /** @param numeric the unused columns of numbers */
    static void check(MemberTable source, ValuedRows valuedRows, List<Column> numeric) {
        MemberColumns columns = source.columns();
        BenefitColumns looks = new BenefitColumns(source, valuedRows);
        boolean allActive =
                valuedRows.valued(status -> status != Status.ACTIVE).findAny().isEmpty();
        boolean earned = allActive && columns.get(MemberField.SALARY).isPresent();
        if (!columns.pensions().isEmpty()
                || earned
                || valuedRows.valued().findAny().isEmpty()) {
            return;
        }
        List<Column> benefits = numeric.stream().filter(looks::isBenefit).toList();
        List<Column> stale = benefits.stream()
                .filter(column -> AmountDates.isAtAnotherTime(source, column))
                .toList();
        List<Column> salaries = numeric.stream()
                .filter(column -> allActive && Label.of(column).has(PAY))
                .toList();
        List<Column> likely =
                Stream.concat(benefits.stream(), salaries.stream()).distinct().toList();
        List<Column> candidates = likely.isEmpty() ? numeric : likely;
        String cause = "No column is recognised as the pension" + (allActive ? " or the salary." : ".")
                + (stale.isEmpty()
                        ? ""
                        : " " + MemberTable.labels(stale) + " holds pensions at leaving, or at another date. "
                                + AmountDates.REVALUE)
                + (benefits.stream()
                                        .map(column -> column.heading().name())
                                        .distinct()
                                        .count()
                                < benefits.size()
                        ? " " + UnusedRoles.SIDE_BY_SIDE
                        : "");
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
                    salaries.contains(column) || Label.of(column).has(Label.SALARY)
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
                && benefits.stream().allMatch(looks::isForLife)) {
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
}
