package dev.ballast.fund.engine.contributions;

import dev.ballast.fund.engine.tile.Tile;

/**
 * A rule in a simulation that starts between two anniversaries, so that each of its years spans two of the rule's.
 *
 * <p>{@code adjustment = (1 - share) * earlier + share * later}: the rule as it would stand at the last anniversary and at the next,
 * each on the fund's own assets.
 */
public final class StraddledContributions implements ContributionRule {
    private final ContributionRule earlier, later;
    private final double share;
    private final double[] ofEarlier, ofLater;

    /** Takes the share of a year that has passed since the last anniversary. */
    public StraddledContributions(ContributionRule earlier, ContributionRule later, double share, Tile tile) {
        this.earlier = earlier;
        this.later = later;
        this.share = share;
        ofEarlier = new double[tile.size()];
        ofLater = new double[tile.size()];
    }

    @Override
    public boolean reviewsIn(int year) {
        return earlier.reviewsIn(year) || later.reviewsIn(year);
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        if (earlier.reviewsIn(year)) {
            earlier.review(tile, year, assets, ofEarlier);
        }
        if (later.reviewsIn(year)) {
            later.review(tile, year, assets, ofLater);
        }
        for (int i = 0; i < adjustment.length; i++) {
            adjustment[i] = (1 - share) * ofEarlier[i] + share * ofLater[i];
        }
    }
}
