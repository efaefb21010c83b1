package dev.ballast.files.series;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of expected payments: which of its columns are valued, and what becomes of the rest. */
public final class PaymentsFile {
    /** A column that only restates the payments, or shows how they were valued. */
    private static final Pattern WORKINGS = Sign.words("discount (factor|rate)s?|df|spot|forward|yield");

    private final Table table;
    private final List<Column> chosen;
    private final PaymentTerms terms;

    /** @param named the columns that the study adds up, or none if it leaves the choice to the file */
    public PaymentsFile(Table table, List<Column> named, PaymentTerms terms) {
        this.table = table;
        this.terms = terms;
        refuseLaterYears(table);

        chosen = named.isEmpty()
                ? List.of(choose(table))
                : named.stream().distinct().toList();
    }

    /** Each year's, from the first after the valuation date. */
    public List<Double> read(Optional<LocalDate> valuationDate, Optional<String> currency, Notes notes) {
        requireAlike();
        List<List<Double>> parts = Problems.readAll(
                chosen, column -> new PaymentColumn(table, column, terms).read(valuationDate, currency, notes));
        accountForOthers(notes);
        return IntStream.range(0, parts.get(0).size())
                .mapToObj(year -> parts.stream().map(part -> part.get(year)).reduce(0.0, Double::sum))
                .toList();
    }

    /** The question to ask if the amounts seem to be in today's money, unless they are discounted at real rates. */
    public Optional<BadInputException> realInDoubt() {
        return chosen.stream()
                .flatMap(column -> new PaymentColumn(table, column, terms).realInDoubt().stream())
                .findFirst();
    }

    /** With years across the top, a row such as "Thereafter" becomes a column of one figure. */
    private static void refuseLaterYears(Table table) {
        for (Column column : YearlyColumn.candidates(table)) {
            if (Period.isOpenEnded(column.name())
                    && table.rows().size() > 1
                    && column.cells().filter(cell -> !cell.isEmpty()).count() == 1) {
                throw column.place()
                        .refuse(
                                "This one figure seems to be for later years, which would not be valued.",
                                "Split it into one for each year. If it is no payment, add "
                                        + table.written(Answer.ignoring(List.of(column.reference()), "")) + ".");
            }
        }
    }

    private static Column choose(Table table) {
        List<Column> all = YearlyColumn.candidates(table);
        List<Column> payments =
                all.stream().filter(column -> !isWorkings(column)).toList();
        Optional<Column> found = all.stream()
                .filter(Column::hasRole)
                .findFirst()
                .or(() -> Stream.of(all, payments)
                        .filter(some -> some.size() == 1)
                        .map(some -> some.get(0))
                        .findFirst())
                .or(() -> total(table, payments)
                        .filter(total ->
                                isHeadedTotal(total) && payments.stream().noneMatch(PaymentsFile::isIncome)));
        return found.orElseThrow(() -> {
            List<Answer> answers = new ArrayList<>((payments.isEmpty() ? all : payments)
                    .stream()
                            .limit(12)
                            .map(column -> Answer.of("column", column.reference(), "if it alone is to be valued"))
                            .toList());
            if (payments.size() > 1 && total(table, payments).isEmpty() && !mayHoldTheirTotal(payments)) {
                String list = payments.stream()
                        .map(column -> Answer.yaml(column.reference()))
                        .collect(joining(", ", "column: [", "]"));
                answers.add(new Answer(list, list, "if they are parts of the payments, to be added up"));
            }
            return table.ask(
                    table.headerPlace(),
                    "There is more than one column of values, among " + table.listing() + ".",
                    answers);
        });
    }

    /** One exchange rate serves every column, and a column of the other sign is money coming in. */
    private void requireAlike() {
        if (chosen.stream()
                        .flatMap(column -> CurrencySigns.in(column.heading().text()).stream())
                        .map(codes -> codes.substring(0, 3))
                        .distinct()
                        .count()
                > 1) {
            throw table.headerPlace()
                    .refuse("The columns to be added up are in different currencies.", "Write them all in one.");
        }
        if (chosen.stream()
                        .flatMap(column -> PaymentColumn.signOf(table, column).stream())
                        .distinct()
                        .count()
                > 1) {
            throw table.headerPlace()
                    .refuse(
                            "Some of the columns to be added up are negative, and others positive.",
                            "List only those that the scheme pays out.");
        }
    }

    private void accountForOthers(Notes notes) {
        List<Column> others = UnusedColumns.doubtful(table, chosen).stream()
                .filter(column -> !YearlyColumn.isLabel(table, column) && !isWorkings(column) && !describes(column))
                .toList();
        List<Column> amounts = others.stream()
                .filter(column -> Sign.holdsNumbers(table, column))
                .toList();
        Optional<Column> total =
                total(table, Stream.concat(chosen.stream(), amounts.stream()).toList());
        if (total.isPresent() && chosen.size() > 1 && chosen.contains(total.get())) {
            throw total.get()
                    .place()
                    .refuse(
                            "This is the total of the other columns, so it would count them twice.",
                            "Set column to it alone.");
        }
        total.filter(column -> chosen.contains(column) && terms.amounts().isEmpty())
                .ifPresent(column -> requireOnlyPaymentsIn(column, amounts));
        boolean accounted = total.filter(column -> chosen.contains(column) || amounts.size() == 1)
                .isPresent();
        List<Column> left = accounted
                ? others.stream().filter(column -> !amounts.contains(column)).toList()
                : others;
        if (!left.isEmpty()) {
            notes.warn(
                    UnusedColumns.CODE,
                    table.headerPlace(),
                    "The payments are " + chosen.stream().map(Column::label).collect(joining(" and "))
                            + " alone, without "
                            + left.stream()
                                    .map(column -> column.label() + ", " + UnusedColumns.contents(table, column))
                                    .collect(joining("; "))
                            + ".",
                    "Set column to the total, or to a list of the columns to add up. If none of these is wanted, add "
                            + table.written(Answer.ignoring(
                                    left.stream().map(Column::reference).toList(), "")));
        }
    }

    private void requireOnlyPaymentsIn(Column total, List<Column> parts) {
        for (Column part : parts) {
            PaymentWords.otherQuantity(part.heading().text(), true).ifPresent(other -> {
                throw table.ask(
                        total.place(),
                        "This total includes " + part.label() + ", whose heading speaks of " + other
                                + ". Set column to the benefits alone.",
                        List.of(Answer.of("amounts", "nominal", "if all its parts are benefits that are paid")));
            });
        }
    }

    /** Whether a column gives the same currency, scale or kind of money in every row, which has then been used. */
    private boolean describes(Column column) {
        List<String> labels = Sign.labels(table, column);
        return labels.size() == 1
                && labels.stream()
                        .allMatch(label -> !CurrencySigns.in(label).isEmpty()
                                || !PaymentWords.scales(label).isEmpty()
                                || !PaymentWords.frequencies(label).isEmpty()
                                || PaymentWords.isNominal(label)
                                || PaymentWords.isReal(label));
    }

    static boolean isWorkings(Column column) {
        String heading = column.heading().text();
        return PaymentWords.isCumulative(heading)
                || PaymentWords.isDiscounted(heading)
                || WORKINGS.matcher(Sign.plain(heading)).find();
    }

    private static boolean isHeadedTotal(Column column) {
        return Sign.plain(column.heading().whole()).contains("total");
    }

    /** "Total actives" and "Total pensioners" are both parts. */
    private static boolean mayHoldTheirTotal(List<Column> columns) {
        return columns.stream().filter(PaymentsFile::isHeadedTotal).count() == 1;
    }

    private static boolean isIncome(Column column) {
        return Sign.plain(column.heading().whole())
                .matches("(?s).*(contribution|income|premium|receipt|future|projected to).*");
    }

    /** The column that is the sum of two or more others in every row, to within the rounding of each. */
    private static Optional<Column> total(Table table, List<Column> columns) {
        return columns.stream()
                .filter(total -> columns.size() > (isHeadedTotal(total) ? 1 : 2)
                        && table.rows().stream().allMatch(row -> {
                            double gap = 2 * amount(total, row)
                                    - columns.stream()
                                            .mapToDouble(column -> amount(column, row))
                                            .sum();
                            double lastPlace = total.isNumber(row)
                                    ? Math.pow(10, -Math.max(0, total.exact(row).scale()))
                                    : 0;
                            return Math.abs(gap)
                                    <= Math.max(
                                            Math.min(
                                                    columns.size() * lastPlace / 2,
                                                    0.02 * Math.abs(amount(total, row)) + lastPlace),
                                            1e-4 * Math.abs(amount(total, row)));
                        }))
                .findFirst();
    }

    private static double amount(Column column, Row row) {
        return column.isNumber(row) ? column.number(row) : 0;
    }
}
