package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.domain.fund.Opening;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/**
 * A defined-benefit fund in each scenario of a tile, at the end of a year. {@link FundStep} writes it, and observers read it.
 * Contributions are rates of the tile's base, and are those of the year just ended.
 */
final class FundState {
    /** As a share of opening assets. A fund that exactly meets its liability must not be failed for its last bits. */
    private static final double ROUNDING = 1e-10;

    private final Tile tile;
    private final double[] assets, normal, adjustment, agreed, topUps;
    private int year;
    private double openingAssets;

    FundState(Tile tile) {
        this.tile = tile;
        assets = new double[tile.size()];
        normal = new double[tile.size()];
        adjustment = new double[tile.size()];
        agreed = new double[tile.size()];
        topUps = new double[tile.size()];
    }

    void open(Opening opening) {
        year = 0;
        openingAssets = opening.assets(tile.liability(0)[0]);
        Arrays.fill(assets, openingAssets);
    }

    void endYear() {
        year++;
    }

    /** The whole years that have passed. */
    int year() {
        return year;
    }

    double openingAssets() {
        return openingAssets;
    }

    /** An amount that is only rounding. */
    double negligible() {
        return ROUNDING * openingAssets;
    }

    double[] assets() {
        return assets;
    }

    double[] liability() {
        return tile.liability(year);
    }

    double[] normal() {
        return normal;
    }

    /** What the contribution rule asks beyond the normal rate. It is negative for a holiday. */
    double[] adjustment() {
        return adjustment;
    }

    /** {@code max(0, normal + adjustment)}. */
    double[] agreed() {
        return agreed;
    }

    /** What the sponsor paid besides, because the fund could not meet the benefits. */
    double[] topUps() {
        return topUps;
    }
}
