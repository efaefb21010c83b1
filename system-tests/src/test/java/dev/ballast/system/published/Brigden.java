package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures of Brigden, Clare and Dhar (2008), from the diversification example. */
record Brigden(Result result) {
    static final Brigden WALK = with(), FIXED = with("economy.long_yield=6.25%");

    private static Brigden with(String... settings) {
        return new Brigden(Examples.direct(Examples.load(Examples.DIVERSIFICATION, settings)));
    }

    List<Comparison> valuation() {
        ToDoubleFunction<String> share =
                status -> value("", 0, "funding.liability.status." + status) / value("", 0, "liability");
        return List.of(
                Comparison.percent("Deferreds' share of the liability", 53, share.applyAsDouble("deferred"), 6),
                Comparison.percent("Actives'", 20, share.applyAsDouble("active"), 6),
                Comparison.percent("Pensioners'", 27, share.applyAsDouble("pensioner"), 6),
                new Comparison("Duration, in years", 19, value("", 0, "funding.duration"), 1, "%.1f"));
    }

    List<Comparison> outcomes() {
        return List.of(
                Comparison.percent("Underfunded in 2027, Traditional", 44, underfunded("Traditional"), Double.NaN),
                Comparison.percent("Underfunded in 2027, Yale", 25, underfunded("Yale"), 8),
                Comparison.percent("Never funded, Traditional", 30, neverFunded("Traditional"), 9),
                Comparison.percent("Never funded, Yale", 8, neverFunded("Yale"), 9),
                Comparison.percent("Mean funding in 2017, Traditional", 86, meanFunding("Traditional", 11), 4),
                Comparison.percent("Mean funding in 2017, Yale", 95, meanFunding("Yale", 11), 5),
                Comparison.percent("Steady state, Traditional", 71, meanFunding("Traditional", 75), 9),
                Comparison.percent("Steady state, Yale", 92, meanFunding("Yale", 75), 9));
    }

    double underfunded(String strategy) {
        return value(strategy, 21, "shortfall_probability");
    }

    double neverFunded(String strategy) {
        return 1 - value(strategy, 75, "full_funding_probability");
    }

    /** The paper stops a funding level at 100%. */
    double meanFunding(String strategy, int year) {
        return 1 - value(strategy, year, "lower_partial_moment_1");
    }

    private double value(String strategy, int year, String measure) {
        return result.find(strategy, year, measure).orElseThrow().value();
    }
}
