package dev.ballast.fund.engine.contributions;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.fund.engine.tile.Tile;

/** A schedule agreed in advance, which takes no notice of the funding level. */
public record FixedContributions(Contributions.Fixed schedule) implements ContributionRule {
    @Override
    public boolean reviewsIn(int year) {
        return year <= schedule.amounts().size();
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        double amount = schedule.amountAt(year);
        double[] perBase = tile.perBase(year);
        for (int i = 0; i < adjustment.length; i++) {
            adjustment[i] = amount * perBase[i];
        }
    }
}
