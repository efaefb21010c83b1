package dev.ballast.domain.fund;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** How the fund is divided between assets. */
public sealed interface Investment {
    String CASH = "cash";

    Set<Series> needs();

    /** How whatever backs no hedge is invested. */
    ConstantMix mix();

    default Optional<LiabilityHedge> hedge() {
        return Optional.empty();
    }

    /**
     * Swaps on shares of the liability's rate and inflation risks, backed by a pool of cash.
     *
     * @param leverage the larger of the two hedged amounts, over the pool
     * @param collateral assets in the mix that can be sold in time to top the pool up
     */
    record LiabilityHedge(ConstantMix mix, double rates, double inflation, double leverage, List<String> collateral)
            implements Investment {
        public LiabilityHedge {
            collateral = List.copyOf(new TreeSet<>(collateral));
        }

        /** The cash set aside, which is all of the assets if they are not enough. */
        public double pool(double assets, double liability) {
            return Math.min(assets, wantedPool(liability));
        }

        /** The share of the target that the pool can back. */
        public double scale(double assets, double liability) {
            return assets >= wantedPool(liability) ? 1 : assets / wantedPool(liability);
        }

        @Override
        public Optional<LiabilityHedge> hedge() {
            return Optional.of(this);
        }

        @Override
        public Set<Series> needs() {
            return Stream.concat(
                            mix.needs().stream(),
                            Stream.of(Series.RATE_HEDGE, Series.INFLATION_HEDGE, Series.growthOf(CASH)))
                    .collect(toSet());
        }

        private double wantedPool(double liability) {
            return Math.max(rates, inflation) * Math.max(0, liability) / leverage;
        }
    }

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
        public ConstantMix mix() {
            return this;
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
