package dev.ballast.fund.engine.contributions;

import dev.ballast.fund.engine.tile.Tile;

/**
 * Decides, for a whole tile, what is paid beyond the normal contribution. An adjustment holds until the next review.
 * A rule serves one strategy on one tile, and keeps whatever it must remember.
 */
public interface ContributionRule {
    /** Must be true of year 0. */
    boolean reviewsIn(int year);

    /** Writes the adjustment as a rate of the tile's base. The total is then floored at zero. */
    void review(Tile tile, int year, double[] assets, double[] adjustment);
}
