package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Contributions;

/** Decides the contribution rate for a whole tile. A rate holds until the next review. */
interface ContributionRule {
    /** Must be true of year 0. */
    boolean reviewsIn(int year);

    void review(Tile tile, int year, double[] assets, double[] rate);

    static ContributionRule of(Contributions definition) {
        if (definition instanceof Contributions.Spread spread) {
            return new SpreadContributions(spread);
        }
        if (definition instanceof Contributions.Fixed fixed) {
            return new FixedContributions(fixed);
        }
        throw new IllegalArgumentException("No rule for " + definition.getClass());
    }
}
