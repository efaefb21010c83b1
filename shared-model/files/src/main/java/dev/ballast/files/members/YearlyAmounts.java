package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads money as a year's, in whole units of the currency, whatever period and scale each column has. */
final class YearlyAmounts {
    private final Map<Column, Double> scales;
    private final AmountPeriods periods;

    YearlyAmounts(MemberTable source, ValuedRows valuedRows) {
        List<Column> periodic = Stream.of(
                        source.columns().pensionColumns(),
                        source.columns().all(MemberField.SPOUSE_PENSION),
                        source.columns().all(MemberField.SALARY))
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Column> contributions = source.columns().all(MemberField.CONTRIBUTIONS);
        List<Column> all = Stream.concat(periodic.stream(), contributions.stream())
                .distinct()
                .toList();
        Problems problems = new Problems();
        Optional<AmountPeriods> foundPeriods =
                problems.attempt(() -> new AmountPeriods(source, valuedRows, periodic, contributions));
        Optional<Map<Column, Double>> foundScales = problems.attempt(() -> Scales.of(source, valuedRows, all));
        problems.refuseIfAny();
        periods = foundPeriods.orElseThrow();
        scales = foundScales.orElseThrow();
        Currencies.check(source, valuedRows, all, scales);
    }

    /** Empty if every one of the cells is. */
    OptionalDouble sum(List<Column> columns, Row row) {
        double sum = 0;
        boolean any = false;
        for (Column column : columns) {
            if (!column.text(row).isEmpty()) {
                any = true;
                sum += yearly(column, row, column.nonNegative(row));
            }
        }
        return any ? OptionalDouble.of(sum) : OptionalDouble.empty();
    }

    double yearly(Column column, Row row, double written) {
        return written == 0 ? 0 : written * scales.getOrDefault(column, 1.0) * periods.timesAYear(column, row);
    }

    /** The columns that say what the amounts are in, and have been heeded. */
    List<Column> heeded() {
        return periods.frequencyColumns();
    }

    /** What the study says column by column. */
    static <T> Map<Column, T> stated(MemberTable source, ByColumn<T> said, List<Column> amounts) {
        Map<Column, T> stated = new LinkedHashMap<>();
        said.each()
                .forEach((reference, value) -> said.place()
                        .build(() -> source.column(reference))
                        .ifPresent(column -> {
                            if (!amounts.contains(column) && source.isAlone()) {
                                throw said.place()
                                        .refuse(
                                                column.label() + " is not one of the amounts that are valued.",
                                                "Give it a role under columns, or take it out of here.");
                            }
                            stated.put(column, value);
                        }));
        return stated;
    }

    /** Such as {@code frequency: { Pension: monthly }}, with whatever the study says of other columns already. */
    static Answer answer(String key, Map<String, String> already, List<Column> columns, String value, String meaning) {
        Map<String, String> all = new LinkedHashMap<>(already);
        columns.forEach(column -> all.put(column.reference(), value));
        return MemberTable.written(
                all.entrySet().stream()
                        .map(entry -> Answer.yaml(entry.getKey()) + ": " + entry.getValue())
                        .collect(joining(", ", key + ": { ", " }")),
                meaning);
    }

    /**
     * Whether a sign on one column casts doubt on another that has none. Two columns for the same pension are checked
     * against each other instead, and a salary of ordinary size needs no sign.
     */
    static boolean spillsOver(MemberTable source, ValuedRows valuedRows, Column signed, Column silent) {
        List<PensionSource> pensions = source.columns().pensions();
        boolean rivals = pensions.stream()
                .filter(one -> one.columns().contains(signed))
                .anyMatch(one -> pensions.stream()
                        .anyMatch(other -> !other.equals(one)
                                && other.tranche() == one.tranche()
                                && other.columns().contains(silent)));
        if (rivals
                && valuedRows
                        .valued()
                        .allMatch(row ->
                                LenientCells.amount(silent, row) == 0 || LenientCells.amount(signed, row) != 0)) {
            return false;
        }
        return !source.columns().all(MemberField.SALARY).contains(silent)
                || AmountHeading.of(silent).scale().orElse(1.0) * LenientCells.mean(silent, valuedRows.valued())
                        < MemberPlausibility.LOW_SALARY * 2;
    }
}
