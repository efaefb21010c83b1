package dev.ballast.domain.economy;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Wilkie's (1995) cascade model in annual steps, started from its neutral state. */
public record Wilkie(Map<WilkieParameter, Double> parameters, Inflation inflation, Wages wages) implements Economy {
    /** Ngwira (2004) eqs. 3.4, 3.5 and 3.7. */
    public enum Inflation {
        AUTOREGRESSIVE,
        ARCH,
        THRESHOLD
    }

    /** Eqs. 3.8 and 3.10. */
    public enum Wages {
        WILKIE,
        YAKOUBOV
    }

    public static final String PROPERTY = "property";
    public static final String EQUITY = "equity";
    public static final String BONDS = "bonds";
    public static final String CASH = "cash";
    public static final String INDEX_LINKED = "index_linked";

    /** Parameters that are not given take their standard values, so that a stored study states them all. */
    public Wilkie {
        Map<WilkieParameter, Double> all = new EnumMap<>(WilkieParameter.class);
        for (WilkieParameter parameter : WilkieParameter.values()) {
            all.put(parameter, parameters.getOrDefault(parameter, parameter.standard(inflation)));
        }
        parameters = Collections.unmodifiableMap(all);
    }

    public Wilkie(Map<WilkieParameter, Double> parameters) {
        this(parameters, Inflation.AUTOREGRESSIVE, Wages.WILKIE);
    }

    public static Wilkie standard() {
        return new Wilkie(Map.of());
    }

    public double get(WilkieParameter parameter) {
        return requireNonNull(parameters.get(parameter));
    }

    @Override
    public List<String> assets() {
        return List.of(EQUITY, BONDS, CASH, INDEX_LINKED, PROPERTY);
    }

    @Override
    public Set<Series> provides() {
        return Economy.usualSeries(assets(), Series.REAL_YIELD);
    }

    /** The force at which inflation starts, and would stay without shocks. */
    public double meanInflation() {
        return get(inflation == Inflation.THRESHOLD ? WilkieParameter.QMU1 : WilkieParameter.QMU);
    }

    @Override
    public LongRun longRun() {
        double passedToWages = wages == Wages.WILKIE ? get(WilkieParameter.WW1) + get(WilkieParameter.WW2) : 0;
        return new LongRun(
                meanInflation(),
                passedToWages * meanInflation() + get(WilkieParameter.WMU),
                meanInflation() + get(WilkieParameter.CMU));
    }
}
