package dev.ballast.domain.fund;

import java.util.Optional;

/** The assets on the valuation date. */
public sealed interface Opening {
    double assets(double liability);

    /** The rule for the first year, where the fund does not open as its own rule would have it. */
    default Optional<Investment> firstYearRule() {
        return Optional.empty();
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
    }

    record FundingLevel(double level) implements Opening {
        @Override
        public double assets(double liability) {
            return level * liability;
        }
    }
}
