package dev.ballast.system.published;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import dev.ballast.stored.figures.Figure;

/** An estimate of Ballast's, with its standard error and the number of scenarios behind it. */
record Sampled(double value, double stdError, int scenarios) {
    static Sampled of(Result result, String strategy, int year, String measure) {
        Figure figure = Examples.find(result, strategy, year, measure).orElseThrow();
        return new Sampled(
                figure.value(), figure.stdError(), result.simulation().scenarios());
    }

    Sampled times(double factor) {
        return new Sampled(factor * value, factor * stdError, scenarios);
    }

    /** One less this estimate. */
    Sampled complement() {
        return new Sampled(1 - value, stdError, scenarios);
    }

    /**
     * The standard error of the gap between this and another run of the same model: {@code stdError * sqrt(1 + n / m)},
     * where this has n scenarios and the other has m.
     */
    double errorOfGapTo(int otherScenarios) {
        return stdError * Math.sqrt(1 + (double) scenarios / otherScenarios);
    }
}
