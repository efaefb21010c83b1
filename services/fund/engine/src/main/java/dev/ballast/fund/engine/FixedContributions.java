package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Contributions;

/** A schedule agreed in advance, which takes no notice of the funding level. */
record FixedContributions(Contributions.Fixed schedule) implements ContributionRule {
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
