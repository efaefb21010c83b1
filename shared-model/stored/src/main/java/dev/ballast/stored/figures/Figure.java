package dev.ballast.stored.figures;

import org.jspecify.annotations.Nullable;

/**
 * One number of a result, as it is exported.
 *
 * @param strategy the strategy's name, or empty for a figure that belongs to the whole study
 * @param stdError null for a figure that is not an estimate
 */
public record Figure(
        String strategy,
        int year,
        String measure,
        double value,
        @Nullable Double stdError) {}
