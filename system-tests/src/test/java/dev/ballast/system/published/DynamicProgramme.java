package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.List;

/** The figures of Ngwira (2004) section 4.9, at year 15. */
final class DynamicProgramme {
    private static final double NORMAL = 0.055;
    private static final Result QUADRATIC = run(0), WITH_LINEAR = run(0.5);

    private DynamicProgramme() {}

    static List<Comparison> figures() {
        return List.of(
                funding("Case 1: funding level, lower quartile", QUADRATIC, 25, 99),
                funding("Upper quartile", QUADRATIC, 75, 100),
                contribution("Contribution level, lower quartile", QUADRATIC, 25, 100, 1),
                contribution("Upper quartile", QUADRATIC, 75, 102, 1),
                Comparison.percent("Risky share", 5, Examples.value(QUADRATIC, "", 16, "risky_share"), 2),
                funding("Case 4: funding level, lower quartile", WITH_LINEAR, 25, 103),
                funding("Upper quartile", WITH_LINEAR, 75, 108),
                contribution("Contribution level, lower quartile", WITH_LINEAR, 25, 70, 2),
                contribution("Upper quartile", WITH_LINEAR, 75, 86, 2));
    }

    private static Comparison funding(String what, Result result, int percentile, double published) {
        return Comparison.percent(what, published, Examples.value(result, "", 15, "funding_level_p" + percentile), 1);
    }

    /** What is agreed at year 15 is paid in the year that ends at 16. */
    private static Comparison contribution(
            String what, Result result, int percentile, double published, double points) {
        return Comparison.percent(
                what, published, Examples.value(result, "", 16, "contribution_p" + percentile) / NORMAL, points);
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
