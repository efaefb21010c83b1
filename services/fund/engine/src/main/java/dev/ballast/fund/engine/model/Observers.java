package dev.ballast.fund.engine.model;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Strategy;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An observer for each thing that a study reads. Only their trackers follow the fund, so what is not read costs nothing.
 *
 * @param <T> the fund model's kind of tracker
 */
public final class Observers<T> {
    private final Map<Measure, Observer<T>> measures = new EnumMap<>(Measure.class);
    private final Map<Quantity, Observer<T>> quantities = new EnumMap<>(Quantity.class);
    private final List<T> ofEveryStrategy, ofFocus;

    public Observers(
            Readings readings, Function<Measure, Observer<T>> ofMeasure, Function<Quantity, Observer<T>> ofQuantity) {
        readings.measures().forEach(reading -> measures.computeIfAbsent(reading.subject(), ofMeasure));
        readings.distributions().forEach(reading -> quantities.computeIfAbsent(reading.subject(), ofQuantity));
        ofEveryStrategy = trackersOf(measures.values().stream());
        ofFocus = trackersOf(Stream.concat(measures.values().stream(), quantities.values().stream()));
    }

    public List<T> trackers(Strategy strategy) {
        return strategy.focus() ? ofFocus : ofEveryStrategy;
    }

    public double[] read(Measure measure) {
        return requireNonNull(measures.get(measure)).values().get();
    }

    public double[] read(Quantity quantity) {
        return requireNonNull(quantities.get(quantity)).values().get();
    }

    private List<T> trackersOf(Stream<Observer<T>> observers) {
        return observers
                .flatMap(observer -> observer.trackers().stream())
                .distinct()
                .toList();
    }
}
