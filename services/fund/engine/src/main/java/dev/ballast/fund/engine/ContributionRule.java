package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Contributions;

/** Decides the contribution rate at the start of each year, for a whole tile. */
interface ContributionRule {
    /** Sets the year's rates, or leaves last year's in place. A rule must set them in year 0. */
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
