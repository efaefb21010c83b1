package dev.ballast.system.published;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.fixtures.Sample;
import dev.ballast.scenario.engine.ScenarioEngine;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thesis's figures, from the examples. It drew 1,000 scenarios, and most of its figures are read off charts. */
final class Ngwira {
    static final String SHORTFALL = "mean_shortfall",
            EXCESS = "excess_contribution_rate",
            DEFAULT = "default_shortfall";
    static final String NO_GROWTH = "economy.parameters.DMU=0", SMITH_SOUTHALL = "economy={ model: smith_southall }";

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
            double thesis,
            double reference,
            double referenceError) {
        Figure figure() {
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
                            number.applyAsDouble(6),
                            number.applyAsDouble(7),
                            number.applyAsDouble(8));
                })
                .toList();
    }

    static List<Comparison> caseStudy() throws IOException {
        return points().stream()
                .map(point -> new Comparison(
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
                        point.figure().value(),
                        SHARE_ALLOWED.get(point.measure()) * point.thesis(),
                        "%.4f"))
                .toList();
    }

    static List<Comparison> optima() {
        String indexLinked = "fund.investment.weights={ equity: $equity, index_linked: rest }";
        return List.of(
                best("6.2: mean shortfall, year 6", 60, 10, 6, SHORTFALL),
                best("6.2: excess rate, year 6", 40, 10, 6, EXCESS),
                best("6.3: mean shortfall, year 15", 80, 10, 15, SHORTFALL),
                best("6.3: excess rate, year 15", 55, 10, 15, EXCESS),
                best(
                        "6.5: mean shortfall, year 15, spread over 12 years",
                        60,
                        15,
                        15,
                        SHORTFALL,
                        "fund.contributions.spread_years=12"),
                best("7.5: mean shortfall, year 6, Smith-Southall", 20, 15, 6, SHORTFALL, SMITH_SOUTHALL),
                best("8.4: mean shortfall, year 1", 15, 5, 1, SHORTFALL),
                best("8.4: shortfall and default, year 1", 0, 5, 1, DEFAULT),
                best("8.4: shortfall and default, year 6", 40, 10, 6, DEFAULT),
                best("8.4: shortfall and default, year 15, published as 45 to 65", 55, 20, 15, DEFAULT),
                best("C.3: mean shortfall, year 6, `DMU` 0", 50, 10, 6, SHORTFALL, NO_GROWTH),
                best("C.3: excess rate, year 6, `DMU` 0", 30, 10, 6, EXCESS, NO_GROWTH),
                best("C.4: mean shortfall, beside index-linked bonds", 15, 10, 6, SHORTFALL, NO_GROWTH, indexLinked),
                best("C.4: excess rate, beside index-linked bonds", 10, 10, 6, EXCESS, NO_GROWTH, indexLinked));
    }

    static List<Comparison> returns() {
        Paths wilkie = firstYear(), pricing = firstYear(SMITH_SOUTHALL);
        double[] equity = growth(wilkie, "equity"),
                bonds = growth(wilkie, "bonds"),
                logs = DoubleStream.of(growth(pricing, "equity")).map(Math::log).toArray();
        double cash = growth(wilkie, "cash")[0], shared = Sample.covariance(equity, bonds);
        double inEquity =
                (Sample.mean(equity) - cash) * Sample.covariance(bonds, bonds) - (Sample.mean(bonds) - cash) * shared;
        double inBonds =
                (Sample.mean(bonds) - cash) * Sample.covariance(equity, equity) - (Sample.mean(equity) - cash) * shared;
        return List.of(
                new Comparison("8.3.2: mean return on equities", 12.64, 100 * Sample.mean(equity) - 100, 0.6, "%.2f"),
                new Comparison("8.3.2: on bonds", 7.641, 100 * Sample.mean(bonds) - 100, 0.25, "%.2f"),
                new Comparison("8.3.2: on cash", 6.16, 100 * cash - 100, 0.005, "%.3f"),
                Comparison.percent("8.3.2: equities in the market portfolio", 56, inEquity / (inEquity + inBonds), 10),
                Comparison.percent(
                        "8.3.2: its volatility",
                        12.8,
                        Sample.deviation(IntStream.range(0, equity.length)
                                .mapToDouble(i -> 0.56 * equity[i] + 0.44 * bonds[i])
                                .toArray()),
                        0.6),
                Comparison.percent("7: Smith-Southall's equity volatility", 20, Sample.deviation(logs), 1.5),
                Comparison.percent(
                        "7: its premium over cash, as a force",
                        3.5,
                        Sample.mean(logs) - Math.log(growth(pricing, "cash")[0]),
                        0.5));
    }

    /** At a normal rate of 12%, unless a setting changes it. */
    static Figure at(double equity, int year, String measure, String... settings) {
        return run("[" + equity + "]", settings)
                .find("equity=" + Decimals.plain(equity), year, measure)
                .orElseThrow();
    }

    private static Comparison best(
            String what, int published, int points, int year, String measure, String... settings) {
        String best = run("{ from: 0, to: 1, step: 0.05 }", settings).figures().stream()
                .filter(figure -> figure.year() == year && figure.measure().equals(measure))
                .min(Comparator.comparingDouble(Figure::value))
                .orElseThrow()
                .strategy();
        return new Comparison(
                what,
                published,
                (double) Math.round(100 * Double.parseDouble(best.replace("equity=", ""))),
                points,
                "%.0f");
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

    private static Paths firstYear(String... settings) {
        Study study = Examples.load(
                        Examples.SPONSOR_DEFAULT,
                        Stream.concat(Stream.of("simulation.years=1", "report.years=1"), Stream.of(settings))
                                .toArray(String[]::new))
                .study();
        return new ScenarioEngine(study, study.model().economy().provides())
                .generate(new Batch(1, 0, 100_000, 0, 1))
                .paths();
    }

    private static double[] growth(Paths paths, String asset) {
        return paths.get(Series.growthOf(asset))[0];
    }
}
