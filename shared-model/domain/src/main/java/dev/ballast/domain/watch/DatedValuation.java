package dev.ballast.domain.watch;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point in a scheme's funding history.
 *
 * @param movement why the surplus has changed since the point before
 * @param collateralHeadroom the rise in yields that would exhaust a hedge's collateral, or null with no hedge
 * @param held the parts of the market that the day's snapshot lacked, and that keep their last values
 */
public record DatedValuation(
        LocalDate date,
        double assets,
        double liability,
        double surplus,
        double fundingLevel,
        Movement movement,
        double valueAtRisk,
        @Nullable Double collateralHeadroom,
        List<String> held) {
    /**
     * Parts that sum to the whole. Each is worked out with those before it already applied.
     *
     * @param valued how far an actual asset value, or a new valuation, was from the estimate
     */
    public record Movement(
            double time,
            double cashFlows,
            double rates,
            double inflation,
            double credit,
            double growthAssets,
            double valued) {
        public static Movement ofValued(double valued) {
            return new Movement(0, 0, 0, 0, 0, 0, valued);
        }

        public Movement plus(Movement other) {
            return new Movement(
                    time + other.time,
                    cashFlows + other.cashFlows,
                    rates + other.rates,
                    inflation + other.inflation,
                    credit + other.credit,
                    growthAssets + other.growthAssets,
                    valued + other.valued);
        }

        public List<Double> parts() {
            return List.of(time, cashFlows, rates, inflation, credit, growthAssets, valued);
        }

        public double total() {
            return time + cashFlows + rates + inflation + credit + growthAssets + valued;
        }
    }

    public DatedValuation {
        held = List.copyOf(held);
    }

    public DatedValuation with(Movement other) {
        return new DatedValuation(
                date, assets, liability, surplus, fundingLevel, other, valueAtRisk, collateralHeadroom, held);
    }
}
