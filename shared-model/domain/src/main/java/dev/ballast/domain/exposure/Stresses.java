package dev.ballast.domain.exposure;

/**
 * Instant shocks, each applied alone.
 *
 * @param rates added to nominal and real rates, continuously compounded
 * @param inflation added to expected inflation, with nominal rates unmoved
 * @param equities the return on every growth asset
 * @param longevity the share by which every chance of dying falls
 * @param longevityVolatility of that share over a year, for value at risk
 */
public record Stresses(double rates, double inflation, double equities, double longevity, double longevityVolatility) {
    /** All assumed. */
    public static final Stresses USUAL = new Stresses(-0.01, 0.005, -0.25, 0.1, 0.04);
}
