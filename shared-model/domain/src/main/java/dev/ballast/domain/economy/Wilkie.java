package dev.ballast.domain.economy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Wilkie's (1995) cascade model in annual steps, started from its neutral state. */
public record Wilkie(Map<WilkieParameter, Double> parameters) implements Economy {
    public static final String EQUITY = "equity";
    public static final String BONDS = "bonds";
    public static final String CASH = "cash";
    public static final String INDEX_LINKED = "index_linked";

    /** Parameters that are not given take their standard values, so that a stored study states them all. */
    public Wilkie {
        Map<WilkieParameter, Double> all = new EnumMap<>(WilkieParameter.class);
        for (WilkieParameter parameter : WilkieParameter.values()) {
            all.put(parameter, parameters.getOrDefault(parameter, parameter.standard()));
        }
        parameters = Collections.unmodifiableMap(all);
    }

    public static Wilkie standard() {
        return new Wilkie(Map.of());
    }

    public double get(WilkieParameter parameter) {
        return requireNonNull(parameters.get(parameter));
    }

    @Override
    public List<String> assets() {
        return List.of(EQUITY, BONDS, CASH, INDEX_LINKED);
    }

    @Override
    public Set<Series> provides() {
        return Stream.concat(
                        Stream.of(Series.PRICES, Series.WAGES, Series.LONG_YIELD, Series.REAL_YIELD),
                        assets().stream().map(Series::growthOf))
                .collect(toSet());
    }

    @Override
    public LongRun longRun() {
        double inflation = get(WilkieParameter.QMU);
        double passedToWages = get(WilkieParameter.WW1) + get(WilkieParameter.WW2);
        return new LongRun(
                inflation, passedToWages * inflation + get(WilkieParameter.WMU), inflation + get(WilkieParameter.CMU));
    }
}
