package dev.ballast.domain.valuation;

import dev.ballast.domain.exposure.RiskFactor;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What moves in the market would do to one strategy's surplus.
 *
 * @param stresses the change in the surplus under each instant shock
 * @param valueAtRisk over a year, as parts that sum to the whole
 * @param collateralHeadroom the rise in yields that would exhaust a hedge's collateral, or null with no hedge
 */
public record MarketRisks(
        String strategy,
        Map<RiskFactor, Double> stresses,
        Map<RiskFactor, Double> valueAtRisk,
        @Nullable Double collateralHeadroom) {
    public MarketRisks {
        stresses = Collections.unmodifiableMap(new LinkedHashMap<>(stresses));
        valueAtRisk = Collections.unmodifiableMap(new LinkedHashMap<>(valueAtRisk));
    }

    public double totalValueAtRisk() {
        return valueAtRisk.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
