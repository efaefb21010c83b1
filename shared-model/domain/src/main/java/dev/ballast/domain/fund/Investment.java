package dev.ballast.domain.fund;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** How the fund is divided between assets. */
public sealed interface Investment {
    Set<Series> needs();

    /** Fixed weights by asset, restored at the start of every year. */
    record ConstantMix(Map<String, Double> weights) implements Investment {
        /** Lets thirds be written to six places. */
        public static final double ROUNDING = 2e-6;

        public ConstantMix {
            // In name order, so that the order of writing cannot change the last bit of a sum.
            weights = Collections.unmodifiableMap(new TreeMap<>(weights));
            double sum =
                    weights.values().stream().mapToDouble(Double::doubleValue).sum();
            Require.that(
                    Math.abs(sum - 1) <= ROUNDING,
                    "The weights sum to %s, not 1.",
                    "Adjust them, or give one asset the weight \"rest\".",
                    sum);
        }

        @Override
        public Set<Series> needs() {
            return weights.entrySet().stream()
                    .filter(holding -> holding.getValue() > 0)
                    .map(holding -> Series.growthOf(holding.getKey()))
                    .collect(toSet());
        }
    }
}
