package dev.ballast.files.series;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.UnstatedScale;
import dev.ballast.files.series.PaymentTerms.Amounts;
import dev.ballast.files.series.PaymentTerms.Span;
import dev.ballast.files.table.AmountSigns.PaidEvery;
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
        requireOneKindOfMoney();
        requireNotAllNegative();
        Problems problems = new Problems();
        Optional<Double> scale = problems.attempt(this::scale);
        Optional<Double> exchange = problems.attempt(() -> exchangeRate(currency));
        Optional<Boolean> cumulative = problems.attempt(this::isCumulative);
        YearlyColumn column = new YearlyColumn(table, values, valuationDate, terms.timing() == Timing.START_OF_YEAR);
        Optional<Span> span = problems.attempt(() -> span(column));
        Optional<Double> times = span.flatMap(known -> problems.attempt(() -> timesInARow(column, known)));
        Optional<List<Double>> written =
                span.flatMap(known -> problems.attempt(() -> column.read(known, Column::nonNegative)));
        problems.refuseIfAny();

        double factor = scale.orElseThrow() * exchange.orElseThrow() * times.orElseThrow();
        List<Double> rows = cumulative.orElseThrow() ? differences(written.orElseThrow()) : written.orElseThrow();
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
            notes.took(new UnstatedScale(total, reason -> whichScale(reason, scale.orElseThrow())));
        }
        notes.state("The payments " + values.label() + " in " + table.file()
                + (factor == 1 ? "" : ", multiplied by " + Decimals.plain(factor) + ",")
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

    /** No one unit or exchange rate is right where a column gives the rows different ones. */
    private void requireOneKindOfMoney() {
        for (Column column : UnusedColumns.doubtful(table, List.of(values))) {
            List<String> labels = Sign.labels(table, column);
            if (labels.stream()
                            .map(label -> List.of(CurrencySigns.in(label), PaymentWords.scales(label)))
                            .distinct()
                            .count()
                    > 1) {
                throw column.place()
                        .refuse(
                                "The rows are in different currencies or scales.",
                                "Write them all in one. If the column says nothing of the payments, list it under ignore.");
            }
        }
    }

    private void requireNotAllNegative() {
        List<Double> amounts = table.rows().stream()
                .flatMap(row -> new Problems().attempt(() -> values.number(row)).stream())
                .filter(amount -> amount != 0)
                .toList();
        if (amounts.size() > 1 && amounts.stream().allMatch(amount -> amount < 0)) {
            throw values.place()
                    .refuse(
                            "Every amount is negative, or in brackets.",
                            "If they are what the scheme pays out, write them as positive amounts.");
        }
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
        if (PaymentWords.isBalance(heading)) {
            warn.accept(new Sign<>(true, heading, true), "If they are balances, give the payments instead.");
        }
        if (realInDoubt().isEmpty()) {
            mention(text -> PaymentWords.isReal(text) || PaymentWords.mayLackIncreases(text), PaymentWords::isNominal)
                    .ifPresent(sign -> warn.accept(
                            sign,
                            "If they have yet to be increased, add " + table.written(Answer.of("amounts", "real", ""))
                                    + "."));
        }
        if (isOnlyColumn()) {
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

    private double scale() {
        if (PaymentWords.hasOddScale(heading)) {
            return terms.unit()
                    .orElseThrow(() -> table.ask(
                            values.place(),
                            "The heading seems to give a scale, which is not understood.",
                            List.of(Answer.of("unit", "N", "with what 1 in the file stands for"))));
        }
        List<Sign<Double>> signs = Sign.in(heading, around, PaymentWords::scales);
        if (signs.isEmpty()) {
            return terms.unit().orElse(1.0);
        }
        Sign<Double> first = signs.get(0);
        // A heading that names a currency and no scale may be the exception to a note.
        boolean plain = first.inHeading()
                || (signs.size() == 1
                        && PaymentWords.isOfTheAmounts(first.source())
                        && CurrencySigns.in(heading).isEmpty());
        List<Answer> filesOwn = signs.stream()
                .map(sign -> Answer.of("unit", Decimals.plain(sign.meaning()), "if 1 in the file stands for that"))
                .toList();
        if (terms.unit().isEmpty() && !plain) {
            throw table.ask(
                    values.place(),
                    first.said() + ", which may be the scale of these amounts.",
                    Stream.concat(filesOwn.stream(), Stream.of(Answer.of("unit", 1, "if they are written in full")))
                            .toList());
        }
        double unit = terms.unit().orElse(first.meaning());
        if (plain && unit != first.meaning() && !terms.overrule()) {
            throw table.ask(
                    values.place(),
                    first.said() + ", and the study says that 1 stands for " + Decimals.plain(unit)
                            + ". Replace the unit, or overrule the file.",
                    List.of(filesOwn.get(0), Overruling.ANSWER));
        }
        return unit;
    }

    private BadInputException whichScale(String reason, double scale) {
        return table.ask(
                values.place(),
                reason,
                List.of(
                        Overruling.with(Answer.of("unit", 1, "if the whole study is on the file's scale")),
                        Answer.of("unit", Decimals.plain(scale), "if the study's amounts are written in full")));
    }

    private double exchangeRate(Optional<String> currency) {
        String symbols = String.join(
                " ",
                table.rows().stream()
                        .map(row -> values.text(row).replaceAll("[\\d.,()\\s-]", ""))
                        .distinct()
                        .toList());
        Optional<Sign<String>> foreign = CurrencySigns.foreign((heading + " " + symbols).strip(), around, currency);
        // A unit that is no power of ten has been used to convert.
        boolean converted =
                terms.unit().filter(unit -> Math.log10(unit) % 1 != 0).isPresent();
        if (foreign.isPresent() && terms.exchangeRate().isEmpty() && !converted) {
            Sign<String> sign = foreign.get();
            throw table.ask(
                    values.place(),
                    sign.said() + ", and the study is in " + currency.orElseThrow()
                            + ". Correct its currency, or convert.",
                    List.of(
                            Answer.of(
                                    "exchange_rate",
                                    "RATE",
                                    "with the " + currency.orElseThrow() + " that 1 " + sign.meaning() + " buys"),
                            Answer.of(
                                    "exchange_rate",
                                    1,
                                    "if the amounts are in " + currency.orElseThrow() + " after all")));
        }
        return terms.exchangeRate().orElse(1.0);
    }

    private boolean isCumulative() {
        Answer asTheyStand =
                Overruling.with(Answer.of("amounts", "nominal", "if each is just what is paid in its year"));
        sign(PaymentWords::isDiscounted, PaymentWords::statesDiscounted, PaymentWords::isUndiscounted)
                .filter(sign -> !isOverruled() && (sign.inHeading() || isOnlyColumn()))
                .ifPresent(sign -> {
                    throw table.ask(
                            values.place(),
                            sign.said()
                                    + ", and present values would be discounted twice. Give the payments before discounting.",
                            List.of(asTheyStand));
                });
        Optional<Sign<Boolean>> sign = sign(PaymentWords::isCumulative, PaymentWords::statesCumulative, text -> false)
                .filter(found -> found.inHeading() || isOnlyColumn());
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

    /** Otherwise a title's word may be about another. */
    private boolean isOnlyColumn() {
        return YearlyColumn.candidates(table).size() == 1;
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

    private Span span(YearlyColumn column) {
        Optional<Sign<Span>> sign = column.span();
        Span span = terms.rowsCover().orElse(Span.YEAR);
        if (sign.isPresent()
                && sign.get().meaning() != span
                && !(terms.overrule() && terms.rowsCover().isPresent())) {
            Answer own = rowsCover(sign.get().meaning());
            throw table.ask(
                    sign.get().inHeading()
                            ? table.headerPlace()
                            : values.place(table.rows().get(1)),
                    sign.get().said() + ", so a row is a "
                            + sign.get().meaning().key().replace('_', ' ')
                            + ". Give one row for each year, or have the rows added up.",
                    sign.get().inHeading()
                            ? List.of(
                                    own,
                                    Overruling.with(Answer.of("rows_cover", span.key(), "if the heading is wrong")))
                            : List.of(own));
        }
        if (span != Span.YEAR && terms.timing() != Timing.MID_YEAR) {
            throw values.place()
                    .refuse(
                            "Payments that are spread through a year fall, on average, in its middle.",
                            "Remove timing, or set it to mid_year.");
        }
        return span;
    }

    /** What a row's amount is multiplied by, to give what is paid in the row's own period. */
    private double timesInARow(YearlyColumn column, Span span) {
        PaidEvery ofARow = Stream.of(PaidEvery.values())
                .filter(period -> period.timesAYear() == span.inAYear())
                .findFirst()
                .orElseThrow();
        PaidEvery stated = terms.frequency().orElse(ofARow);
        Optional<Sign<PaidEvery>> sign = Sign.in(
                        heading,
                        around.stream().filter(PaymentWords::isOfTheAmounts).toList(),
                        PaymentWords::frequencies)
                .stream()
                .findFirst();
        if (sign.isEmpty()
                || sign.get().meaning() == stated
                || (terms.frequency().isPresent()
                        && (terms.overrule() || !sign.get().inHeading()))) {
            return (double) stated.timesAYear() / span.inAYear();
        }
        PaidEvery own = sign.get().meaning();
        String row = "if a row is a " + span.key().replace('_', ' ') + ", and its amount is ";
        List<Answer> answers = new ArrayList<>();
        Stream.of(Span.values())
                .filter(other -> other != span && other.inAYear() == own.timesAYear() && column.isCounted())
                .map(PaymentColumn::rowsCover)
                .forEach(answers::add);
        answers.add(Answer.of("frequency", own.key(), row + "a " + own.key().replace('_', '-') + " rate of payment"));
        answers.add(Overruling.with(Answer.of(
                "frequency", stated.key(), row + (stated == ofARow ? "all that is paid in it" : stated.key()))));
        throw table.ask(
                values.place(),
                sign.get().said() + ", and each amount is to be read as "
                        + stated.key().replace('_', '-') + ".",
                answers);
    }

    private static Answer rowsCover(Span span) {
        return Answer.of(
                "rows_cover",
                span.key(),
                "if each row is a " + span.key().replace('_', ' ')
                        + "'s payments; a year's are then valued at its middle");
    }
}
