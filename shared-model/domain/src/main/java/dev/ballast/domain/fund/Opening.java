package dev.ballast.domain.fund;

import java.util.Optional;

/** The assets on the valuation date. */
public sealed interface Opening {
    double assets(double liability);

    /** The rule for the first year, where the fund does not open as its own rule would have it. */
    default Optional<Investment> firstYearRule() {
        return Optional.empty();
    }

    /** Whether the fund opens with its hedge wholly cut, because the collateral has run out. */
    default boolean hasLostItsHedge() {
        return false;
    }

    record Assets(double amount) implements Opening {
        @Override
        public double assets(double liability) {
            return amount;
        }
    }

    /**
     * All that a watched fund really holds.
     *
     * @param firstYear the rule that would have bought just that
     */
    record Held(Portfolio portfolio, Investment firstYear) implements Opening {
        @Override
        public double assets(double liability) {
            return portfolio.total();
        }

        @Override
        public Optional<Investment> firstYearRule() {
            return Optional.of(firstYear);
        }

        @Override
        public boolean hasLostItsHedge() {
            return portfolio.hedge() != null && portfolio.hedge().share() == 0;
        }
    }

    record FundingLevel(double level) implements Opening {
        @Override
        public double assets(double liability) {
            return level * liability;
        }
    }
}
