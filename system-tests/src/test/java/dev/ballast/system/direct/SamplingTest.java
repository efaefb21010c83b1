package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.result.Result;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fund of lognormal equities that nothing is paid from, so that its mean, quantiles and shortfall have closed forms. */
class SamplingTest {

    private static final int SEEDS = 200, YEARS = 5;
    private static final double DRIFT = 0.05, VOLATILITY = 0.2;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Of the logarithm of the last funding level. */
    private static final double MEAN = (DRIFT - VOLATILITY * VOLATILITY / 2) * YEARS,
            DEVIATION = VOLATILITY * Math.sqrt(YEARS);

    private static final double CHANCE = NORMAL.cumulativeProbability(-MEAN / DEVIATION);
    private static final double SHORTFALL =
            CHANCE - Math.exp(DRIFT * YEARS) * NORMAL.cumulativeProbability(-MEAN / DEVIATION - DEVIATION);

    private static final Map<String, Double> MEANS = Map.of(
            "mean_funding_level",
            Math.exp(DRIFT * YEARS),
            "shortfall_probability",
            CHANCE,
            "mean_shortfall",
            SHORTFALL);
    private static final Map<String, Double> OTHERS = Map.of(
            "mean_excess_loss",
            SHORTFALL / CHANCE,
            "put_by_formula",
            100 * (2 * NORMAL.cumulativeProbability(DEVIATION / 2) - 1),
            "funding_level_p50",
            Math.exp(MEAN),
            "funding_level_p5",
            Math.exp(MEAN + DEVIATION * NORMAL.inverseCumulativeProbability(0.05)));

    private static Path study;

    @BeforeAll
    static void write(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("payments.csv"), "year,payment\n1,0\n2,0\n3,0\n4,0\n5,0\n6,100\n");
        study = Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                name: Lognormal
                simulation: { scenarios: 2048, years: 5 }
                economy: { model: geometric_brownian, rate: 0, premium: 5%, volatility: 20% }
                scheme: { kind: cash_flows, payments: { file: payments.csv }, discount: 0 }
                fund: { opening_assets: 100, investment: { rule: constant_mix, weights: { equity: 1 } } }
                report: { measures: mean_excess_loss }
                """);
    }

    /** With 200 seeds, a true 95% interval covers fewer than 90% about once in a thousand times, and all of them almost never. */
    @ParameterizedTest
    @ValueSource(strings = {"independent", "antithetic", "sobol"})
    void twoStandardErrorsCoverTheTruthAsOftenAsTheyShould(String sampling) {
        List<Result> results = IntStream.range(0, SEEDS)
                .mapToObj(seed -> Examples.run(study, "simulation.sampling=" + sampling, "simulation.seed=" + seed))
                .toList();

        MEANS.forEach((measure, truth) ->
                assertThat(coverage(results, measure, truth)).as(measure).isBetween(0.9, 0.995));
        OTHERS.forEach((measure, truth) ->
                assertThat(coverage(results, measure, truth)).as(measure).isGreaterThanOrEqualTo(0.9));
    }

    @Test
    void mirroredScenariosLeaveTheErrorThatTheirCorrelationImplies() {
        // A lognormal and its mirror image have a correlation of -exp(-variance).
        assertThat(error("antithetic") / error("independent"))
                .isCloseTo(Math.sqrt(1 - Math.exp(-DEVIATION * DEVIATION)), withinPercentage(5));
        assertThat(error("sobol")).isLessThan(error("antithetic") / 2);
    }

    @ParameterizedTest
    @CsvSource({"antithetic, 1001, 1002", "sobol, 1001, 1008", "sobol, 10000, 10240", "sobol, 3, 3"})
    void countsAreRoundedUpToWholeGroups(String sampling, int asked, int drawn) {
        assertThat(Examples.run(study, "simulation.sampling=" + sampling, "simulation.scenarios=" + asked)
                        .simulation()
                        .scenarios())
                .isEqualTo(drawn);
    }

    @Test
    void aPrecisionIsMetSoonAfterTheCountThatItNeedsAndAtTheSamePointEachTime() {
        double wanted = 0.002, needed = CHANCE * (1 - CHANCE) / (wanted * wanted);
        LoadedStudy loaded =
                Examples.load(study, "simulation={ years: 5, precision: { shortfall_probability: 0.2% } }");

        Result result = Examples.direct(loaded);

        assertThat(result.precision().met()).isTrue();
        assertThat(figure(result, "shortfall_probability").stdError()).isLessThanOrEqualTo(wanted);
        assertThat((double) result.simulation().scenarios()).isBetween(needed, 1.3 * needed);
        assertThat(DirectRun.run(loaded.study(), new SchemeCompiler(), 1, Progress.UNSEEN))
                .isEqualTo(result);
        assertThat(Figures.of(Examples.run(
                        study, "simulation.scenarios=" + result.simulation().scenarios())))
                .isEqualTo(Figures.of(result));
    }

    @Test
    void aPrecisionBeyondTheLimitIsSaidNotToBeMet() {
        Result result = Examples.run(
                study, "simulation={ years: 5, scenarios: 5000, precision: { shortfall_probability: 0.01% } }");

        assertThat(result.precision().met()).isFalse();
        assertThat(Summary.of(result))
                .containsIgnoringWhitespaces("were not reached within the limit of 5,000 scenarios");
    }

    @Test
    void aPrecisionOfWhatIsNotMeasuredIsRefused() {
        assertThatThrownBy(() -> Examples.load(study, "simulation.precision={ excess_contribution_rate: 1% }"))
                .hasMessageContaining("has no excess_contribution_rate");
    }

    private static double coverage(List<Result> results, String measure, double truth) {
        return results.stream()
                        .map(result -> figure(result, measure))
                        .filter(figure -> Math.abs(figure.value() - truth) <= 2 * figure.stdError())
                        .count()
                / (double) SEEDS;
    }

    private static double error(String sampling) {
        return figure(
                        Examples.run(study, "simulation.scenarios=32768", "simulation.sampling=" + sampling),
                        "mean_funding_level")
                .stdError();
    }

    private static Figure figure(Result result, String measure) {
        return Examples.find(result, "", YEARS, measure).orElseThrow();
    }
}
