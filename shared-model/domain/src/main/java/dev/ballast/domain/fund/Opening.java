package dev.ballast.domain.fund;

/** The assets on the valuation date. */
public sealed interface Opening {
    double assets(double liability);

    record Assets(double amount) implements Opening {
        @Override
        public double assets(double liability) {
            return amount;
        }
    }

    record FundingLevel(double level) implements Opening {
        @Override
        public double assets(double liability) {
            return level * liability;
        }
    }
}
