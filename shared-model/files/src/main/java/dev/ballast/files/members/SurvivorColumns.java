package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a pensioner's own row says that a survivor would get. */
final class SurvivorColumns {
    private static final Pattern JOINT = Pattern.compile(
            "(?=.*\\b(?:js|j s|j and s|jsa|joint|ca|survivor)\\b)\\D*(50|55|60|66|67|70|75|100)\\b\\D*(?:2 3\\D*)?");
    private static final Pattern SINGLE = Pattern.compile("sla|(single|straight) life( annuity)?|life( only| annuity)");
    private static final double SMALL_PENSION = 1000;

    private final MemberTable source;
    private final Optional<Column> shares;
    private final boolean outOfHundred;

    SurvivorColumns(MemberTable source, ValuedRows valuedRows) {
        this.source = source;
        shares = source.columns().get(MemberField.SPOUSE_SHARE);
        outOfHundred = shares.filter(column -> valuedRows
                        .valued()
                        .anyMatch(row -> !column.isPerCent(row) && LenientCells.amount(column, row) > 1))
                .isPresent();
        shares.filter(unused -> !source.columns().isNamed(MemberField.SPOUSE_SHARE))
                .ifPresent(column -> requirePensionersAlone(column, valuedRows));
        source.columns().get(MemberField.SPOUSE_PENSION).ifPresent(column -> requireMoney(column, valuedRows));
        shares.ifPresent(column -> source.state("Each pensioner's survivor gets the share in " + column.label()
                + ", where it gives one. Other members' get the scheme's."));
    }

    /** As a decimal. */
    OptionalDouble share(Row row) {
        if (shares.isEmpty() || shares.get().text(row).isEmpty()) {
            return OptionalDouble.empty();
        }
        Column column = shares.get();
        OptionalDouble form = column.isNumber(row) ? OptionalDouble.empty() : shareOfForm(column.text(row));
        if (form.isPresent()) {
            return form;
        }
        double written = column.nonNegative(row);
        boolean divided = outOfHundred && !column.isPerCent(row);
        double share = divided ? written / 100 : written;
        if (share > 1 || (divided && written > 0 && written <= 1)) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " is not a share, written as the column's others are.",
                            "Write each like 50%.");
        }
        return OptionalDouble.of(share);
    }

    /** What a form of payment leaves to a survivor: 0.75 for "JS75", and nothing for "Single life". */
    static OptionalDouble shareOfForm(String cell) {
        Label label = Label.of(cell);
        Matcher joint = JOINT.matcher(label.words());
        if (joint.matches()) {
            int percent = Integer.parseInt(joint.group(1));
            return OptionalDouble.of(percent == 66 || percent == 67 ? 2.0 / 3 : percent / 100.0);
        }
        return label.is(SINGLE) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    private void requirePensionersAlone(Column column, ValuedRows valuedRows) {
        double usual = source.context().benefits().spousePension();
        if (valuedRows
                .valued(status -> status == Status.ACTIVE || status == Status.DEFERRED)
                .anyMatch(row -> LenientCells.amount(column, row) > 0
                        && Math.abs(share(row).orElse(usual) - usual) > 0.005)) {
            throw source.ask(
                    column.label()
                            + " gives some actives or deferreds a survivor's share that is not the scheme's, and only a pensioner's own can be valued.",
                    List.of(source.naming(
                            MemberField.SPOUSE_SHARE,
                            column,
                            "if the scheme's spouse_pension is right for those who have not retired")));
        }
    }

    private void requireMoney(Column column, ValuedRows valuedRows) {
        boolean signed = Label.of(column).words().matches(".*\\b(pct|percent|percentage|share)\\b.*")
                || valuedRows.valued().anyMatch(column::isPerCent);
        double most = valuedRows
                .valued(Status.PENSIONER)
                .mapToDouble(row -> LenientCells.amount(column, row))
                .max()
                .orElse(0);
        boolean small = !source.columns().isNamed(MemberField.SPOUSE_PENSION)
                && most > 0
                && most <= 100
                && AmountHeading.of(column).scale().isEmpty()
                && source.columns().pensionColumns().stream()
                        .anyMatch(pension -> LenientCells.mean(pension, valuedRows.valued(Status.PENSIONER))
                                > (most <= 1 ? 50 : SMALL_PENSION));
        if (signed) {
            throw column.place()
                    .refuse(
                            "These are shares, and spouse_pension is money.",
                            "Under columns, name it as spouse_share instead.");
        }
        if (small) {
            throw source.ask(
                    column.label() + " is so small that it could be a share of the pension.",
                    List.of(
                            source.naming(MemberField.SPOUSE_SHARE, column, "if it is a share"),
                            source.naming(MemberField.SPOUSE_PENSION, column, "if it is money")));
        }
    }
}
