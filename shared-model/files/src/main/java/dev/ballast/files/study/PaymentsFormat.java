package dev.ballast.files.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Require;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.series.PaymentTerms;
import dev.ballast.files.series.PaymentTotals;
import dev.ballast.files.series.PaymentsFile;
import dev.ballast.files.series.YearlyColumn;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.SeriesLayout;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedTables;
import dev.ballast.files.yaml.Node;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scheme's expected payments: one table, or several that are added up. */
record PaymentsFormat(StudyContext context, Optional<LocalDate> valuationDate) {
    /**
     * Each year's expected payments.
     *
     * @param real whether they have yet to be increased
     * @param realInDoubt the question to ask if only the file says that they are real
     */
    record Payments(List<Double> amounts, Timing timing, boolean real, Optional<BadInputException> realInDoubt) {}

    private record Part(StudyFiles.Named file, Table table, Payments payments) {}

    private static final Key<List<String>> PAYMENT_COLUMNS = Key.optional(
                    "column",
                    YearlyFormats.REFERENCE.oneOrMore(),
                    "The column's name or its number from 1, or a list of those to add up.")
            .orElse(List.of());
    private static final Key<Double> MONEY_UNIT = Key.optional(
            "unit", NumberShapes.POSITIVE, "What 1 in the file stands for, if it does not say: 1000000 for millions.");
    private static final Key<PaymentTerms.Amounts> AMOUNTS = Key.optional(
            "amounts",
            Shapes.choice(PaymentTerms.Amounts.class),
            "In money of the day, in today's money, or as running totals.");
    private static final Key<AmountSigns.PaidEvery> FREQUENCY = Key.optional(
            "frequency",
            Shapes.choice(AmountSigns.PaidEvery.class),
            "The period that each amount is for, if it is not that of its row.");
    private static final Key<PaymentTerms.Span> ROWS_COVER = Key.optional(
            "rows_cover",
            Shapes.choice(PaymentTerms.Span.class),
            "The period of each row. Shorter ones are added up into years.");
    private static final Key<Double> EXCHANGE_RATE =
            Key.optional("exchange_rate", NumberShapes.POSITIVE, "What 1 of the file's currency is in the study's.");
    private static final Key<Timing> TIMING = Key.optional(
                    "timing", Shapes.choice(Timing.class), "When in each year the payments fall.")
            .orElse(Timing.MID_YEAR);

    Shape<Payments> shape() {
        Shape<Part> one = part().named("payments_file");
        return Shapes.either(node -> node instanceof Node.Sequence, one.oneOrMore(), one.map(List::of))
                .map(parts -> {
                    warnOfLikeTables(parts);
                    return sum(parts.stream().map(Part::payments).toList());
                });
    }

    private Shape<Part> part() {
        return context.files()
                .tables(
                        List.of(
                                PAYMENT_COLUMNS,
                                MONEY_UNIT,
                                TIMING,
                                AMOUNTS,
                                FREQUENCY,
                                ROWS_COVER,
                                EXCHANGE_RATE,
                                CurveKeys.OVERRULE),
                        (named, fields) -> {
                            Table written = named.one();
                            Table table = YearlyColumn.earliestFirst(SeriesLayout.byPeriod(written), valuationDate);
                            PaymentTerms terms = new PaymentTerms(
                                    fields.find(MONEY_UNIT),
                                    fields.get(TIMING),
                                    fields.find(AMOUNTS),
                                    fields.find(FREQUENCY),
                                    fields.find(ROWS_COVER),
                                    fields.find(EXCHANGE_RATE),
                                    fields.get(CurveKeys.OVERRULE));
                            PaymentsFile file = new PaymentsFile(
                                    table,
                                    fields.placeOf(PAYMENT_COLUMNS)
                                            .build(() -> fields.get(PAYMENT_COLUMNS).stream()
                                                    .map(table::column)
                                                    .toList()),
                                    terms);
                            SeriesLayout.longList(written)
                                    .map(PaymentTotals::of)
                                    .ifPresent(totals ->
                                            totals.check(context.files().notes()));
                            return new Part(
                                    named,
                                    written,
                                    new Payments(
                                            file.read(
                                                    valuationDate,
                                                    context.currency(),
                                                    context.files().notes()),
                                            terms.timing(),
                                            terms.amounts().equals(Optional.of(PaymentTerms.Amounts.REAL)),
                                            file.realInDoubt()));
                        });
    }

    private static Payments sum(List<Payments> parts) {
        Payments first = parts.get(0);
        Require.that(
                parts.stream()
                        .allMatch(part -> part.timing() == first.timing()
                                && part.real() == first.real()
                                && part.realInDoubt().isPresent()
                                        == first.realInDoubt().isPresent()),
                "The tables of payments differ in their timing, or only some are in today's money.",
                "Give each the same timing and amounts.");
        List<Double> amounts = IntStream.range(
                        0,
                        parts.stream()
                                .mapToInt(part -> part.amounts().size())
                                .max()
                                .orElseThrow())
                .mapToObj(year -> parts.stream()
                        .filter(part -> year < part.amounts().size())
                        .map(part -> part.amounts().get(year))
                        .reduce(0.0, Double::sum))
                .toList();
        return new Payments(amounts, first.timing(), first.real(), first.realInDoubt());
    }

    /** A table that is laid out like one that is valued may be another status, or only another basis. */
    private void warnOfLikeTables(List<Part> parts) {
        parts.stream()
                .collect(groupingBy(part -> part.file().file(), LinkedHashMap::new, Collectors.toList()))
                .forEach((file, own) -> {
                    List<String> left = own.get(0).file().tables().stream()
                            .filter(table -> own.stream()
                                            .noneMatch(part -> part.table()
                                                    .caption()
                                                    .name()
                                                    .equals(table.caption().name()))
                                    && own.stream()
                                            .anyMatch(part ->
                                                    headings(part.table()).equals(headings(table))))
                            .map(table -> table.caption().name())
                            .distinct()
                            .toList();
                    if (!left.isEmpty()) {
                        context.files()
                                .notes()
                                .warn(
                                        UnusedTables.CODE,
                                        Place.of(file),
                                        "Laid out like the payments, and not valued: "
                                                + left.stream()
                                                        .map(Wording::quote)
                                                        .collect(joining(", ")) + ".",
                                        "To add them up, make payments a list with an entry for each. If none is wanted, add "
                                                + Answer.ignoring(left, "").inStudy());
                    }
                });
    }

    /** Without the table's own name, which its headings may repeat. */
    private static List<String> headings(Table table) {
        String own = table.caption().name().toLowerCase(Locale.ROOT);
        return table.columns().stream()
                .map(column -> column.heading().whole().toLowerCase(Locale.ROOT).replace(own, ""))
                .toList();
    }
}
