package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The figures of Blake (1998) section 6, on the whole of English Life Table 15. An exponent marks an amount that the
 * paper seems to round to tens or hundreds.
 */
record Blake(Result result) {
    private static final String UNKNOWN = "cause unknown",
            CONTRADICTED = "the paper contradicts its equations",
            BASIS = "the inferred basis",
            DISCOUNTING = "the paper's unclear discounting";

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
                Comparison.exact("Pension", "54924", blake.opening("pension")),
                Comparison.exact("Its value at retirement", "557729", blake.opening("liability_at_retirement"))
                        .closeWithinShare(0.003, BASIS),
                blake.levelRate(),
                Comparison.exact("Years all in equities", "31", blake.opening("first_stage_years"))
                        .closeWithin(1, BASIS),
                Comparison.exact("Final duration gap", "9.6", blake.plan("level", 40, "duration_gap"))
                        .closeWithin(0.4, BASIS),
                blake.peakCall(),
                blake.peakPut(),
                Comparison.exact(
                                "At 5.5%: mean weight in conventional bonds, per cent",
                                "4.3", 100 * blake.meanInBonds("more"))
                        .closeWithin(0.4, BASIS),
                Comparison.exact("At 5.5%: final surplus", "545e2", blake.plan("more", 40, "surplus"))
                        .notReproduced(UNKNOWN),
                Comparison.exact("Opening surplus", "1932e1", blake.plan("level", 0, "surplus"))
                        .notReproduced(CONTRADICTED));
    }

    static List<Comparison> mirrored() {
        Blake blake = of(true);
        return List.of(
                blake.levelRate(),
                Comparison.exact("Opening duration gap", "15.8", blake.plan("level", 0, "duration_gap"))
                        .closeWithin(0.5, DISCOUNTING),
                Comparison.exact(
                                "Opening value of contributions",
                                "29726",
                                blake.plan("level", 0, "future_contributions"))
                        .closeWithinShare(0.07, DISCOUNTING),
                Comparison.exact("Opening surplus", "1932e1", blake.plan("level", 0, "surplus"))
                        .closeWithinShare(0.08, DISCOUNTING),
                Comparison.exact("Opening call", "2185e1", blake.plan("level", 0, "call"))
                        .closeWithinShare(0.09, DISCOUNTING),
                Comparison.exact("Opening put", "253e1", blake.plan("level", 0, "put"))
                        .closeWithinShare(0.16, DISCOUNTING),
                blake.peakCall(),
                blake.peakPut());
    }

    double plan(String strategy, int year, String key) {
        return Examples.value(result, strategy, year, "plan." + key);
    }

    private Comparison levelRate() {
        return Comparison.exact("Level contribution rate, per cent", "4.86", 100 * opening("level_contribution_rate"))
                .closeWithin(0.05, BASIS);
    }

    private Comparison peakCall() {
        return Comparison.exact("Peak call", "3344e1", peak("call")).closeWithinShare(0.04, DISCOUNTING);
    }

    private Comparison peakPut() {
        return Comparison.exact("Peak put", "324e2", peak("put")).closeWithinShare(0.03, DISCOUNTING);
    }

    private double meanInBonds(String strategy) {
        return IntStream.rangeClosed(1, 40)
                .mapToDouble(year -> plan(strategy, year, "bonds"))
                .average()
                .orElseThrow();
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
