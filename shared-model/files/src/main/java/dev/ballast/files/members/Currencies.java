package dev.ballast.files.members;

import dev.ballast.domain.Decimals;
import dev.ballast.files.series.CurrencySigns;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that the headings and cells of the amounts name no currency but the study's. A column's unit can convert it. */
final class Currencies {
    private Currencies() {}

    static void check(MemberTable source, ValuedRows valuedRows, List<Column> amounts, Map<Column, Double> scales) {
        Map<Column, Double> units = YearlyAmounts.stated(source, source.layout().unit(), amounts);
        for (Column column : amounts) {
            List<String> marks = marks(column, valuedRows);
            boolean mixed = marks.stream()
                            .flatMap(mark -> CurrencySigns.in(mark).stream())
                            .map(codes -> codes.substring(0, 3))
                            .distinct()
                            .count()
                    > 1;
            Optional<String> foreign = Stream.concat(Stream.of(column.heading().text()), marks.stream())
                    .flatMap(text -> CurrencySigns.foreign(
                            text, List.of(), source.context().currency())
                            .stream())
                    .map(sign -> sign.meaning())
                    .findFirst();
            if (!mixed && foreign.isEmpty()) {
                continue;
            }
            String cause = column.label()
                    + (mixed
                            ? " has several currencies."
                            : " seems to be in " + foreign.orElseThrow() + ", which is not the study's currency.");
            Double unit = units.get(column);
            if (unit == null) {
                throw source.ask(
                        cause + " Put the amounts in the study's"
                                + (mixed ? "." : ", or set the column's unit to what 1 in it is worth in the study's."),
                        List.of(asWritten(source, column, scales.getOrDefault(column, 1.0))));
            }
            // A power of ten is a scale, and converts nothing.
            if (mixed || Math.log10(unit) % 1 == 0) {
                source.warn("member_currency", cause, "It is taken to be in the study's, so check that it is.");
            }
        }
    }

    /** What the cells show beside their digits. */
    private static List<String> marks(Column column, ValuedRows valuedRows) {
        return valuedRows
                .valued()
                .map(row -> column.formatWords(row) + column.text(row))
                .filter(cell -> !cell.chars().allMatch(letter -> Character.isDigit(letter) || letter == '.'))
                .map(cell -> cell.replaceAll("[\\d.,]+", " "))
                .distinct()
                .limit(50)
                .toList();
    }

    private static Answer asWritten(MemberTable source, Column column, double scale) {
        Map<String, String> already = new LinkedHashMap<>();
        source.layout().unit().each().forEach((name, unit) -> already.put(name, Decimals.plain(unit)));
        return YearlyAmounts.answer(
                "unit",
                already,
                List.of(column),
                Decimals.plain(scale),
                "if the amounts are in the study's currency already");
    }
}
