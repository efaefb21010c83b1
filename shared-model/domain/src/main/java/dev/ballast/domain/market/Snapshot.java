package dev.ballast.domain.market;

import dev.ballast.domain.Require;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What is known of one currency's market on one date. Any part may be missing.
 *
 * @param curves by name: nominal, real or inflation
 * @param spreads continuously compounded, by name: credit
 * @param levels of price indices, and of growth assets' total return indices, by name
 */
public record Snapshot(
        String currency,
        LocalDate date,
        Map<String, YieldCurve> curves,
        Map<String, Double> spreads,
        Map<String, Double> levels) {
    public static final String NOMINAL = "nominal", REAL = "real", INFLATION = "inflation", CREDIT = "credit";
    public static final List<String> CURVES = List.of(NOMINAL, REAL, INFLATION);

    /** No market that a pension scheme invests in has rates like this, and a percentage taken for a decimal does. */
    private static final double MOST = 0.5;

    public Snapshot {
        curves = Collections.unmodifiableMap(new TreeMap<>(curves));
        spreads = Collections.unmodifiableMap(new TreeMap<>(spreads));
        levels = Collections.unmodifiableMap(new TreeMap<>(levels));
        Require.that(
                currency.matches("[A-Z]{3}"),
                "The currency is not three capital letters.",
                "Give its code, such as GBP.");
        Require.that(
                CURVES.containsAll(curves.keySet()),
                "A curve has a name that is not known.",
                "Name it nominal, real or inflation.");
        Require.that(
                Set.of(CREDIT).containsAll(spreads.keySet()),
                "A spread has a name that is not known.",
                "Name it credit.");
        Require.that(
                !curves.isEmpty() || !spreads.isEmpty() || !levels.isEmpty(),
                "The snapshot is empty.",
                "Give a curve, a spread or a level.");
        Require.that(
                levels.values().stream().allMatch(level -> level > 0 && Double.isFinite(level)),
                "An index level is not above zero.",
                "Correct it.");
        Stream.concat(curves.values().stream().flatMap(curve -> curve.rates().stream()), spreads.values().stream())
                .forEach(rate -> Require.that(
                        Math.abs(rate) <= MOST,
                        "A rate of %s is past the limit of %s.",
                        "Give rates as decimals: 0.045 for 4.5%.",
                        rate,
                        MOST));
    }

    /** With another's parts in place of its own. Real and inflation curves say the same thing, so news of either replaces both. */
    public Snapshot with(Snapshot later) {
        Map<String, YieldCurve> kept = new TreeMap<>(curves);
        if (Stream.of(REAL, INFLATION)
                .anyMatch(name -> later.curves.containsKey(name)
                        && !later.curves.get(name).equals(curves.get(name)))) {
            kept.keySet().removeAll(Set.of(REAL, INFLATION));
        }
        return new Snapshot(
                currency,
                date,
                overlaid(kept, later.curves),
                overlaid(spreads, later.spreads),
                overlaid(levels, later.levels));
    }

    static <T> Map<String, T> overlaid(Map<String, T> under, Map<String, T> over) {
        Map<String, T> both = new TreeMap<>(under);
        both.putAll(over);
        return both;
    }
}
