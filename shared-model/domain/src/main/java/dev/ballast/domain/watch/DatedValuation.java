package dev.ballast.domain.watch;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A point in a scheme's funding history, after the day's trading.
 *
 * @param movement why the surplus has changed since the point before
 * @param collateralHeadroom the rise in yields that would exhaust a hedge's pool and its eligible assets, or null with no hedge
 * @param held the parts of the market that the day's snapshot lacked, and that keep their last values
 * @param portfolio null in a point that release 0.1 made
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
        List<String> held,
        @Nullable PortfolioFigures portfolio) {

    /**
     * Parts that sum to the whole. Each is worked out with those before it already applied, and as if no hedge had been cut.
     *
     * @param valued how far actual values, or a new valuation, were from the estimates
     * @param hedgeCut what the fund made, less what it would have made with its hedge left in place
     */
    public record Movement(
            double time,
            double cashFlows,
            double rates,
            double inflation,
            double credit,
            double growthAssets,
            double valued,
            double hedgeCut) {

        public static Movement ofValued(double valued) {
            return new Movement(0, 0, 0, 0, 0, 0, valued, 0);
        }

        public List<Double> parts() {
            return List.of(time, cashFlows, rates, inflation, credit, growthAssets, valued, hedgeCut);
        }

        public double total() {
            return time + cashFlows + rates + inflation + credit + growthAssets + valued + hedgeCut;
        }

        public Movement plus(Movement other) {
            return new Movement(
                    time + other.time,
                    cashFlows + other.cashFlows,
                    rates + other.rates,
                    inflation + other.inflation,
                    credit + other.credit,
                    growthAssets + other.growthAssets,
                    valued + other.valued,
                    hedgeCut + other.hedgeCut);
        }
    }

    public DatedValuation {
        held = List.copyOf(held);
    }

    /** Empty with no hedge. */
    public Optional<PortfolioFigures.Pool> pool() {
        return Optional.ofNullable(portfolio).map(PortfolioFigures::pool);
    }

    public DatedValuation with(Movement other) {
        return new DatedValuation(
                date,
                assets,
                liability,
                surplus,
                fundingLevel,
                other,
                valueAtRisk,
                collateralHeadroom,
                held,
                portfolio);
    }
}
