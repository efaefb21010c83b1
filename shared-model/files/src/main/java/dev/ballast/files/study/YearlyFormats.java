package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.YearlyColumn;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The parts of a study that name a column of yearly values: payments and curves. */
record YearlyFormats(StudyFiles files, Optional<LocalDate> valuationDate) {
    record Payments(List<Double> amounts, Timing timing) {}

    private enum Rates {
        FORWARD,
        SPOT
    }

    private static final Key<String> COLUMN = Key.optional(
            "column",
            Shape.of(Shapes.TEXT::read, Shapes::textOrInteger),
            "The column's name, or its number from 1. Not needed if the file has only one column of values.");
    private static final Key<Double> MONEY_UNIT = Key.optional(
                    "unit", NumberShapes.POSITIVE_MONEY, "What 1 in the file stands for: 1000000 for millions.")
            .orElse(1.0);
    private static final Key<Timing> TIMING = Key.optional(
                    "timing", Shapes.choice(Timing.class), "When in each year the payments fall.")
            .orElse(Timing.MID_YEAR);
    private static final Key<Rates> RATES = Key.required(
            "rates", Shapes.choice(Rates.class), "Whether the column holds one-year forward rates or spot rates.");
    private static final Key<Double> SPREAD = Key.optional(
                    "spread", NumberShapes.RATE, "Added to each rate in the file.")
            .orElse(0.0);

    Shape<Payments> payments() {
        return files.table(List.of(COLUMN, MONEY_UNIT, TIMING), (table, fields) -> {
            Timing timing = fields.get(TIMING);
            double unit = fields.get(MONEY_UNIT);
            YearlyColumn column = yearly(table, fields, timing == Timing.START_OF_YEAR);
            return new Payments(column.read((values, row) -> unit * values.nonNegative(row)), timing);
        });
    }

    /** A column of rates, or one flat rate. */
    Shape<Curve> curve() {
        return files.table(List.of(COLUMN, RATES, RatesFormat.UNIT, SPREAD), (table, fields) -> {
                    List<Double> rates = yearly(table, fields, false)
                            .read((values, row) ->
                                    RateUnit.read(values, row, fields.find(RatesFormat.UNIT), RateUnit.PLAUSIBLE_RATE)
                                            + fields.get(SPREAD));
                    return fields.get(RATES) == Rates.SPOT ? Curve.ofSpots(rates) : new Curve(rates);
                })
                .orScalar(NumberShapes.RATE.map(Curve::flat))
                .named("curve");
    }

    private YearlyColumn yearly(Table table, Fields fields, boolean datedAtStart) {
        Column values = fields.placeOf(COLUMN)
                .build(() -> fields.find(COLUMN).map(table::column).orElseGet(() -> onlyValues(table)));
        return new YearlyColumn(table, values, valuationDate, datedAtStart);
    }

    private static Column onlyValues(Table table) {
        List<Column> columns = YearlyColumn.candidates(table);
        Require.that(
                columns.size() == 1,
                "%s has more than one column of values.",
                "Set column to the name or number of one of: " + table.listing() + ".",
                table.file());
        return columns.get(0);
    }
}
