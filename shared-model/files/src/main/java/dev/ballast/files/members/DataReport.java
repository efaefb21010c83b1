package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Status;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Control totals and doubts about one file of members. It gives lines, and never a member's details. */
final class DataReport {
    private static final int HIGH_SALARY = 10, HIGH_PENSION = 20;

    private static final Pattern RECORD_COUNT =
            Pattern.compile("(?:(?:record|row) count|(?:number of|no of|total) (?:records|rows)) (\\d{1,9})");
    private static final List<Doubt> DOUBTS = List.of(
            new Doubt(
                    Finding.DEAD,
                    "dead_members",
                    "A survivor may be owed a pension: check that each has a row, as a dependant."),
            new Doubt(
                    Finding.REPEATED_ID,
                    "repeated_ids",
                    "Remove any copies. If they are separate records, add repeated_ids: separate"),
            new Doubt(Finding.NOTHING_EARNED, "member_amounts", "Give each a salary or a pension."),
            new Doubt(Finding.WRONG_TOTAL, "member_totals", "Check that no rows are missing."),
            new Doubt(Finding.TRANCHES_DIFFER, "member_totals", "Check that no tranche is missing."),
            new Doubt(
                    Finding.SHARE_WITHOUT_SPOUSE,
                    "survivor_share",
                    "If someone else would get it, mark them as married."));

    /** A finding that is also a warning. */
    private record Doubt(Finding finding, String code, String remedy) {}

    private record Figures(int line, double count, double age, double salary, double pension) {}

    private record Details(double age, double femaleShare, double salary, double pension) {}

    private final MemberTable source;
    private final Table table;
    private final MemberColumns columns;
    private final Findings findings;
    private final Map<Status, List<Figures>> byStatus = new EnumMap<>(Status.class);
    private final Map<Status, Set<String>> codes = new EnumMap<>(Status.class);
    private final Map<Details, Integer> details = new HashMap<>();

    DataReport(MemberTable source) {
        this.source = source;
        table = source.table();
        columns = source.columns();
        findings = source.findings();
    }

    void add(Member member, Row row) {
        double pension = member.totalPension();
        byStatus.computeIfAbsent(member.status(), unused -> new ArrayList<>())
                .add(new Figures(row.line(), member.count(), member.age(), member.salary(), pension));
        columns.filled(MemberField.STATUS, row)
                .map(column -> column.text(row))
                .filter(code -> !code.equalsIgnoreCase(member.status().key()))
                .ifPresent(code -> codes.computeIfAbsent(member.status(), unused -> new TreeSet<>())
                        .add(code));
        if (!findings.has(Finding.REPEATED_ID, row.line())
                && columns.filled(MemberField.DATE_OF_BIRTH, row).isPresent()) {
            Integer first = details.putIfAbsent(
                    new Details(member.age(), member.femaleShare(), member.salary(), pension), row.line());
            if (first != null) {
                findings.note(Finding.REPEATED_DETAILS, first);
                findings.note(Finding.REPEATED_DETAILS, row.line());
            }
        }
        findings.noteIf(hasUnusualAge(member), Finding.UNUSUAL_AGE, row.line());
        findings.noteIf(member.status() != Status.ACTIVE && pension == 0, Finding.NO_PENSION, row.line());
    }

    /** States the control totals, then the findings. */
    void finish(List<Column> heeded) {
        byStatus.forEach((status, rows) -> {
            source.state(controlTotal(status, rows));
            checkAverages(status, rows);
            noteOutliers(rows, Figures::salary, Finding.UNUSUAL_SALARY, 1.0 / HIGH_SALARY, HIGH_SALARY);
            noteOutliers(rows, Figures::pension, Finding.UNUSUAL_PENSION, 0, HIGH_PENSION);
        });
        if (!source.filters().isEmpty()) {
            source.state(
                    "Only the rows that the study chooses by " + MemberTable.labels(source.filters()) + " are read.");
        }
        table.leftOut().forEach(this::noteLeftOut);
        findings.sentences().forEach(source::state);
        List<Column> unused = columns.unused().stream()
                .filter(column -> !heeded.contains(column) && !source.filters().contains(column))
                .toList();
        if (!unused.isEmpty()) {
            source.state("Columns not used: " + MemberTable.labels(unused) + ".");
        }
        DOUBTS.stream()
                .filter(doubt -> doubt.finding() != Finding.REPEATED_ID
                        || source.layout().idsAreParts().orElse(true))
                .forEach(doubt -> findings.sentence(doubt.finding())
                        .ifPresent(sentence -> source.warn(doubt.code(), sentence, doubt.remedy())));
    }

    private void checkAverages(Status status, List<Figures> rows) {
        double count = total(rows, row -> 1), paid = total(rows, row -> row.salary() > 0 ? 1 : 0);
        if (count > 0) {
            MemberPlausibility.check(
                    source,
                    status,
                    rows.size(),
                    total(rows, Figures::age) / count,
                    paid > 0 ? total(rows, Figures::salary) / paid : 0,
                    total(rows, Figures::pension) / count);
        }
    }

    private static double total(List<Figures> rows, ToDoubleFunction<Figures> figure) {
        return rows.stream()
                .mapToDouble(row -> row.count() * figure.applyAsDouble(row))
                .sum();
    }

    private String controlTotal(Status status, List<Figures> rows) {
        double count = total(rows, row -> 1),
                salaries = total(rows, Figures::salary),
                pensions = total(rows, Figures::pension);
        String coded = codes.getOrDefault(status, Set.of()).stream()
                .map(Wording::quote)
                .collect(joining(", "));
        return String.format(
                Locale.ROOT,
                "%,.0f %s%s, with %spensions of %,.2f%s.",
                count,
                status.key(),
                coded.isEmpty() ? "" : " (coded " + coded + ")",
                salaries > 0 ? String.format(Locale.ROOT, "salaries of %,.2f and ", salaries) : "",
                pensions,
                count > 1 ? String.format(Locale.ROOT, ", on average %,.2f", pensions / count) : "");
    }

    private void noteOutliers(
            List<Figures> rows, ToDoubleFunction<Figures> amount, Finding finding, double least, double most) {
        double[] sorted = rows.stream()
                .mapToDouble(amount)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        for (Figures row : sorted.length == 0 ? List.<Figures>of() : rows) {
            double ratio = amount.applyAsDouble(row) / sorted[(sorted.length - 1) / 2];
            findings.noteIf(ratio > most || (ratio > 0 && ratio < least), finding, row.line());
        }
    }

    /** A grand total that the file states is checked against its rows, to within a rounding of 1. */
    private void noteLeftOut(Row row) {
        findings.note(Finding.NOT_DATA, row.line());
        if (!source.filters().isEmpty()) {
            return;
        }
        Matcher records =
                RECORD_COUNT.matcher(Label.of(String.join(" ", row.cells()).replaceAll("(?<=\\d),(?=\\d{3})", ""))
                        .words());
        if (records.matches()
                && row.line() > table.rows().get(table.rows().size() - 1).line()) {
            // Some systems count their own first and last lines.
            long more = Long.parseLong(records.group(1)) - table.rows().size();
            findings.noteIf(more > table.leftOut().size() + 1, Finding.WRONG_TOTAL, row.line());
        }
        if (!row.firstFilled().matches("(?i)(grand )?totals?:?")
                || row.line() < table.rows().get(table.rows().size() - 1).line()) {
            return;
        }
        List<Column> summed = columns.get(MemberField.COUNT)
                .map(List::of)
                .orElseGet(
                        () -> Stream.concat(columns.all(MemberField.SALARY).stream(), columns.pensionColumns().stream())
                                .toList());
        for (Column column : summed) {
            findings.noteIf(
                    !column.text(row).isEmpty()
                            && Math.abs(LenientCells.amount(column, row)
                                            - table.rows().stream()
                                                    .mapToDouble(each -> LenientCells.amount(column, each))
                                                    .sum())
                                    > 1,
                    Finding.WRONG_TOTAL,
                    row.line());
        }
    }

    private static boolean hasUnusualAge(Member member) {
        return switch (member.status()) {
            case ACTIVE, DEFERRED -> member.age() > 75;
            case PENSIONER -> member.age() < 50 || member.age() > 105;
            case DEPENDANT -> member.age() > 105;
        };
    }
}
