package dev.ballast.domain.valuation;

import dev.ballast.domain.exposure.RiskFactor;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What moves in the market would do to one strategy's surplus.
 *
 * @param stresses the change in the surplus under each instant shock
 * @param valueAtRisk over a year, as parts that sum to the whole
 * @param collateralHeadroom the rise in yields that would exhaust a hedge's collateral, or null with no hedge
 * @param thresholds null unless the study asks for a reverse stress
 */
public record MarketRisks(
        String strategy,
        Map<RiskFactor, Double> stresses,
        Map<RiskFactor, Double> valueAtRisk,
        @Nullable Double collateralHeadroom,
        List<Replay> historical,
        @Nullable Reverse thresholds) {
    /** Where the search for a headroom stops. Past this a hedge is as good as unleveraged. */
    public static final double LARGEST_RISE = 0.25;

    /**
     * A past episode, if it happened today.
     *
     * @param collateralLeft at its least: negative if the hedge would have lost more than backs it, and null with no hedge
     */
    public record Replay(
            String name,
            double surplusChange,
            double fundingLevel,
            @Nullable Double collateralLeft) {}

    /**
     * The smallest moves that take the funding level down to the study's.
     *
     * @param alone for each factor that can do it alone
     * @param together the likeliest move in all of them that does, or empty if none does
     * @param deviations how far that is, in standard deviations of a year's moves
     */
    public record Reverse(
            Map<RiskFactor, Double> alone,
            Map<RiskFactor, Double> together,
            @Nullable Double deviations) {

        public Reverse {
            alone = Collections.unmodifiableMap(new LinkedHashMap<>(alone));
            together = Collections.unmodifiableMap(new LinkedHashMap<>(together));
        }
    }

    public MarketRisks {
        stresses = Collections.unmodifiableMap(new LinkedHashMap<>(stresses));
        valueAtRisk = Collections.unmodifiableMap(new LinkedHashMap<>(valueAtRisk));
        historical = List.copyOf(historical);
    }

    public double totalValueAtRisk() {
        return valueAtRisk.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
