package dev.ballast.files.series;

import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.series.PaymentTerms.Span;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles the period that each row of payments covers, and the one that each amount is for. */
final class PaymentPeriods {
    private final Table table;
    private final Column values;
    private final PaymentTerms terms;
    private final String heading;
    private final List<String> around;

    PaymentPeriods(Table table, Column values, PaymentTerms terms, List<String> around) {
        this.table = table;
        this.values = values;
        this.terms = terms;
        this.around = around;
        heading = values.heading().text();
    }

    Span span(YearlyColumn column) {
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
    double timesInARow(YearlyColumn column, Span span) {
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
                .map(PaymentPeriods::rowsCover)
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
