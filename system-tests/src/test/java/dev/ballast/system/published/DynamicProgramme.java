package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.Map;

/** The figures of Ngwira (2004) section 4.9, at year 15. */
final class DynamicProgramme {
    private static final double NORMAL = 0.055;
    private static final int THESIS_SCENARIOS = 10_000;
    private static final double QUADRATIC = 0, WITH_LINEAR = 0.5;
    private static final Map<Double, Result> RESULTS = Map.of(QUADRATIC, run(QUADRATIC), WITH_LINEAR, run(WITH_LINEAR));
    private static final String COARSE = "too near 100 to test in whole points",
            INFERRED = "the thesis omits two inputs";

    private DynamicProgramme() {}

    static List<Comparison> figures() {
        return List.of(
                funding("Case 1: funding level, lower quartile", QUADRATIC, 25, "99")
                        .notReproduced(COARSE),
                funding("Upper quartile", QUADRATIC, 75, "100").notReproduced(COARSE),
                contribution("Contribution level, lower quartile", QUADRATIC, 25, "100")
                        .notReproduced(COARSE),
                contribution("Upper quartile", QUADRATIC, 75, "102").notReproduced(COARSE),
                percent("Risky share", "5", estimate(QUADRATIC, 16, "risky_share"))
                        .notReproduced(INFERRED),
                funding("Case 4: funding level, lower quartile", WITH_LINEAR, 25, "103"),
                funding("Upper quartile", WITH_LINEAR, 75, "108"),
                contribution("Contribution level, lower quartile", WITH_LINEAR, 25, "70"),
                contribution("Upper quartile", WITH_LINEAR, 75, "86"));
    }

    /** @param linear the weight of both linear costs */
    static Sampled estimate(double linear, int year, String measure) {
        return Sampled.of(RESULTS.get(linear), "", year, measure);
    }

    private static Comparison funding(String what, double linear, int percentile, String published) {
        return percent(what, published, estimate(linear, 15, "funding_level_p" + percentile))
                .measuredFrom100();
    }

    /** What is agreed at year 15 is paid in the year that ends at 16. */
    private static Comparison contribution(String what, double linear, int percentile, String published) {
        return percent(
                        what,
                        published,
                        estimate(linear, 16, "contribution_p" + percentile).times(1 / NORMAL))
                .measuredFrom100();
    }

    private static Comparison percent(String what, String published, Sampled share) {
        return Comparison.sampled(what, published, THESIS_SCENARIOS, share.times(100));
    }

    private static Result run(double linear) {
        return Examples.run(
                Examples.OPTIMAL_CONTROL,
                "strategies=",
                "decisions=",
                "report={ years: 16, measures: risky_share }",
                "economy={ model: normal, inflation: 0, long_yield: 4%, assets: { equity: { mean: 4.5%, volatility: 5% }, cash: { mean: 2%, volatility: 0 } } }",
                "scheme={ kind: growing_pension, liability: 1, pension: 0.076, discount: 4%, normal_cost: " + NORMAL
                        + " }",
                "fund={ opening_funding_level: 1, contributions: { rule: spread, spread_years: 5 }, investment: { rule: optimal_allocation, risky: equity, safe: cash, mean: 0.045, volatility: 0.05, safe_return: 0.02, horizon: 25, costs: { contribution: %1$s, funding: %1$s } } }"
                        .formatted(linear));
    }
}
