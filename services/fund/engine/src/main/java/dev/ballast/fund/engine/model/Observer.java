package dev.ballast.fund.engine.model;

import java.util.List;
import java.util.function.Supplier;

/**
 * Reads one measure or quantity off a fund, scenario by scenario, and changes nothing in it.
 *
 * @param <T> the fund model's kind of tracker
 * @param values for the year just ended. They hold only until the next reading, of this observer or another
 * @param trackers what must follow the fund's steps, if the value depends on its past
 */
public record Observer<T>(Supplier<double[]> values, List<T> trackers) {
    /** Of something that the fund's present state shows. */
    public static <T> Observer<T> of(Supplier<double[]> values) {
        return new Observer<>(values, List.of());
    }

    public static <T> Observer<T> of(T tracker, Supplier<double[]> values) {
        return new Observer<>(values, List.of(tracker));
    }
}
