package dev.ballast.domain.fund;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the fund is divided between assets. */
public sealed interface Investment
        permits Investment.ConstantMix,
                Investment.Tilt,
                Investment.DatedGlide,
                Investment.TriggeredGlide,
                Investment.LiabilityHedge,
                Cppi,
                BoulierControl,
                OptimalAllocation,
                ThreeStage {
    String CASH = "cash";

    /** An ideal portfolio, which earns just what keeps a fully funded scheme so. */
    String MATCHING = "matching";

    Set<Series> needs();

    /** How whatever backs no hedge is invested at the start. */
    ConstantMix mix();

    /** The same, for a fund that starts at some funding level. */
    default ConstantMix mixAt(double fundingLevel) {
        return mix();
    }

    /** False where the mix follows from more than a funding level, so that it cannot be stressed or watched. */
    default boolean hasKnownMix() {
        return true;
    }

    /** The mix for each year, the last holding from then on, if those are known in advance. */
    default Optional<List<ConstantMix>> schedule() {
        return Optional.empty();
    }

    /** The same rule, as it stands some years later. */
    default Investment after(int years) {
        return this;
    }

    default Optional<LiabilityHedge> hedge() {
        return Optional.empty();
    }

    /**
     * Swaps on shares of the liability's rate and inflation risks, backed by a pool of cash.
     *
     * @param leverage the larger of the two hedged amounts, over the pool
     * @param collateral assets in the mix that can be sold in time to top the pool up
     * @param refillDays how long that takes, in calendar days
     */
    record LiabilityHedge(
            ConstantMix mix, double rates, double inflation, double leverage, List<String> collateral, int refillDays)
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
            return Stream.of(
                            mix.needs(),
                            Set.of(Series.growthOf(CASH)),
                            HedgeSeries.OF_RATES,
                            inflation > 0 ? HedgeSeries.OF_INFLATION : Set.<Series>of())
                    .flatMap(Set::stream)
                    .collect(toSet());
        }

        /** What the whole hedge needs. */
        public double wantedPool(double liability) {
            return Math.max(rates, inflation) * Math.max(0, liability) / leverage;
        }
    }

    /**
     * Moves weight between two assets as the funding level leaves where it opened: Ngwira (2004) section 6.6.
     *
     * @param slope what the asset's weight gains for each unit of funding level: -0.5 in DS1, and 0.5 in DS2
     * @param progress null unless a watch has been following it
     */
    record Tilt(
            ConstantMix mix,
            String asset,
            String against,
            double slope,
            int reviewEvery,
            @Nullable Progress progress) implements Investment {

        /**
         * How far a tilt has come.
         *
         * @param moved the weight that the asset has gained
         * @param years since the fund opened
         */
        public record Progress(double openingLevel, double moved, int years) {}

        public Tilt {
            Require.that(!asset.equals(against), "An asset cannot be tilted against itself.", "Name two.");
        }

        public Tilt(ConstantMix mix, String asset, String against, double slope, int reviewEvery) {
            this(mix, asset, against, slope, reviewEvery, null);
        }

        /** The weight that the asset gains for a rise in the funding level, as far as either asset has any to give. */
        public double moved(double rise) {
            return Math.max(-mix.weight(asset), Math.min(mix.weight(against), slope * rise));
        }

        public ConstantMix mixAfter(double rise) {
            Map<String, Double> weights = new TreeMap<>(mix.weights());
            weights.merge(asset, moved(rise), Double::sum);
            weights.merge(against, -moved(rise), Double::sum);
            return new ConstantMix(weights);
        }

        public Tilt resumedAt(ConstantMix now, double openingLevel, int years) {
            return new Tilt(
                    mix,
                    asset,
                    against,
                    slope,
                    reviewEvery,
                    new Progress(openingLevel, now.weight(asset) - mix.weight(asset), years));
        }

        @Override
        public Set<Series> needs() {
            return Stream.concat(mix.needs().stream(), Stream.of(asset, against).map(Series::growthOf))
                    .collect(toSet());
        }
    }

    /** A mix for each year from the first. The last holds from then on. */
    record DatedGlide(List<ConstantMix> mixes) implements Investment {
        public DatedGlide {
            mixes = List.copyOf(mixes);
        }

        @Override
        public ConstantMix mix() {
            return mixes.get(0);
        }

        @Override
        public Optional<List<ConstantMix>> schedule() {
            return Optional.of(mixes);
        }

        @Override
        public Investment after(int years) {
            return new DatedGlide(mixes.subList(Math.min(years, mixes.size() - 1), mixes.size()));
        }

        @Override
        public Set<Series> needs() {
            return mixes.stream().flatMap(each -> each.needs().stream()).collect(toSet());
        }
    }

    /** Takes each step's mix once a year starts with the funding level at or above it, and never goes back. */
    record TriggeredGlide(ConstantMix mix, List<Step> steps) implements Investment {
        /** So that a fund which opens exactly at a step has reached it. */
        public static final double ROUNDING = 1e-12;

        public record Step(double fundingLevel, ConstantMix mix) {}

        public TriggeredGlide {
            steps = List.copyOf(steps);
        }

        @Override
        public ConstantMix mixAt(double fundingLevel) {
            return past(stepsAt(fundingLevel)).mix();
        }

        /** How many steps a funding level reaches. */
        public int stepsAt(double fundingLevel) {
            return (int) steps.stream()
                    .takeWhile(step -> step.fundingLevel() - ROUNDING <= fundingLevel)
                    .count();
        }

        /** What is left of it once some steps have been taken. */
        public TriggeredGlide past(int taken) {
            return new TriggeredGlide(
                    taken == 0 ? mix : steps.get(taken - 1).mix(), steps.subList(taken, steps.size()));
        }

        @Override
        public Set<Series> needs() {
            return Stream.concat(Stream.of(mix), steps.stream().map(Step::mix))
                    .flatMap(each -> each.needs().stream())
                    .collect(toSet());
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

        public double weight(String asset) {
            return weights.getOrDefault(asset, 0.0);
        }

        /** Some share of the way to another. */
        public ConstantMix towards(ConstantMix other, double share) {
            Map<String, Double> between = new TreeMap<>();
            weights.forEach((asset, weight) -> between.put(asset, (1 - share) * weight));
            other.weights.forEach((asset, weight) -> between.merge(asset, share * weight, Double::sum));
            return new ConstantMix(between);
        }

        @Override
        public ConstantMix mix() {
            return this;
        }

        @Override
        public Optional<List<ConstantMix>> schedule() {
            return Optional.of(List.of(this));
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
