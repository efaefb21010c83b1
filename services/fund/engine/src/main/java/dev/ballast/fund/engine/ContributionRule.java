package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Contributions;

/**
 * Decides, for a whole tile, what is paid beyond the normal contribution. An adjustment holds until the next review.
 * Anything that a rule must remember goes in the tile's notebook.
 */
interface ContributionRule {
    /** Must be true of year 0. */
    boolean reviewsIn(int year);

    /** Writes the adjustment as a rate of the tile's base. The total is then floored at zero. */
    void review(Tile tile, int year, double[] assets, double[] adjustment);

    static ContributionRule of(Contributions definition) {
        if (definition instanceof Contributions.Spread spread) {
            return new SpreadContributions(
                    spread.valuationEvery(), (tile, year) -> tile.spreadFactor(spread.spreadYears(), year));
        }
        if (definition instanceof Contributions.Aggregate aggregate) {
            return new SpreadContributions(aggregate.valuationEvery(), Tile::workingLifeFactor);
        }
        if (definition instanceof Contributions.Amortization amortization) {
            return new AmortizedContributions(amortization);
        }
        if (definition instanceof Contributions.RecoveryPlan plan) {
            return new RecoveryContributions(plan);
        }
        if (definition instanceof Contributions.Fixed fixed) {
            return new FixedContributions(fixed);
        }
        throw new IllegalArgumentException("No rule for " + definition.getClass());
    }
}
