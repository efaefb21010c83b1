package dev.ballast.system.published;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.fixtures.Sample;
import dev.ballast.scenario.engine.ScenarioEngine;
import dev.ballast.standalone.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What 1 grows to in the first year of each scenario, for the statistics in Ngwira (2004) chapters 7 and 8. */
final class FirstYearReturns {
    private static final int SCENARIOS = 100_000, PARTS = 100;
    private static final int CHAPTER_8_SCENARIOS = 20_000;

    /** Chapter 7 quotes properties of the model, which have no sampling error. */
    private static final int UNSAMPLED = Integer.MAX_VALUE;

    private final double[] equity, bonds;
    private final double cash;

    private FirstYearReturns(double[] equity, double[] bonds, double cash) {
        this.equity = equity;
        this.bonds = bonds;
        this.cash = cash;
    }

    static List<Comparison> figures() {
        FirstYearReturns wilkie = under("economy={ model: wilkie }"), pricing = under(Ngwira.SMITH_SOUTHALL);
        return List.of(
                Comparison.sampled(
                        "8.3.2: mean return on equities",
                        "12.64",
                        CHAPTER_8_SCENARIOS,
                        wilkie.percent(year -> Sample.mean(year.equity) - 1)),
                Comparison.sampled(
                        "8.3.2: on bonds",
                        "7.641",
                        CHAPTER_8_SCENARIOS,
                        wilkie.percent(year -> Sample.mean(year.bonds) - 1)),
                Comparison.exact("8.3.2: on cash", "6.16", 100 * (wilkie.cash - 1)),
                Comparison.sampled(
                                "8.3.2: equities in the market portfolio",
                                "56",
                                CHAPTER_8_SCENARIOS,
                                wilkie.percent(FirstYearReturns::tangencyWeight))
                        .heldToAtMost(10),
                Comparison.sampled(
                                "8.3.2: its volatility",
                                "12.8",
                                CHAPTER_8_SCENARIOS,
                                wilkie.percent(year -> Sample.deviation(year.market())))
                        .closeWithin(0.6, "Wilkie's parameters, taken from elsewhere"),
                Comparison.sampled(
                        "7: Smith-Southall's equity volatility",
                        "20",
                        UNSAMPLED,
                        pricing.percent(year -> Sample.deviation(year.equityForces()))),
                Comparison.sampled(
                        "7: its premium over cash, as a force",
                        "3.5",
                        UNSAMPLED,
                        pricing.percent(year -> Sample.mean(year.equityForces()) - Math.log(year.cash))));
    }

    private static FirstYearReturns under(String economy) {
        Study study = Examples.load(Examples.SPONSOR_DEFAULT, "simulation.years=1", "report.years=1", economy)
                .study();
        Paths paths = new ScenarioEngine(study, study.model().economy().provides())
                .generate(new Batch(1, 0, SCENARIOS, 0, 1))
                .paths();
        return new FirstYearReturns(
                paths.get(Series.growthOf("equity"))[0],
                paths.get(Series.growthOf("bonds"))[0],
                paths.get(Series.growthOf("cash"))[0][0]);
    }

    /** The standard error comes from the statistic's scatter between equal parts of the sample. */
    private Sampled percent(ToDoubleFunction<FirstYearReturns> statistic) {
        int size = SCENARIOS / PARTS;
        double[] byPart = IntStream.range(0, PARTS)
                .mapToObj(part -> new FirstYearReturns(
                        Arrays.copyOfRange(equity, part * size, (part + 1) * size),
                        Arrays.copyOfRange(bonds, part * size, (part + 1) * size),
                        cash))
                .mapToDouble(statistic)
                .toArray();
        return new Sampled(statistic.applyAsDouble(this), Sample.standardError(byPart), SCENARIOS).times(100);
    }

    /** Equities' share of the portfolio with the highest Sharpe ratio: the inverse covariances times the premia. */
    private double tangencyWeight() {
        double equityPremium = Sample.mean(equity) - cash, bondPremium = Sample.mean(bonds) - cash;
        double shared = Sample.covariance(equity, bonds);
        double inEquity = equityPremium * Sample.covariance(bonds, bonds) - bondPremium * shared;
        double inBonds = bondPremium * Sample.covariance(equity, equity) - equityPremium * shared;
        return inEquity / (inEquity + inBonds);
    }

    private double[] market() {
        return IntStream.range(0, equity.length)
                .mapToDouble(i -> 0.56 * equity[i] + 0.44 * bonds[i])
                .toArray();
    }

    private double[] equityForces() {
        return DoubleStream.of(equity).map(Math::log).toArray();
    }
}
