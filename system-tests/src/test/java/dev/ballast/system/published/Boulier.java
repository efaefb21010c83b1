package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import java.util.List;

/** The figures of Boulier, Trussant and Florens. */
final class Boulier {
    /** Table 1: the rate, premium, volatility and growth of pensions. */
    static final double[] FRANCE = {0.09, 0.024, 0.195, 0.064},
            JAPAN = {0.07, 0.029, 0.175, 0.051},
            USA = {0.089, 0.043, 0.157, 0.059};

    /** In points. The rounding of table 1's inputs and of its result could add up to more, for each country. */
    private static final double ROUNDING = 0.15;

    private Boulier() {}

    static List<Comparison> figures() {
        return List.of(
                Comparison.stated("r - (λ/σ)², Japan", "4.3", 100 * speed(JAPAN), ROUNDING),
                Comparison.stated("USA", "1.5", 100 * speed(USA), ROUNDING),
                Comparison.stated("France", "6.5", 100 * speed(FRANCE), ROUNDING)
                        .notReproduced("a misprint"));
    }

    static List<Comparison> overHistory() {
        return List.of(Comparison.exact(
                        "Years until PF1's contributions stop, USA",
                        "11",
                        Examples.value(replayed(), "PF1", 24, "years_until_contributions_stop"))
                .notReproduced("the paper's returns are not given"));
    }

    static Result replayed() {
        return Examples.run(
                Examples.OPTIMAL_CONTROL,
                "simulation.scenarios=2",
                "strategies.focus=[PF1, PF2]",
                "economy={ model: history, method: replay, from: 1970, to: 1993, file: '"
                        + Checkout.publishedData("history/histretSP.xls") + "' }");
    }

    static Result opening(double[] country, double funded) {
        return Examples.run(
                Examples.OPTIMAL_CONTROL,
                "simulation={ scenarios: 2, years: 1 }",
                "strategies=",
                "scheme.discount=" + country[0],
                "scheme.growth=" + country[3],
                "fund={ opening_funding_level: %s, contributions: { rule: boulier }, investment: { rule: boulier, risky: equity, safe: cash, solvent: false, rate: %s, premium: %s, volatility: %s } }"
                        .formatted(funded, country[0], country[1], country[2]));
    }

    /** The share of what is lacking that is paid in. */
    private static double speed(double[] country) {
        Result result = opening(country, 1);
        return Examples.value(result, "", 0, "control.contribution")
                / (Examples.value(result, "", 0, "control.target") - Examples.value(result, "", 0, "assets"));
    }
}
