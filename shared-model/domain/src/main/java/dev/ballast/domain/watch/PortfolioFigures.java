package dev.ballast.domain.watch;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a watched fund holds at a point in its history, and how well that hedges the liability.
 *
 * @param holdings the value of each asset outside the pool
 * @param ratesHedgeRatio the whole fund's sensitivity to a small parallel move in interest rates, over the liability's. Null if the
 *     liability has none
 * @param inflationHedgeRatio likewise for expected inflation
 * @param pool null with no hedge
 * @param unknownHoldings assets that actuals have named and the study lacks, which are left out
 */
public record PortfolioFigures(
        Map<String, Double> holdings,
        @Nullable Double ratesHedgeRatio,
        @Nullable Double inflationHedgeRatio,
        @Nullable Pool pool,
        List<String> unknownHoldings) {

    /**
     * A hedge's collateral pool, apart from the assets that could refill it.
     *
     * @param headroom the rise in yields that would exhaust it
     * @param regulatoryHeadroom the least that it should have
     * @param called what is on its way to it
     * @param hedgeInPlace the share of the study's hedge that it backs
     */
    public record Pool(double value, double headroom, double regulatoryHeadroom, double called, double hedgeInPlace) {

        /** The market stress buffer in the UK Pensions Regulator's guidance of April 2023 on leveraged hedges. */
        public static final double REGULATORY_HEADROOM = 0.025;
    }

    public PortfolioFigures {
        holdings = Collections.unmodifiableMap(new TreeMap<>(holdings));
        unknownHoldings = List.copyOf(unknownHoldings);
    }
}
