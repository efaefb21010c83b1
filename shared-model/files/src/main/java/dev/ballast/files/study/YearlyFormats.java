package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.BadInputException;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.market.SchemeCurveFile;
import dev.ballast.files.market.SchemeCurveLayout;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.PaymentTerms;
import dev.ballast.files.series.PaymentsFile;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.SeriesLayout;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a study that name a column of yearly values: payments and curves. */
record YearlyFormats(StudyContext context, Optional<LocalDate> valuationDate, Optional<Economy> economy) {
    /**
     * Each year's expected payments.
     *
     * @param real whether they have yet to be increased
     * @param realInDoubt the question to ask if only the file says that they are real
     */
    record Payments(List<Double> amounts, Timing timing, boolean real, Optional<BadInputException> realInDoubt) {}

    /** @param realInDoubt the question to ask if only the file says that its rates are real */
    record Rates(Curve curve, Optional<BadInputException> realInDoubt) {
        static Rates of(Curve curve) {
            return new Rates(curve, Optional.empty());
        }

        Curve settled() {
            if (realInDoubt.isPresent()) {
                throw realInDoubt.get();
            }
            return curve;
        }
    }

    private static final Shape<String> REFERENCE = Shape.of(Shapes.TEXT::read, Shapes::textOrInteger);
    private static final Key<String> COLUMN = Key.optional(
            "column",
            REFERENCE,
            "The column's name, or its number from 1. Not needed if the file has only one column of values.");
    private static final Key<List<String>> PAYMENT_COLUMNS = Key.optional(
                    "column",
                    REFERENCE.oneOrMore(),
                    "The column's name or its number from 1, or a list of those to add up.")
            .orElse(List.of());
    private static final Key<Double> MONEY_UNIT = Key.optional(
            "unit",
            NumberShapes.POSITIVE_MONEY,
            "What 1 in the file stands for, if it does not say: 1000000 for millions.");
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
    private static final Key<Double> EXCHANGE_RATE = Key.optional(
            "exchange_rate", NumberShapes.POSITIVE_MONEY, "What 1 of the file's currency is in the study's.");
    private static final Key<Timing> TIMING = Key.optional(
                    "timing", Shapes.choice(Timing.class), "When in each year the payments fall.")
            .orElse(Timing.MID_YEAR);
    private static final Key<Boolean> REAL = Key.optional(
                    "real", Shapes.FLAG, "Confirms that rates which the file calls real are to be used as they stand.")
            .orElse(false);
    private static final Key<Double> SPREAD = Key.optional("spread", NumberShapes.RATE, "Added to each of the rates.")
            .orElse(0.0);

    private static final String CORPORATE = "corporate";
    private static final int MARKET_YEARS = 150;
    private static final Key<String> MARKET_CURVE = Key.required(
            "curve",
            Shapes.choice(Stream.of(Snapshot.NOMINAL, CORPORATE, Snapshot.INFLATION)
                    .collect(toMap(name -> name, name -> name))),
            "One of the market economy's opening curves.");

    StudyFiles files() {
        return context.files();
    }

    Shape<Payments> payments() {
        return files().table(
                        List.of(
                                PAYMENT_COLUMNS,
                                MONEY_UNIT,
                                TIMING,
                                AMOUNTS,
                                FREQUENCY,
                                ROWS_COVER,
                                EXCHANGE_RATE,
                                CurveKeys.OVERRULE),
                        (written, fields) -> {
                            Table table = SeriesLayout.byPeriod(written);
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
                            return new Payments(
                                    file.read(valuationDate, context.currency(), files().notes()),
                                    terms.timing(),
                                    terms.amounts().equals(Optional.of(PaymentTerms.Amounts.REAL)),
                                    file.realInDoubt());
                        });
    }

    /** A column of rates, one flat rate, or one of the market's curves. */
    Shape<Curve> curve() {
        return rates(false).map(Rates::settled);
    }

    Shape<Curve> discountCurve() {
        return rates().map(Rates::settled);
    }

    /** A curve to discount with, for a reader that can tell whether real rates are wanted. */
    Shape<Rates> rates() {
        return rates(true);
    }

    private Shape<Rates> rates(boolean discounts) {
        return Shapes.either(
                        Shapes.having(MARKET_CURVE),
                        Shapes.mapping(List.of(MARKET_CURVE, SPREAD), this::marketCurve)
                                .map(Rates::of),
                        ownRates(discounts))
                .named("curve");
    }

    /** If the economy has problems of its own, any curve will do for checking the rest. */
    private Curve marketCurve(Fields fields) {
        return economy.map(known -> {
                    Require.that(
                            known instanceof Market,
                            "Only the market economy has curves to name.",
                            "Set economy.model to market, or give a rate or a file.");
                    MarketState market = ((Market) known).opening();
                    String name = fields.get(MARKET_CURVE);
                    YieldCurve curve = name.equals(Snapshot.INFLATION)
                            ? market.inflation()
                            : market.nominal().shifted(name.equals(CORPORATE) ? market.credit() : 0);
                    return new Curve(
                            IntStream.range(0, MARKET_YEARS)
                                    .mapToObj(year -> Math.expm1(curve.logPrice(year) - curve.logPrice(year + 1))
                                            + fields.get(SPREAD))
                                    .toList(),
                            name.equals(CORPORATE));
                })
                .orElse(Curve.flat(0));
    }

    Shape<Curve> ownCurve() {
        return ownRates(true).map(Rates::settled);
    }

    private Shape<Rates> ownRates(boolean discounts) {
        return files().table(CurveKeys.and(COLUMN, SPREAD, REAL), (written, fields) -> {
                    Table table = fields.isWritten(COLUMN)
                            ? SeriesLayout.byPeriod(written)
                            : SchemeCurveLayout.upright(written, valuationDate);
                    CurveTerms terms = CurveKeys.read(fields);
                    Column values = fields.placeOf(COLUMN)
                            .build(() -> fields.find(COLUMN)
                                    .map(table::column)
                                    .orElseGet(() -> SchemeCurveLayout.values(table, terms)));
                    SchemeCurveFile file = new SchemeCurveFile(table, values, terms, files().notes());
                    file.requireSuited(discounts);
                    return new Rates(
                            file.read(fields.get(SPREAD), valuationDate, context.currency(), context.solvers()),
                            file.real()
                                    .filter(sign -> !fields.get(REAL) && !fields.get(CurveKeys.OVERRULE))
                                    .map(sign -> table.ask(
                                            values.place(),
                                            sign.said()
                                                    + ", and a scheme's rates are nominal. Give a nominal curve, unless one of these is so.",
                                            List.of(
                                                    Answer.of(
                                                            "real",
                                                            true,
                                                            "if what it discounts is in today's money, with no increases"),
                                                    Overruling.ANSWER))));
                })
                .orScalar(NumberShapes.RATE.map(Curve::flat).map(Rates::of));
    }
}
