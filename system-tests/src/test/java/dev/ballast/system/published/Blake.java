package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of Blake (1998) section 6, on the whole of English Life Table 15. */
record Blake(Result result) {
    static Blake of(boolean mirrored) {
        return new Blake(
                Examples.run(
                        Examples.PENSION_OPTIONS,
                        "simulation.scenarios=2",
                        "scheme.mirrored=" + mirrored,
                        "scheme.mortality={ file: '" + Checkout.publishedData("mortality/t1705_ELT15_male.xml") + "' }",
                        "strategies={ list: [{ name: level, promise: defined_benefit, rate: level }, { name: more, promise: defined_benefit, rate: 5.5% }, { name: most, promise: defined_benefit, rate: 10% }] }"));
    }

    static List<Comparison> asPrinted() {
        Blake blake = of(false);
        return List.of(
                new Comparison("Pension", 54924, blake.opening("pension"), 1, "%.0f"),
                Comparison.money("Its value at retirement", 557729, blake.opening("liability_at_retirement"), 0.003),
                new Comparison(
                        "Level contribution rate, per cent",
                        4.86,
                        100 * blake.opening("level_contribution_rate"),
                        0.05,
                        "%.3f"),
                new Comparison("Years all in equities", 31, blake.opening("first_stage_years"), 1, "%.0f"),
                new Comparison("Final duration gap", 9.6, blake.plan("level", 40, "duration_gap"), 0.4, "%.2f"),
                Comparison.money("Peak call", 33440, blake.peak("call"), 0.04),
                Comparison.money("Peak put", 32400, blake.peak("put"), 0.03),
                new Comparison(
                        "At 5.5%: mean weight in conventional bonds, per cent",
                        4.3,
                        100
                                * IntStream.rangeClosed(1, 40)
                                        .mapToDouble(year -> blake.plan("more", year, "bonds"))
                                        .average()
                                        .orElseThrow(),
                        0.4,
                        "%.2f"),
                Comparison.money("At 5.5%: final surplus", 54500, blake.plan("more", 40, "surplus"), Double.NaN),
                Comparison.money("Opening surplus", 19320, Math.abs(blake.plan("level", 0, "surplus")), Double.NaN));
    }

    static List<Comparison> mirrored() {
        Blake blake = of(true);
        return List.of(
                new Comparison(
                        "Level contribution rate, per cent",
                        4.86,
                        100 * blake.opening("level_contribution_rate"),
                        0.05,
                        "%.3f"),
                new Comparison("Opening duration gap", 15.8, blake.plan("level", 0, "duration_gap"), 0.5, "%.2f"),
                Comparison.money(
                        "Opening value of contributions", 29726, blake.plan("level", 0, "future_contributions"), 0.07),
                Comparison.money("Opening surplus", 19320, blake.plan("level", 0, "surplus"), 0.08),
                Comparison.money("Opening call", 21850, blake.plan("level", 0, "call"), 0.09),
                Comparison.money("Opening put", 2530, blake.plan("level", 0, "put"), 0.16),
                Comparison.money("Peak call", 33440, blake.peak("call"), 0.04),
                Comparison.money("Peak put", 32400, blake.peak("put"), 0.03));
    }

    double plan(String strategy, int year, String key) {
        return Examples.value(result, strategy, year, "plan." + key);
    }

    private double opening(String key) {
        return Examples.value(result, "", 0, key);
    }

    private double peak(String key) {
        return IntStream.rangeClosed(0, 40)
                .mapToDouble(year -> plan("level", year, key))
                .max()
                .orElseThrow();
    }
}
