package dev.ballast.files.members;

import dev.ballast.files.Problems;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Sections;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.List;

/** Accounts for every column before any row is valued: each is used, is plainly harmless, or is put to the user. */
final class ColumnAudit {

    private ColumnAudit() {}

    /** Gives the columns that were warned of. */
    static List<Column> check(
            MemberTable source,
            ValuedRows valuedRows,
            YearlyAmounts amounts,
            SurvivorColumns survivors,
            Particulars particulars) {
        StatusKey.check(source, valuedRows);
        GroupAmounts.check(source, valuedRows, amounts);
        AmountDates.check(source, valuedRows);
        List<Column> unused = source.columns().unused().stream()
                .filter(column ->
                        !amounts.heeded().contains(column) && !source.filters().contains(column))
                .filter(column -> !column.name().equals(Sections.COLUMN))
                .toList();
        List<Column> settled = new ArrayList<>(amounts.heeded());
        source.columns().used().values().forEach(settled::addAll);
        settled.addAll(source.filters());
        settled.addAll(source.table().findAll(Sections.COLUMN));
        Problems problems = new Problems();
        problems.attempt(() -> checkNumbers(source, valuedRows, amounts, unused))
                .ifPresent(settled::addAll);
        UnusedTerms terms = new UnusedTerms(source, valuedRows, particulars);
        unused.forEach(column -> problems.check(() -> terms.check(column)));
        UnusedSigns signs = new UnusedSigns(source, valuedRows, survivors);
        unused.stream()
                .filter(column -> problems.attempt(() -> signs.check(column)).orElse(false))
                .forEach(settled::add);
        problems.refuseIfAny();
        List<Column> doubtful = UnusedColumns.doubtful(source.table(), settled);
        UnusedColumns.warn(source.table(), doubtful, source.context().notes());
        UnreadRemarks.warn(source);
        warnOfNetPensions(source);
        return doubtful;
    }

    /** Gives the columns that only restate what is valued. */
    private static List<Column> checkNumbers(
            MemberTable source, ValuedRows valuedRows, YearlyAmounts amounts, List<Column> unused) {
        List<Column> numeric = unused.stream()
                .filter(column -> LenientCells.holdsNumbers(column, valuedRows.valued()))
                .toList();
        MissingPension.check(source, valuedRows, numeric);
        List<Column> restated = new UnusedBenefits(source, valuedRows, amounts).check(numeric);
        UnusedRoles roles = new UnusedRoles(source, valuedRows);
        Problems problems = new Problems();
        numeric.stream()
                .filter(column -> !restated.contains(column))
                .forEach(column -> problems.check(() -> roles.check(column)));
        problems.refuseIfAny();
        return restated;
    }

    private static void warnOfNetPensions(MemberTable source) {
        source.columns().pensionColumns().stream()
                .filter(column -> Label.of(column).has(Label.AFTER_TAX))
                .forEach(column -> source.warn(
                        "net_pension",
                        column.label() + " may be after tax, and a scheme owes the pension before tax.",
                        "If it is, give the file a column of gross pensions."));
    }
}
