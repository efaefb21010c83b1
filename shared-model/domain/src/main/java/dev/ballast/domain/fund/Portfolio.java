package dev.ballast.domain.fund;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a fund holds on one day.
 *
 * @param assets the value of each, outside any collateral pool
 * @param hedge null unless its rule has one
 */
public record Portfolio(
        Map<String, Double> assets, @Nullable Hedge hedge) {

    /**
     * Swaps on the liability, and the pool of cash that backs them. Their gains and losses are settled in the pool, so the swaps
     * themselves are worth nothing.
     *
     * @param legs what the whole hedge would receive, for which it would pay the return on cash
     * @param share how much of the whole hedge is in place, from 0 to 1
     */
    public record Hedge(double pool, List<Leg> legs, double share) {
        public Hedge {
            legs = List.copyOf(legs);
        }
    }

    /** Today's values of a fixed and an index-linked payment, due in some years. */
    public record Leg(double term, double fixed, double linked) {}

    public Portfolio {
        assets = Collections.unmodifiableMap(new TreeMap<>(assets));
    }

    /** The value of the assets outside the pool. */
    public double invested() {
        return assets.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    public double total() {
        return invested() + (hedge == null ? 0 : hedge.pool());
    }

    /** Of the assets outside the pool. Empty if there are none. */
    public Optional<Investment.ConstantMix> mix() {
        double invested = invested();
        Map<String, Double> weights = new TreeMap<>(assets);
        weights.replaceAll((asset, value) -> value / invested);
        return invested > 0 ? Optional.of(new Investment.ConstantMix(weights)) : Optional.empty();
    }
}
