package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Sampling;
import dev.ballast.domain.study.Simulation;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.Map;

/** The study's {@code simulation} and {@code report}. */
final class ReportFormat {
    private static final int USUAL_SCENARIOS = 10_000, USUAL_LIMIT = 1_000_000;

    private static final Key<Integer> SCENARIOS = Key.optional(
            "scenarios",
            NumberShapes.whole(2, Limits.SCENARIOS),
            "How many scenarios to draw: 10,000 unless given. With a precision it is the most, and 1,000,000 unless given.");
    private static final Key<Integer> YEARS =
            Key.required("years", NumberShapes.whole(1, Limits.YEARS), "How many years to project.");
    private static final Key<Long> SEED = Key.optional(
                    "seed", NumberShapes.wholeLong(0, (1L << 53) - 1), "The same seed gives the same scenarios.")
            .orElse(1L);

    private static final Key<Sampling> SAMPLING = Key.optional(
            "sampling", Shapes.choice(Sampling.class), "How scenarios are drawn. The default is independent.");
    private static final Key<Map<Measure, Double>> PRECISION = Key.optional(
            "precision",
            CriteriaFormat.byMeasure(NumberShapes.POSITIVE),
            "By measure, the largest standard error wanted. Scenarios are added until every strategy has it in every report year.");

    static final Shape<Simulation> SIMULATION = Shapes.mapping(
            List.of(SCENARIOS, YEARS, SEED, SAMPLING, PRECISION),
            fields -> new Simulation(
                    fields.find(SCENARIOS).orElse(fields.isWritten(PRECISION) ? USUAL_LIMIT : USUAL_SCENARIOS),
                    fields.get(YEARS),
                    fields.get(SEED),
                    fields.find(SAMPLING).orElse(Sampling.INDEPENDENT),
                    fields.find(PRECISION).orElse(null)));

    private static final int MOST_PERCENTILES = 99;
    private static final Key<List<Double>> PERCENTILES = Key.optional(
                    "percentiles",
                    NumberShapes.between(0.1, 99.9).oneOrMore().map(ReportFormat::checked),
                    "The percentiles shown for focus strategies, such as [5, 50, 95].")
            .orElse(Report.USUAL_PERCENTILES);
    private static final Key<Double> CONFIDENCE = Key.optional(
                    "confidence",
                    NumberShapes.between(0.5, 0.9999),
                    "The level of value at risk and conditional tail expectation.")
            .orElse(Report.USUAL_CONFIDENCE);

    private static final Key<List<Measure>> MEASURES = Key.optional(
                    "measures", CriteriaFormat.MEASURE.oneOrMore(), "Any that are wanted beyond the usual.")
            .orElse(List.of());
    private static final Key<Double> TARGET = Key.optional(
                    "target_funding_level",
                    NumberShapes.above(0, 10),
                    "What counts as full funding, and as the benchmark of lower partial moments.")
            .orElse(1.0);
    private static final Key<Boolean> SPONSOR_OPTIONS = Key.optional(
                    "sponsor_options",
                    Shapes.FLAG,
                    "Whether the summary values the sponsor's guarantee, and its claim on surplus, as options.")
            .orElse(false);

    private ReportFormat() {}

    static Report usual(int horizon) {
        return new Report(List.of(horizon), Report.USUAL_PERCENTILES, Report.USUAL_CONFIDENCE);
    }

    static Shape<Report> report(int horizon) {
        Shape<Integer> year = NumberShapes.whole(1, Limits.YEARS).map(written -> {
            Require.that(
                    written <= horizon,
                    "Year %s is past the %s years simulated.",
                    "Report an earlier year, or raise simulation.years.",
                    written,
                    horizon);
            return written;
        });
        Key<List<Integer>> years = Key.optional(
                        "years", year.oneOrMore(), "When every strategy is measured. The default is the last year.")
                .orElse(List.of(horizon));
        return Shapes.mapping(
                List.of(years, PERCENTILES, CONFIDENCE, MEASURES, TARGET, SPONSOR_OPTIONS),
                fields -> new Report(
                        fields.get(years),
                        fields.get(PERCENTILES),
                        fields.get(CONFIDENCE),
                        fields.get(MEASURES),
                        fields.get(TARGET),
                        fields.get(SPONSOR_OPTIONS)));
    }

    private static List<Double> checked(List<Double> percentiles) {
        Require.that(
                percentiles.size() <= MOST_PERCENTILES,
                "There are more than %s percentiles.",
                "Choose fewer.",
                MOST_PERCENTILES);
        Require.that(
                percentiles.stream().anyMatch(percentile -> percentile >= 1),
                "Percentiles run from 0 to 100, and these are all below 1.",
                "Write the median as 50, with no per cent sign.");
        return percentiles;
    }
}
