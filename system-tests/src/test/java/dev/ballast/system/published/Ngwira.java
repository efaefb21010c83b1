package dev.ballast.system.published;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thesis's figures, from the examples. It drew 1,000 scenarios, and most of its figures are read off charts. */
final class Ngwira {
    static final String SHORTFALL = "mean_shortfall",
            EXCESS = "excess_contribution_rate",
            DEFAULT = "default_shortfall";
    static final String NO_GROWTH = "economy.parameters.DMU=0", SMITH_SOUTHALL = "economy={ model: smith_southall }";

    private static final int THESIS_SCENARIOS = 1000;

    /** The step between the equity weights that the thesis tried, in per cent. */
    private static final int GRID_STEP = 5;

    private static final String EVERY_WEIGHT = "{ from: 0, to: 1, step: 0.05 }";

    /** Limits on a tolerance, as shares of the figure. Three errors of 1,000 scenarios are often more. */
    private static final Map<String, Double> SHARE_ALLOWED =
            Map.of(SHORTFALL, 0.25, EXCESS, 0.12, "average_contribution_rate", 0.04);

    private static final Map<List<String>, Result> RESULTS = new HashMap<>();

    /** One of the case study's points, with a separate implementation's value at 100,000 scenarios. */
    record Point(
            String section,
            double dividendGrowth,
            double equity,
            double normalRate,
            int year,
            String measure,
            String thesis,
            double reference,
            double referenceError) {
        Sampled estimate() {
            return at(
                    equity,
                    year,
                    measure,
                    "fund.contributions.normal_rate=" + normalRate,
                    "economy.parameters.DMU=" + dividendGrowth);
        }
    }

    private Ngwira() {}

    static List<Point> points() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/ngwira-2004.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> {
                    IntToDoubleFunction number = i -> Double.parseDouble(cells[i]);
                    return new Point(
                            cells[0],
                            number.applyAsDouble(1),
                            number.applyAsDouble(2),
                            number.applyAsDouble(3),
                            Integer.parseInt(cells[4]),
                            cells[5],
                            cells[6],
                            number.applyAsDouble(7),
                            number.applyAsDouble(8));
                })
                .toList();
    }

    static List<Comparison> caseStudy() throws IOException {
        return points().stream()
                .map(point -> Comparison.sampled(
                                String.format(
                                        Locale.ROOT,
                                        "%s: %s, year %d, at (%s, %s), `DMU` %s",
                                        point.section(),
                                        point.measure().replace('_', ' '),
                                        point.year(),
                                        Decimals.plain(point.equity()),
                                        Decimals.plain(point.normalRate()),
                                        Decimals.plain(point.dividendGrowth())),
                                point.thesis(),
                                THESIS_SCENARIOS,
                                point.estimate())
                        .heldToAtMost(SHARE_ALLOWED.get(point.measure()) * Double.parseDouble(point.thesis())))
                .toList();
    }

    static List<Comparison> optima() {
        String indexLinked = "fund.investment.weights={ equity: $equity, index_linked: rest }",
                unknown = "cause unknown";
        return List.of(
                best("6.2: mean shortfall, year 6", 60, 6, SHORTFALL),
                best("6.2: excess rate, year 6", 40, 6, EXCESS),
                best("6.3: mean shortfall, year 15", 80, 15, SHORTFALL),
                best("6.3: excess rate, year 15", 55, 15, EXCESS),
                best(
                                "6.5: mean shortfall, year 15, spread over 12 years",
                                60,
                                15,
                                SHORTFALL,
                                "fund.contributions.spread_years=12")
                        .closeWithin(15, "the inferred scheme and rate of spreading"),
                best("7.5: mean shortfall, year 6, Smith-Southall", 20, 6, SHORTFALL, SMITH_SOUTHALL)
                        .notReproduced(unknown),
                best("8.4: mean shortfall, year 1", 15, 1, SHORTFALL).notReproduced(unknown),
                best("8.4: shortfall and default, year 6", 40, 6, DEFAULT),
                best("8.4: shortfall and default, year 15, published as 45 to 65", 55, 15, DEFAULT),
                best("C.3: mean shortfall, year 6, `DMU` 0", 50, 6, SHORTFALL, NO_GROWTH),
                best("C.3: excess rate, year 6, `DMU` 0", 30, 6, EXCESS, NO_GROWTH),
                best("C.4: mean shortfall, beside index-linked bonds", 15, 6, SHORTFALL, NO_GROWTH, indexLinked)
                        .notReproduced(unknown),
                best("C.4: excess rate, beside index-linked bonds", 10, 6, EXCESS, NO_GROWTH, indexLinked));
    }

    /** At a normal rate of 12%, unless a setting changes it. */
    static Sampled at(double equity, int year, String measure, String... settings) {
        return Sampled.of(run("[" + equity + "]", settings), "equity=" + Decimals.plain(equity), year, measure);
    }

    /** A measure at each equity weight of the thesis's grid, from none to all. */
    static List<Double> byEquityWeight(int year, String measure, String... settings) {
        Result result = run(EVERY_WEIGHT, settings);
        return IntStream.rangeClosed(0, 100 / GRID_STEP)
                .mapToObj(step ->
                        Examples.value(result, "equity=" + Decimals.plain(step * GRID_STEP / 100.0), year, measure))
                .toList();
    }

    /** Each side rounds to the grid, so they may be a step apart. Where a step would swallow the figure, they may not. */
    private static Comparison best(String what, int published, int year, String measure, String... settings) {
        List<Double> risks = byEquityWeight(year, measure, settings);
        return Comparison.stated(
                what,
                String.valueOf(published),
                GRID_STEP * risks.indexOf(Collections.min(risks)),
                GRID_STEP <= Comparison.WIDEST_SHARE * published ? GRID_STEP : GRID_STEP / 2.0);
    }

    private static Result run(String equities, String... settings) {
        List<String> all = Stream.concat(
                        Stream.of(
                                "strategies={ grid: { equity: " + equities + " }, focus: [] }",
                                "fund.contributions.normal_rate=0.12"),
                        Stream.of(settings))
                .toList();
        return RESULTS.computeIfAbsent(
                all, unused -> Examples.direct(Examples.load(Examples.SPONSOR_DEFAULT, all.toArray(String[]::new))));
    }
}
