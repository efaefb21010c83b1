package dev.ballast.benchmarks;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.files.study.StudyReader;
import dev.ballast.scenario.engine.ScenarioEngine;
import dev.ballast.solvers.StandardSolvers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.finmath.marketdata.model.AnalyticModelFromCurvesAndVols;
import net.finmath.marketdata.model.curves.DiscountCurve;
import net.finmath.marketdata.model.curves.DiscountCurveInterpolation;
import net.finmath.marketdata.model.curves.ForwardCurveFromDiscountCurve;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.interestrate.models.HullWhiteModel;
import net.finmath.montecarlo.interestrate.models.covariance.ShortRateVolatilityModelAsGiven;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.montecarlo.process.MonteCarloProcess;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;

/** The short rate and the bank account in each year of each path, beside finmath-lib. Ballast steps its whole market to give them. */
public final class HullWhitePaths {

    private static final int PATHS = 100_000, YEARS = 30;

    /** Both means are estimates of one bond's price. This is about five standard errors of their difference. */
    private static final double NOISE = 0.02;

    private HullWhitePaths() {}

    public static void main(String... arguments) {
        System.setProperty("net.finmath.montecarlo.process.ProcessEulerScheme.isUseMultiThreadding", "false");
        System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "0");
        Study study = new StudyReader(new StandardSolvers())
                .read(
                        Path.of("examples/cash-flows/study.yaml"),
                        List.of(
                                "simulation={ scenarios: " + PATHS + ", years: " + YEARS + " }",
                                "economy={ model: market, snapshot: { nominal: 4%, inflation: 3% }, nominal: { price_of_risk: 0 } }"))
                .study();
        Market market = (Market) study.model().economy();
        Race.requireAgreement(own(study), finmath(market), NOISE);
        double[] seconds = Race.medians(4, Race.timed(() -> own(study)), Race.timed(() -> finmath(market)));
        Race.printFaster("Hull-White, one thread, 100,000 paths of 30 steps", seconds[0], "finmath-lib", seconds[1]);
    }

    /** The mean of the last deflator. */
    private static double own(Study study) {
        ScenarioEngine engine = new ScenarioEngine(study, Set.of(Market.NOMINAL_FACTOR, Series.DEFLATOR));
        int size = 1000;
        // Numbered from 1, since a run's first batch also checks the model.
        return IntStream.rangeClosed(1, PATHS / size)
                .mapToDouble(index -> Moments.of(engine.generate(new Batch(index, 0, index * size, size, 0, 1))
                                .paths()
                                .get(Series.DEFLATOR)[YEARS])
                        .mean())
                .average()
                .orElseThrow();
    }

    private static double finmath(Market market) {
        TimeDiscretization years = new TimeDiscretizationFromArray(0, YEARS, 1.0);
        double[] terms = IntStream.rangeClosed(1, YEARS + 1).asDoubleStream().toArray();
        DiscountCurve curve = DiscountCurveInterpolation.createDiscountCurveFromDiscountFactors(
                "nominal",
                terms,
                DoubleStream.of(terms)
                        .map(term -> Math.exp(market.opening().nominal().logPrice(term)))
                        .toArray());
        ShortRateVolatilityModelAsGiven volatility = new ShortRateVolatilityModelAsGiven(
                new TimeDiscretizationFromArray(0.0),
                new double[] {market.nominal().volatility()},
                new double[] {market.nominal().reversion()});
        ForwardCurveFromDiscountCurve forwards = new ForwardCurveFromDiscountCurve(
                curve.getName(), market.opening().date(), "1Y");
        HullWhiteModel model = new HullWhiteModel(
                years,
                new AnalyticModelFromCurvesAndVols(List.of(curve, forwards)),
                forwards,
                curve,
                volatility,
                Map.of());
        MonteCarloProcess process = new EulerSchemeFromProcessModel(
                model,
                new BrownianMotionFromMersenneRandomNumbers(years, 2, PATHS, 1),
                EulerSchemeFromProcessModel.Scheme.EULER);
        try {
            double mean = 1;
            for (int year = 1; year <= YEARS; year++) {
                mean = model.getNumeraire(process, year).invert().getAverage();
            }
            return mean;
        } catch (net.finmath.exception.CalculationException e) {
            throw new IllegalStateException(e);
        }
    }
}
