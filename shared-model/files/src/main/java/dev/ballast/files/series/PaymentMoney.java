package dev.ballast.files.series;

import dev.ballast.domain.Decimals;
import dev.ballast.files.BadInputException;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles what 1 in a column of payments stands for: its scale and its currency. */
final class PaymentMoney {
    private final Table table;
    private final Column values;
    private final PaymentTerms terms;
    private final String heading;
    private final List<String> around;

    PaymentMoney(Table table, Column values, PaymentTerms terms, List<String> around) {
        this.table = table;
        this.values = values;
        this.terms = terms;
        this.around = around;
        heading = values.heading().text();
    }

    /** No one unit or exchange rate is right where a column gives the rows different ones. */
    void requireOneKindOfMoney() {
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

    double scale() {
        if (PaymentWords.hasOddScale(heading)) {
            return terms.unit()
                    .orElseThrow(() -> table.ask(
                            values.place(),
                            "The heading seems to give a scale, which is not understood.",
                            List.of(Answer.of("unit", "N", "with what 1 in the file stands for"))));
        }
        List<Sign<Double>> signs = Sign.in(heading, around, PaymentWords::scales).stream()
                .filter(sign -> !values.isOnlyShownIn(sign.meaning()))
                .toList();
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

    BadInputException whichScale(String reason, double scale) {
        return table.ask(
                values.place(),
                reason,
                List.of(
                        Overruling.with(Answer.of("unit", 1, "if the whole study is on the file's scale")),
                        Answer.of("unit", Decimals.plain(scale), "if the study's amounts are written in full")));
    }

    double exchangeRate(Optional<String> currency) {
        String symbols = String.join(
                " ",
                table.rows().stream()
                        .map(row -> values.formatWords(row) + values.text(row).replaceAll("[\\d.,()\\s-]", ""))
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
}
