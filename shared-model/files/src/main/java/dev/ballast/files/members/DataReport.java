package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Status;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** Control totals and doubts about one file of members. It gives lines, and never a member's details. */
final class DataReport {
    private static final int HIGH_SALARY = 10, HIGH_PENSION = 20;

    private record Amounts(int line, double count, double salary, double pension) {}

    private final Table table;
    private final MemberColumns columns;
    private final Findings findings;
    private final Map<Status, List<Amounts>> byStatus = new EnumMap<>(Status.class);
    private final Map<Status, Set<String>> codes = new EnumMap<>(Status.class);
    private final Map<String, Integer> ids = new HashMap<>(), details = new HashMap<>();

    DataReport(Table table, MemberColumns columns, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.findings = findings;
    }

    void add(Member member, Row row) {
        byStatus.computeIfAbsent(member.status(), unused -> new ArrayList<>())
                .add(new Amounts(row.line(), member.count(), member.salary(), member.totalPension()));
        columns.filled(MemberField.STATUS, row)
                .map(column -> column.text(row))
                .filter(code -> !code.equalsIgnoreCase(member.status().key()))
                .ifPresent(code -> codes.computeIfAbsent(member.status(), unused -> new TreeSet<>())
                        .add(code));
        boolean repeatedId = !member.id().isEmpty() && noteRepeat(ids, member.id(), Finding.REPEATED_ID, row);
        if (!repeatedId && columns.filled(MemberField.DATE_OF_BIRTH, row).isPresent()) {
            String alike =
                    member.age() + " " + member.femaleShare() + " " + member.salary() + " " + member.totalPension();
            noteRepeat(details, alike, Finding.REPEATED_DETAILS, row);
        }
        findings.noteIf(hasUnusualAge(member), Finding.UNUSUAL_AGE, row.line());
        findings.noteIf(member.status() != Status.ACTIVE && member.totalPension() == 0, Finding.NO_PENSION, row.line());
    }

    /** Control totals first. Each sentence names the file. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        byStatus.forEach((status, rows) -> {
            sentences.add(controlTotal(status, rows));
            noteOutliers(rows, Amounts::salary, Finding.UNUSUAL_SALARY, 1.0 / HIGH_SALARY, HIGH_SALARY);
            noteOutliers(rows, Amounts::pension, Finding.UNUSUAL_PENSION, 0, HIGH_PENSION);
        });
        table.leftOut().forEach(this::noteLeftOut);
        sentences.addAll(findings.sentences());
        if (!columns.unused().isEmpty()) {
            sentences.add("Columns not used: "
                    + columns.unused().stream().map(Column::label).collect(joining(", ")) + ".");
        }
        return sentences.stream()
                .map(sentence -> table.file() + ": " + sentence)
                .toList();
    }

    private String controlTotal(Status status, List<Amounts> rows) {
        double salaries =
                rows.stream().mapToDouble(row -> row.count() * row.salary()).sum();
        String coded = codes.getOrDefault(status, Set.of()).stream()
                .map(Wording::quote)
                .collect(joining(", "));
        return String.format(
                Locale.ROOT,
                "%,.0f %s%s, with %spensions of %,.2f.",
                rows.stream().mapToDouble(Amounts::count).sum(),
                status.key(),
                coded.isEmpty() ? "" : " (coded " + coded + ")",
                salaries > 0 ? String.format(Locale.ROOT, "salaries of %,.2f and ", salaries) : "",
                rows.stream().mapToDouble(row -> row.count() * row.pension()).sum());
    }

    private void noteOutliers(
            List<Amounts> rows, ToDoubleFunction<Amounts> amount, Finding finding, double least, double most) {
        double[] sorted = rows.stream()
                .mapToDouble(amount)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        for (Amounts row : sorted.length == 0 ? List.<Amounts>of() : rows) {
            double ratio = amount.applyAsDouble(row) / sorted[(sorted.length - 1) / 2];
            findings.noteIf(ratio > most || (ratio > 0 && ratio < least), finding, row.line());
        }
    }

    /** A grand total that the file states is checked against its rows, to within a rounding of 1. */
    private void noteLeftOut(Row row) {
        findings.note(Finding.NOT_DATA, row.line());
        if (!row.firstFilled().matches("(?i)(grand )?totals?:?")
                || row.line() < table.rows().get(table.rows().size() - 1).line()) {
            return;
        }
        boolean grouped = columns.get(MemberField.COUNT).isPresent();
        for (MemberField field :
                grouped ? List.of(MemberField.COUNT) : List.of(MemberField.SALARY, MemberField.PENSION)) {
            columns.filled(field, row)
                    .ifPresent(column -> findings.noteIf(
                            Math.abs(amountIn(column, row)
                                            - table.rows().stream()
                                                    .mapToDouble(each -> amountIn(column, each))
                                                    .sum())
                                    > 1,
                            Finding.WRONG_TOTAL,
                            row.line()));
        }
    }

    private static double amountIn(Column column, Row row) {
        return new Problems().attempt(() -> column.number(row)).orElse(0.0);
    }

    private boolean noteRepeat(Map<String, Integer> seen, String key, Finding finding, Row row) {
        Integer first = seen.putIfAbsent(key, row.line());
        if (first != null) {
            findings.note(finding, first);
            findings.note(finding, row.line());
        }
        return first != null;
    }

    private static boolean hasUnusualAge(Member member) {
        return switch (member.status()) {
            case ACTIVE, DEFERRED -> member.age() > 75;
            case PENSIONER -> member.age() < 50 || member.age() > 105;
            case DEPENDANT -> member.age() > 105;
        };
    }
}
