package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures of Brigden, Clare and Dhar (2008), from the diversification example. */
record Brigden(Result result) {
    static final Brigden WALK = with(), FIXED = with("economy.long_yield=6.25%");

    private static final int PAPER_SCENARIOS = 10_000;
    private static final String PROFILES = "the paper's workforce is not given",
            VOLATILITIES = "the paper's volatilities are not given";

    private static Brigden with(String... settings) {
        return new Brigden(Examples.direct(Examples.load(Examples.DIVERSIFICATION, settings)));
    }

    List<Comparison> valuation() {
        ToDoubleFunction<String> share =
                status -> 100 * opening("funding.liability.status." + status) / opening("liability");
        return List.of(
                Comparison.exact("Deferreds' share of the liability", "53", share.applyAsDouble("deferred"))
                        .closeWithin(6, "the assumed workforce"),
                Comparison.exact("Actives'", "20", share.applyAsDouble("active"))
                        .notReproduced(PROFILES),
                Comparison.exact("Pensioners'", "27", share.applyAsDouble("pensioner")),
                Comparison.exact("Duration, in years", "19", opening("funding.duration")));
    }

    static List<Comparison> outcomesAsTheRateWalks() {
        return List.of(
                percent("Underfunded in 2027, Traditional", "44", WALK.underfunded("Traditional"))
                        .notReproduced(VOLATILITIES),
                percent("Underfunded in 2027, Yale", "25", WALK.underfunded("Yale"))
                        .notReproduced(VOLATILITIES),
                percent("Never funded, Traditional", "30", WALK.neverFunded("Traditional"))
                        .notReproduced(VOLATILITIES),
                percent("Never funded, Yale", "8", WALK.neverFunded("Yale")),
                level("Mean funding in 2017, Traditional", "86", WALK.meanFunding("Traditional", 11))
                        .notReproduced(VOLATILITIES),
                level("Mean funding in 2017, Yale", "95", WALK.meanFunding("Yale", 11))
                        .notReproduced(VOLATILITIES),
                level("Steady state, Traditional", "71", WALK.meanFunding("Traditional", 75))
                        .notReproduced(VOLATILITIES),
                level("Steady state, Yale", "92", WALK.meanFunding("Yale", 75)));
    }

    static List<Comparison> outcomesAtAFixedRate() {
        return List.of(
                percent("Underfunded in 2027, Traditional", "44", FIXED.underfunded("Traditional"))
                        .notReproduced(VOLATILITIES),
                percent("Underfunded in 2027, Yale", "25", FIXED.underfunded("Yale"))
                        .notReproduced(VOLATILITIES),
                percent("Never funded, Traditional", "30", FIXED.neverFunded("Traditional")),
                percent("Never funded, Yale", "8", FIXED.neverFunded("Yale")).notReproduced(VOLATILITIES),
                level("Mean funding in 2017, Traditional", "86", FIXED.meanFunding("Traditional", 11))
                        .notReproduced(VOLATILITIES),
                level("Mean funding in 2017, Yale", "95", FIXED.meanFunding("Yale", 11)),
                level("Steady state, Traditional", "71", FIXED.meanFunding("Traditional", 75)),
                level("Steady state, Yale", "92", FIXED.meanFunding("Yale", 75)).notReproduced(VOLATILITIES));
    }

    static Comparison percent(String what, String published, Sampled share) {
        return Comparison.sampled(what, published, PAPER_SCENARIOS, share.times(100));
    }

    static Comparison level(String what, String published, Sampled fundingLevel) {
        return percent(what, published, fundingLevel).measuredFrom100();
    }

    Sampled underfunded(String strategy) {
        return Sampled.of(result, strategy, 21, "shortfall_probability");
    }

    Sampled neverFunded(String strategy) {
        return Sampled.of(result, strategy, 75, "full_funding_probability").complement();
    }

    /** The paper stops a funding level at 100%. */
    Sampled meanFunding(String strategy, int year) {
        return Sampled.of(result, strategy, year, "lower_partial_moment_1").complement();
    }

    private double opening(String measure) {
        return Examples.value(result, "", 0, measure);
    }
}
