package dev.ballast.files.series;

import dev.ballast.domain.Decimals;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.UnstatedScale;
import dev.ballast.files.series.PaymentTerms.Amounts;
import dev.ballast.files.series.PaymentTerms.Span;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns one column into each year's payments, by what the file and the study say of it, and asks where they differ. */
final class PaymentColumn {
    private final Table table;
    private final Column values;
    private final PaymentTerms terms;
    private final String heading;
    private final List<String> around;

    PaymentColumn(Table table, Column values, PaymentTerms terms) {
        this.table = table;
        this.values = values;
        this.terms = terms;
        heading = values.heading().text();
        around = Stream.of(
                        Sign.around(table).stream(),
                        // A unit may be typed over the first column, or once among the remarks.
                        Stream.of(table.columns().get(0))
                                .filter(first -> YearlyColumn.isLabel(table, first))
                                .map(first -> first.heading().text())
                                .filter(text -> !PaymentWords.scales(text).isEmpty()),
                        table.columns().stream()
                                .filter(UnusedColumns::isHarmless)
                                .flatMap(column -> Sign.labels(table, column).stream())
                                .filter(label -> !PaymentWords.scales(label).isEmpty()))
                .flatMap(texts -> texts)
                .toList();
    }

    List<Double> read(Optional<LocalDate> valuationDate, Optional<String> currency, Notes notes) {
        PaymentMoney money = new PaymentMoney(table, values, terms, around);
        PaymentPeriods periods = new PaymentPeriods(table, values, terms, around);
        money.requireOneKindOfMoney();
        boolean negative = signOf(table, values).equals(Optional.of(-1.0));
        Problems problems = new Problems();
        problems.check(this::requirePayments);
        Optional<Double> scale = problems.attempt(money::scale);
        Optional<Double> exchange = problems.attempt(() -> money.exchangeRate(currency));
        Optional<Boolean> cumulative = problems.attempt(this::isCumulative);
        YearlyColumn column = new YearlyColumn(table, values, valuationDate, terms.timing());
        Optional<Span> span = problems.attempt(() -> periods.span(column));
        Optional<Double> times = span.flatMap(known -> problems.attempt(() -> periods.timesInARow(column, known)));
        EmptyTail tail = new EmptyTail(table, values);
        Optional<List<Double>> written = span.flatMap(known -> problems.attempt(() -> tail.before(column.read(
                known,
                (own, row) -> tail.has(row) ? 0 : negative ? Math.abs(own.number(row)) : own.nonNegative(row)))));
        problems.refuseIfAny();

        double factor = scale.orElseThrow() * exchange.orElseThrow() * times.orElseThrow();
        List<Double> rows = tail.after(
                cumulative.orElseThrow() ? differences(written.orElseThrow()) : written.orElseThrow(), notes);
        new PaymentTotals(table, values, rows).check(notes);
        warnOfUnclearWords(notes);
        int perYear = span.orElseThrow().inAYear();
        List<Double> years = IntStream.range(0, (rows.size() + perYear - 1) / perYear)
                .mapToObj(year -> factor
                        * rows.subList(year * perYear, Math.min(rows.size(), (year + 1) * perYear)).stream()
                                .reduce(0.0, Double::sum))
                .toList();
        double total = years.stream().reduce(0.0, Double::sum);
        if (terms.unit().isEmpty() && scale.orElseThrow() >= UnstatedScale.LEAST) {
            notes.took(new UnstatedScale(total, reason -> money.whichScale(reason, scale.orElseThrow())));
        }
        notes.state("The payments " + values.label() + " in " + table.file()
                + (factor == 1 ? "" : ", multiplied by " + Decimals.plain(factor) + ",")
                + (negative ? " are written as negative amounts, and" : "")
                + (cumulative.orElseThrow() ? " are running totals, and" : "")
                + (perYear == 1 ? "" : " are added up " + perYear + " rows to a year, and")
                + " come to " + Decimals.grouped(Math.round(total)) + " over "
                + years.size() + (years.size() == 1 ? " year." : " years."));
        return years;
    }

    /** The question to ask if the file says that its amounts are real and the study has not settled it. */
    Optional<BadInputException> realInDoubt() {
        if (terms.amounts().equals(Optional.of(Amounts.REAL))) {
            if (PaymentWords.isNominal(heading) && !terms.overrule()) {
                throw table.ask(
                        values.place(),
                        "The heading says that the amounts are nominal, and the study that they are real. Replace amounts, or overrule the file.",
                        List.of(Answer.of("amounts", "nominal", "if the file is right"), Overruling.ANSWER));
            }
            return Optional.empty();
        }
        return sign(PaymentWords::isReal, PaymentWords::statesReal, PaymentWords::isNominal)
                .filter(sign -> !isOverruled())
                .map(
                        sign -> table.ask(
                                values.place(),
                                sign.said() + ", and payments are valued in money of the day.",
                                List.of(
                                        Answer.of(
                                                "amounts",
                                                "real",
                                                "to increase them as scheme.indexation assumes, for a nominal discount rate"),
                                        Overruling.with(
                                                Answer.of(
                                                        "amounts",
                                                        "nominal",
                                                        "to value them as they stand: they allow for increases, or the discount rate is real")))));
    }

    /** 1 or -1, if several amounts all have that sign. Accounts write what is paid out as negative, or in brackets. */
    static Optional<Double> signOf(Table table, Column values) {
        List<Double> signs = table.rows().stream()
                .flatMap(row -> new Problems().attempt(() -> values.number(row)).stream())
                .filter(amount -> amount != 0)
                .map(Math::signum)
                .toList();
        return signs.size() > 1 && signs.stream().distinct().count() == 1
                ? Optional.of(signs.get(0))
                : Optional.empty();
    }

    /** Stops at a heading that names something else, until the study says what the amounts are. */
    private void requirePayments() {
        boolean ofFlows = Stream.concat(around.stream(), Stream.of(table.file().replaceFirst("(?s).*[/\\\\]", "")))
                .anyMatch(PaymentWords::isFlow);
        PaymentWords.otherQuantity(heading, ofFlows)
                .filter(unused -> terms.amounts().isEmpty())
                .ifPresent(other -> {
                    throw table.ask(
                            values.place(),
                            "The heading speaks of " + other
                                    + ". Give the benefits that are paid in each year, or choose another column.",
                            List.of(Answer.of("amounts", "nominal", "if that is what these are")));
                });
    }

    /** Words that would change the value if they were meant of these amounts, and are too weak to stop the run. */
    private void warnOfUnclearWords(Notes notes) {
        if (terms.amounts().isPresent()) {
            return;
        }
        BiConsumer<Sign<Boolean>, String> warn = (sign, doubt) -> notes.warn(
                "payment_kind",
                values.place(),
                sign.said() + ", and the amounts are taken to be what is paid in each year, in money of the day.",
                doubt + " If they are read rightly, add " + table.written(Answer.of("amounts", "nominal", "")) + ".");

        if (realInDoubt().isEmpty()) {
            mention(text -> PaymentWords.isReal(text) || PaymentWords.mayLackIncreases(text), PaymentWords::isNominal)
                    .ifPresent(sign -> warn.accept(
                            sign,
                            "If they have yet to be increased, add " + table.written(Answer.of("amounts", "real", ""))
                                    + "."));
        }
        if (hasTitlesToItself()) {
            mention(PaymentWords::isDiscounted, PaymentWords::isUndiscounted)
                    .ifPresent(sign ->
                            warn.accept(sign, "If they are present values, give the payments before discounting."));
            mention(PaymentWords::isCumulative, text -> false)
                    .filter(sign -> !sign.inHeading())
                    .ifPresent(sign -> warn.accept(
                            sign,
                            "If each is the sum so far, add " + table.written(Answer.of("amounts", "cumulative", ""))
                                    + "."));
        }
    }

    private Optional<Sign<Boolean>> mention(Predicate<String> says, Predicate<String> denies) {
        return sign(says, says, denies);
    }

    private boolean isOverruled() {
        return terms.overrule() && terms.amounts().isPresent();
    }

    /** In the heading, or else around the table unless something says the opposite. There, only what {@code states} accepts counts. */
    private Optional<Sign<Boolean>> sign(Predicate<String> says, Predicate<String> states, Predicate<String> denies) {
        List<Sign<Boolean>> signs = Sign.in(
                heading,
                around.stream().filter(says.negate().or(states)).toList(),
                text -> says.test(text) ? List.of(true) : denies.test(text) ? List.of(false) : List.of());
        return signs.stream().findFirst().filter(first -> first.meaning() && signs.size() == 1);
    }

    private boolean isCumulative() {
        Answer asTheyStand =
                Overruling.with(Answer.of("amounts", "nominal", "if each is just what is paid in its year"));
        sign(PaymentWords::isDiscounted, PaymentWords::statesDiscounted, PaymentWords::isUndiscounted)
                .filter(sign -> !isOverruled() && (sign.inHeading() || hasTitlesToItself()))
                .ifPresent(sign -> {
                    throw table.ask(
                            values.place(),
                            sign.said()
                                    + ", and present values would be discounted twice. Give the payments before discounting.",
                            List.of(asTheyStand));
                });
        Optional<Sign<Boolean>> sign = sign(PaymentWords::isCumulative, PaymentWords::statesCumulative, text -> false)
                .filter(found -> found.inHeading() || hasTitlesToItself());
        boolean stated = terms.amounts().equals(Optional.of(Amounts.CUMULATIVE));
        if (sign.isEmpty() || stated || isOverruled()) {
            return stated;
        }
        if (sign.get().inHeading() && !terms.amounts().equals(Optional.of(Amounts.NOMINAL))) {
            return true;
        }
        throw table.ask(
                values.place(),
                sign.get().said() + ", so these may be running totals.",
                List.of(Answer.of("amounts", "cumulative", "if each is the sum so far"), asTheyStand));
    }

    /** Otherwise a title's word may be about a column of workings or of balances. */
    private boolean hasTitlesToItself() {
        return YearlyColumn.candidates(table).stream()
                .noneMatch(other -> other.index() != values.index()
                        && (PaymentsFile.isWorkings(other)
                                || PaymentWords.isBalance(other.heading().text())));
    }

    private List<Double> differences(List<Double> totals) {
        List<Double> amounts = new ArrayList<>();
        for (int i = 0; i < totals.size(); i++) {
            amounts.add(totals.get(i) - (i == 0 ? 0 : totals.get(i - 1)));
            if (amounts.get(i) < 0) {
                throw values.place(table.rows().get(i))
                        .refuse(
                                "The running total falls here.",
                                "Correct it, or choose a column of each year's payments.");
            }
        }
        return amounts;
    }
}
