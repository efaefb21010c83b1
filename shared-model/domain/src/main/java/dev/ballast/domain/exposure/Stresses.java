package dev.ballast.domain.exposure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Instant shocks, each applied alone.
 *
 * @param rates added to nominal rates, with expected inflation unmoved
 * @param inflation added to expected inflation, with nominal rates unmoved
 * @param equities the return on every growth asset
 * @param longevity the share by which every chance of dying falls
 * @param longevityVolatility of that share over a year, for value at risk
 * @param annualRates whether rates and inflation are moved as annually compounded, and not as continuous
 * @param historical moves that markets have really made
 * @param reverse the funding level to find the smallest moves down to, or null if none are wanted
 */
public record Stresses(
        double rates,
        double inflation,
        double equities,
        double longevity,
        double longevityVolatility,
        boolean annualRates,
        List<Episode> historical,
        @Nullable Double reverse) {

    /** All assumed. */
    public static final Stresses USUAL = new Stresses(-0.01, 0.005, -0.25, 0.1, 0.04, false, List.of(), null);

    /** A past move. Its peak runs to the day on which long yields were highest, when collateral is scarcest. */
    public record Episode(String name, Shock shock, Shock peak) {}

    public Stresses {
        historical = List.copyOf(historical);
    }
}
