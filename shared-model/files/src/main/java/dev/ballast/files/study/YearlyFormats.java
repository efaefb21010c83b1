package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.files.BadInputException;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.market.SchemeCurveFile;
import dev.ballast.files.market.SchemeCurveLayout;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.SeriesLayout;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a study that name a curve, and what is needed to read any column of yearly values. */
record YearlyFormats(StudyContext context, Optional<LocalDate> valuationDate, Optional<Economy> economy) {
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

    static final Shape<String> REFERENCE = Shape.of(Shapes.TEXT::read, Shapes::textOrInteger);
    private static final Key<String> COLUMN = Key.optional(
            "column",
            REFERENCE,
            "The column's name, or its number from 1. Not needed if the file has only one column of values.");
    private static final Key<Boolean> REAL = Key.optional(
                    "real", Shapes.FLAG, "Confirms that rates which the file calls real are to be used as they stand.")
            .orElse(false);
    private static final Key<Double> SPREAD = Key.optional("spread", NumberShapes.RATE, "Added to each of the rates.")
            .orElse(0.0);

    private static final String CORPORATE = "corporate";

    private static final Key<String> MARKET_CURVE = Key.required(
            "curve",
            Shapes.choice(Stream.of(Snapshot.NOMINAL, CORPORATE, Snapshot.INFLATION)
                    .collect(toMap(name -> name, name -> name))),
            "One of the market economy's opening curves.");

    /** Whether one of the market's curves is named there, or anywhere within. */
    static boolean namesMarketCurve(Node node) {
        return node instanceof Node.Mapping mapping
                && (mapping.get(MARKET_CURVE.name()).isPresent()
                        || mapping.entries().values().stream().anyMatch(YearlyFormats::namesMarketCurve));
    }

    StudyFiles files() {
        return context.files();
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
                    Curve forwards = Curve.of(curve).plus(fields.get(SPREAD));
                    return name.equals(CORPORATE) ? forwards.asCorporate() : forwards;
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
