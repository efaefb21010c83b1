package dev.ballast.domain.result;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * One statistic of one strategy in one year.
 *
 * @param strategy its name, which is empty in a study with no other
 * @param stdError null for a figure that is not an estimate
 */
public record StrategyFigure(
        String strategy,
        int year,
        Statistic statistic,
        double value,
        @Nullable Double stdError) {
    public static StrategyFigure estimated(String strategy, int year, Statistic statistic, Estimate estimate) {
        return new StrategyFigure(strategy, year, statistic, estimate.value(), estimate.standardError());
    }

    /** The standard error, or zero for an exact figure. */
    public double error() {
        return requireNonNullElse(stdError, 0.0);
    }
}
