package dev.ballast.files.members;

import dev.ballast.domain.Decimals;
import dev.ballast.files.BadInputException;
import dev.ballast.files.UnstatedScale;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.UnusedColumns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What 1 stands for in each column of money: by the study's word, the heading or a title. */
final class Scales {
    private static final Pattern HEADING =
            Pattern.compile("(amount |pension |salary |currency )?(units?|scale|multiplier)");
    private static final double MOST_FOR_A_MEMBER = 1e8;
    private static final double YEARS_OF_PAYMENT = 15;

    private final MemberTable source;
    private final ValuedRows valuedRows;
    private final List<Column> amounts;
    private final Map<Column, Double> stated, scales = new LinkedHashMap<>();
    private final Optional<Column> scaleColumn;

    private Scales(MemberTable source, ValuedRows valuedRows, List<Column> amounts) {
        this.source = source;
        this.valuedRows = valuedRows;
        this.amounts = amounts;
        stated = YearlyAmounts.stated(source, source.layout().unit(), amounts);
        scaleColumn = source.columns().unused().stream()
                .filter(column -> scalesIn(column).stream().anyMatch(scale -> scale != 1))
                .findFirst();
    }

    static Map<Column, Double> of(MemberTable source, ValuedRows valuedRows, List<Column> amounts) {
        return new Scales(source, valuedRows, amounts).settled();
    }

    private Map<Column, Double> settled() {
        if (scaleColumn.isPresent() && scalesIn(scaleColumn.get()).size() > 1) {
            throw source.ask(
                    scaleColumn.get().label()
                            + " gives rows different scales, and a column can have only one. Put the amounts on one scale.",
                    List.of(MemberTable.ignoring(List.of(scaleColumn.get()), "if they are all on one already")));
        }
        List<Column> doubtful = amounts.stream()
                .filter(column ->
                        !settle(column) && valuedRows.valued().anyMatch(row -> LenientCells.amount(column, row) != 0))
                .toList();
        if (!doubtful.isEmpty()) {
            throw question(doubtful);
        }
        scales.forEach((column, scale) ->
                source.state(column.label() + " is taken to be in units of " + Decimals.plain(scale) + "."));
        noteUnstated();
        return scales;
    }

    private void noteUnstated() {
        List<Column> unstated = scales.keySet().stream()
                .filter(column ->
                        !stated.containsKey(column) && scales.getOrDefault(column, 1.0) >= UnstatedScale.LEAST)
                .toList();
        if (unstated.isEmpty() || source.layout().unit().all().isPresent()) {
            return;
        }
        double yearly = unstated.stream()
                .mapToDouble(column -> scales.getOrDefault(column, 1.0)
                        * valuedRows
                                .valued()
                                .mapToDouble(row -> LenientCells.amount(column, row))
                                .filter(Double::isFinite)
                                .sum())
                .sum();
        List<Answer> answers = answers(unstated);
        source.context()
                .notes()
                .took(new UnstatedScale(YEARS_OF_PAYMENT * yearly, reason -> source.ask(reason, answers)));
    }

    /** False if the column's scale is in doubt. */
    private boolean settle(Column column) {
        AmountHeading heading = AmountHeading.of(column);
        Optional<Double> forAll = source.layout().unit().all();
        if (!stated.containsKey(column)
                && forAll.isEmpty()
                && heading.scale()
                        .or(() -> signs(column).findFirst())
                        .filter(column::isOnlyShownIn)
                        .isPresent()) {
            source.state(column.label() + " holds whole amounts, which its number format only displays on a scale.");
            return true;
        }
        Optional<Double> said =
                Optional.ofNullable(stated.get(column)).or(heading::scale).or(() -> forAll);
        if (said.isPresent()) {
            scales.put(column, said.get());
            // "Pension (m)" over 1,250 is a month's, and not in millions.
            if (!stated.containsKey(column)
                    && forAll.isEmpty()
                    && !source.layout().amountsAreTotals().orElse(false)) {
                return said.get() * LenientCells.mean(column, valuedRows.valued()) < MOST_FOR_A_MEMBER
                        || source.columns().get(MemberField.COUNT).isPresent();
            }
            return stated.containsKey(column)
                    || forAll.isEmpty()
                    || (forAll.equals(said) && signs(column).allMatch(forAll.get()::equals));
        }
        List<Remark> remarks = remarksOn(column);
        if (heading.hintsAtScale() || scaleColumn.isPresent()) {
            return false;
        }
        if (!remarks.isEmpty()) {
            scales.put(column, remarks.get(0).signs().scale().orElse(1.0));
            // "Pension (GBP)" under "Amounts in thousands" may be an exception to it.
            return remarks.stream()
                            .allMatch(remark ->
                                    remark.isPlain() && remark.signs().scale().isPresent())
                    && signs(column).distinct().count() == 1
                    && !Label.of(column).has(Label.CURRENCY);
        }
        return Label.of(column).has(Label.CURRENCY)
                || amounts.stream()
                        .noneMatch(other -> !stated.containsKey(other)
                                && AmountHeading.of(other).scale().isPresent()
                                && YearlyAmounts.spillsOver(source, valuedRows, other, column));
    }

    private List<Remark> remarksOn(Column column) {
        return Remark.around(source.table()).stream()
                .filter(remark -> remark.couldCover(
                        source.columns().all(MemberField.SALARY).contains(column)))
                .filter(remark -> remark.signs().scale().isPresent()
                        || (remark.isPlain() && remark.signs().hintsAtScale()))
                .toList();
    }

    /** Every scale that the file gives the column from outside its heading. */
    private Stream<Double> signs(Column column) {
        return Stream.concat(
                remarksOn(column).stream().flatMap(remark -> remark.signs().scale().stream()),
                scaleColumn.stream().flatMap(each -> scalesIn(each).stream()));
    }

    private List<Double> scalesIn(Column column) {
        boolean headed = Label.of(column).is(HEADING);
        List<String> kinds =
                UnusedColumns.isHarmless(column) ? List.of() : LenientCells.kinds(column, valuedRows.valued());
        List<Double> found = kinds.stream()
                .flatMap(cell -> (headed && cell.matches("1(,?000)*")
                                ? Optional.of(Double.parseDouble(cell.replace(",", "")))
                                : AmountSigns.scale(cell)
                                        .filter(unused -> Label.of(cell)
                                                        .without(Label.MEASURE)
                                                        .words()
                                                        .isEmpty()
                                                && !cell.matches("\\d+"))
                                        .or(() -> Optional.of(1.0)
                                                .filter(unused -> Label.of(cell).is(Label.CURRENCY))))
                        .stream())
                .toList();
        return headed || found.size() == kinds.size()
                ? found.stream().distinct().toList()
                : List.of();
    }

    private BadInputException question(List<Column> columns) {
        return source.ask(
                "The scale of " + MemberTable.labels(columns)
                        + " is in doubt: a heading, a title or a column speaks of one, and it "
                        + (source.layout().unit().all().isPresent()
                                ? "differs from the study's unit."
                                : "may not be meant for these amounts. If they are not a year's, set frequency too."),
                answers(columns));
    }

    private List<Answer> answers(List<Column> columns) {
        Map<String, String> already = new LinkedHashMap<>();
        source.layout().unit().each().forEach((column, scale) -> already.put(column, Decimals.plain(scale)));
        Stream<Double> hinted = Stream.concat(
                columns.stream().flatMap(this::signs),
                amounts.stream()
                        .flatMap(column -> Label.of(column).words().matches(".*\\b(pence|cents)\\b.*")
                                ? Stream.of(0.01)
                                : AmountHeading.of(column).scale().stream()));
        return Stream.concat(Stream.of(1.0, 1000.0), hinted)
                .distinct()
                .map(scale -> YearlyAmounts.answer(
                        "unit",
                        already,
                        columns,
                        Decimals.plain(scale),
                        scale == 1 ? "if each amount is as written" : "if 1 stands for " + Decimals.plain(scale)))
                .toList();
    }
}
