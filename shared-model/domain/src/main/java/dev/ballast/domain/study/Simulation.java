package dev.ballast.domain.study;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How many scenarios to draw, for how many years, from which seed.
 *
 * @param scenarios with a precision, the most that may be drawn
 * @param precision null, or the largest standard error that is wanted of some measures
 */
public record Simulation(
        int scenarios,
        int years,
        long seed,
        Sampling sampling,
        @Nullable Map<Measure, Double> precision) {

    public Simulation {
        scenarios = sampling.roundedUp(scenarios);
        precision = precision == null ? null : MeasureOrder.sorted(precision);
    }

    public Simulation(int scenarios, int years, long seed) {
        this(scenarios, years, seed, Sampling.INDEPENDENT, null);
    }

    /** Of a count, in place of any precision. */
    public Simulation of(int count) {
        return new Simulation(count, years, seed, sampling, null);
    }
}
