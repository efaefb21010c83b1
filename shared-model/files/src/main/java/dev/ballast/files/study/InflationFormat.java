package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.InflationVolatility;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.series.Steps;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inflation that a basis assumes, and its volatility. */
final class InflationFormat {

    /** @param apart whether the study gives each of the two */
    record Assumed(Curve rpi, Curve cpi, boolean apart) {}

    /** How far CPI is below RPI: at first, and from each of some dates. */
    private record Gap(double first, NavigableMap<LocalDate, Double> changes) {}

    private static final Shape<Double> DEVIATION = NumberShapes.between(0, 0.1);

    static final Key<InflationVolatility> VOLATILITY = Key.optional(
                    "inflation_volatility",
                    RatesFormat.steps(DEVIATION)
                            .map(InflationFormat::byTerm)
                            .orScalar(DEVIATION.map(InflationVolatility::flat)),
                    "Of one year's inflation, or at some terms in years. It gives caps and floors their value as options.")
            .orElse(InflationVolatility.NONE);

    private static final Shape<Double> DIFFERENCE = NumberShapes.between(-0.1, 0.1);
    private static final Key<Double> GAP = Key.required("gap", DIFFERENCE, "How far CPI is below RPI.");
    private static final Key<NavigableMap<LocalDate, Double>> CHANGES = Key.optional(
                    "changes",
                    Shape.of(InflationFormat::changes, DIFFERENCE.byName()::schema),
                    "The gap from each of some dates, as in { 2030-02-01: 0.1% }.")
            .orElse(new TreeMap<>());

    private InflationFormat() {}

    static Shape<Assumed> shape(YearlyFormats yearly) {
        Shape<Curve> curve = yearly.curve();
        Shape<UnaryOperator<Curve>> belowRpi = Shapes.mapping(List.of(GAP, CHANGES), fields -> {
            Gap gap = new Gap(fields.get(GAP), fields.get(CHANGES));
            Curve yearlyGap = gap.changes().isEmpty() ? Curve.flat(gap.first()) : byYear(gap, yearly.valuationDate());
            return rpi -> rpi.minus(yearlyGap);
        });
        Key<Curve> rpi = Key.required("rpi", curve, "A rate, or a file of them.");
        Key<UnaryOperator<Curve>> cpi = Key.required(
                "cpi",
                Shapes.either(Shapes.having(GAP, CHANGES), belowRpi, curve.map(own -> unused -> own)),
                "A rate, a file of them, or its gap below RPI.");
        return Shapes.either(
                Shapes.having(rpi, cpi),
                Shapes.mapping(
                        List.of(rpi, cpi),
                        fields -> new Assumed(fields.get(rpi), fields.get(cpi).apply(fields.get(rpi)), true)),
                curve.map(both -> new Assumed(both, both, false)));
    }

    private static InflationVolatility byTerm(Steps steps) {
        Require.that(steps.first() > 0, "There is no year 0.", "The first year's term is 1.");
        List<Double> fromFirst = steps.inStraightLines();
        return new InflationVolatility(Stream.concat(
                        Collections.nCopies(steps.first() - 1, fromFirst.get(0)).stream(), fromFirst.stream())
                .toList());
    }

    private static NavigableMap<LocalDate, Double> changes(Node node) {
        NavigableMap<LocalDate, Double> changes = new TreeMap<>();
        node.asMapping()
                .entries()
                .forEach((date, gap) ->
                        changes.put(Shapes.DATE.read(new Node.Scalar(gap.place(), date)), DIFFERENCE.read(gap)));
        return changes;
    }

    /** A year in which the gap changes has each gap for its share of the days. */
    private static Curve byYear(Gap gap, Optional<LocalDate> valuationDate) {
        Require.that(
                valuationDate.isPresent(),
                "A gap that changes on a date needs a valuation date.",
                "Add valuation_date at the top of the study.");
        LocalDate start = valuationDate.orElseThrow();
        int years = Math.max(0, Elapsed.between(start, gap.changes().lastKey()).years()) + 2;
        Require.that(years <= Limits.YEARS, "The last change is too far ahead.", "Check its year.");
        return new Curve(IntStream.range(0, years)
                .mapToObj(year -> start.plusYears(year)
                        .datesUntil(start.plusYears(year + 1L))
                        .mapToDouble(day -> Optional.ofNullable(gap.changes().floorEntry(day))
                                .map(Map.Entry::getValue)
                                .orElse(gap.first()))
                        .average()
                        .orElseThrow())
                .toList());
    }
}
