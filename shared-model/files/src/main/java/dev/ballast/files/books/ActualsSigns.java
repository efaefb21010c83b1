package dev.ballast.files.books;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.books.Money;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stops where a table of actuals gives a sign that its amounts are not what was really paid, as they stand. */
record ActualsSigns(Table table, Column kinds, Column amounts, List<Column> unused) {
    private static final Pattern NOT_PAID = Pattern.compile(
            "(?i)\\b(cancell?ed|void(ed)?|revers(ed|al)|rejected|returned|failed|unpaid|pending|budget(ed)?|forecast|projected|estimated?|planned)\\b");
    private static final Pattern PLAN = Pattern.compile("(?i)\\b(budget(ed)?|forecasts?|projected|projections?)\\b");
    private static final Pattern DIRECTION =
            Pattern.compile("(?i)dr|cr|d|c|debit|credit|in|out|receipt|payment|refund|[-+]");
    private static final Pattern CURRENCY =
            Pattern.compile("(?:(?i:\\bin|currency:?) |\\()(\\p{Sc}|[A-Z]{3}\\b)(?! ?[1-9])");

    /** As in "over £40 million", which is a figure and not a scale. */
    private static final Pattern FIGURE =
            Pattern.compile("(?i)(?<![\\d,])(?!1,?000\\b)[1-9][\\d.,]* ?(thousand|million|billion|bn|m|k)\\b");

    /** For when the user gives no scale. */
    void requireUnscaled() {
        Stream.concat(
                        Stream.concat(Stream.of(amounts.heading().text()), TableSigns.around(table).stream()),
                        unused.stream()
                                .filter(column -> column.name().matches("(?i)units?|scale"))
                                .flatMap(column ->
                                        table.rows().stream().map(column::text).distinct()))
                .forEach(text -> AmountSigns.scale(FIGURE.matcher(text).replaceAll(""))
                        .filter(scale -> !amounts.isOnlyShownIn(scale))
                        .ifPresent(scale -> {
                            String times = Long.toString(Math.round(scale));
                            throw table.ask(
                                    amounts.place(),
                                    "The file says " + Wording.quote(text)
                                            + ", and the amounts would be taken as they stand.",
                                    List.of(
                                            Answer.of("scale", times, "if in every row 1 stands for " + times),
                                            Answer.of("scale", 1, "if they are written in full")));
                        }));
    }

    void requireCurrency(Money money) {
        table.remarks()
                .forEach(text -> CURRENCY.matcher(text)
                        .results()
                        .forEach(found -> table.headerPlace().build(() -> money.requireIn(found.group(1)))));
    }

    void requireReallyPaid() {
        if (PLAN.matcher(table.caption().name()).find()) {
            throw table.ask(
                    table.headerPlace(),
                    "By its name this table holds a plan, and not what was paid. If it does not, rename it.",
                    List.of(Answer.ignoring(List.of(table.caption().name()), "to leave it out")));
        }
        Problems.readAll(unused, column -> {
            long unpaid = table.rows().stream()
                    .filter(row -> NOT_PAID.matcher(column.text(row)).find())
                    .count();
            if (unpaid > 0) {
                throw askAbout(
                        column,
                        "This column marks " + unpaid
                                + " of the rows as cancelled or not yet paid. Take out any that were not paid.");
            }
            if (turnsSomeRound(column)) {
                throw askAbout(
                        column,
                        "This column has money of one kind going both ways. Write a refund as a negative amount.");
            }
            return column;
        });
    }

    private boolean turnsSomeRound(Column column) {
        List<Row> marked =
                table.rows().stream().filter(row -> !column.text(row).isEmpty()).toList();
        return marked.stream()
                        .allMatch(row -> DIRECTION.matcher(column.text(row)).matches())
                && marked.stream()
                        .filter(row -> !amounts.text(row).matches(".*[-(].*"))
                        .collect(Collectors.groupingBy(kinds::text, Collectors.mapping(column::text, toSet())))
                        .values()
                        .stream()
                        .anyMatch(ways -> ways.size() > 1);
    }

    private BadInputException askAbout(Column column, String cause) {
        return table.ask(
                column.place(),
                cause,
                List.of(Answer.ignoring(List.of(column.reference()), "once every amount is right as it stands")));
    }
}
