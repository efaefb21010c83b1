package dev.ballast.files.members;

import dev.ballast.files.table.Column;
import java.util.List;
import java.util.regex.Pattern;

/** Tells which unused columns look like benefits, by their headings and their figures. */
final class BenefitColumns {
    private static final Pattern BENEFIT = Label.anyOf(
            Label.PENSION.pattern()
                    + "|pen|pens|\\w+rente|\\w+pensioen|gmp|excess|xs|allowance|supplement(al|ary)?|cola|top up|debit|offset|bridg(e|ing)|avcs?|lump sum|pcls|tax free cash|entitlement|tranche|(pre|post) \\d+");
    private static final Pattern NOT_MONEY = Label.anyOf(
            "(?<!\\b(at|of|on|to) )(age(?! \\d)|date)(?! of (leaving|exit))|dt|^year|(start|award) year|direct debit|no|number|id|ref|reference|code|type|form|option|class|group|status|flag|factor|pct|percent(age)?"
                    + "|(increase|accrual|revaluation|escalation|indexation) rate|service(?!.*(pension|benefit))|contributions?|start(ed)?|(from|since|effective)$|commence(d|ment date)|frequency|freq|period|term|points"
                    + "|category$|^pension scheme$|pension input|(holiday|leave) (entitlement|allowance)");
    private static final Pattern NOT_FOR_LIFE =
            Label.anyOf("lump sum|pcls|cash|bridg(e|ing)|temporary|debit|offset|death|avcs?|net|value|tax");
    private static final Pattern PENSION_FROM_PAY =
            Label.anyOf("in pay|(salary|pay|earnings)( related)? (pension|benefit)");
    private static final double LEAST_MONEY = 10;

    private final MemberTable source;
    private final MemberColumns columns;
    private final ValuedRows valuedRows;

    BenefitColumns(MemberTable source, ValuedRows valuedRows) {
        this.source = source;
        this.valuedRows = valuedRows;
        columns = source.columns();
    }

    boolean isBenefit(Column column) {
        Label label = Label.of(column);
        boolean tranche = source.trancheNames().stream()
                .anyMatch(name -> Label.of(name)
                        .compact()
                        .equals(label.without(Label.MEASURE).compact()));
        boolean amount = label.without(Label.MEASURE)
                .words()
                .matches("(spouses? |survivors? |gross |payment )?(amount|payment|instalment)");
        boolean underAPension = column.heading().name().isEmpty()
                && columns.pensionColumns().stream().anyMatch(pension -> pension.index() + 1 == column.index());
        return (label.has(BENEFIT) || tranche || amount || underAPension)
                && !label.without(AmountDates.AT_VALUATION).has(NOT_MONEY)
                && !label.without(PENSION_FROM_PAY).has(Label.SALARY)
                && holdsMoney(column);
    }

    boolean isForLife(Column column) {
        return !Label.of(column).has(NOT_FOR_LIFE)
                && !Label.of(column).has(Label.SPOUSE)
                && !AmountDates.isAtAnotherTime(source, column);
    }

    boolean isSurvivors(Column column) {
        return Label.of(column).has(Label.SPOUSE) && !Label.of(column).has(NOT_FOR_LIFE);
    }

    /** False of small codes, rates of increase and calendar years. */
    private boolean holdsMoney(Column column) {
        Label label = Label.of(column);
        if (AmountHeading.of(column).scale().isPresent()
                || !label.without(Label.CURRENCY).equals(label)) {
            return true;
        }
        List<String> kinds = LenientCells.kinds(column, valuedRows.valued());
        boolean small = LenientCells.mean(column, valuedRows.valued()) < LEAST_MONEY
                && columns.pensionColumns().stream()
                        .anyMatch(pension -> LenientCells.mean(pension, valuedRows.valued()) > 20 * LEAST_MONEY);
        return !(small
                        && (label.words().matches(".*(increase|cola).*")
                                || kinds.stream().allMatch(cell -> cell.matches("\\d"))))
                && !(label.words().contains("year") && kinds.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d")));
    }
}
