package dev.ballast.scenario.engine;

import static dev.ballast.scenario.engine.MarketStep.CREDIT;
import static dev.ballast.scenario.engine.MarketStep.FIRST_ASSET;
import static dev.ballast.scenario.engine.MarketStep.NOMINAL;
import static dev.ballast.scenario.engine.MarketStep.NOMINAL_INTEGRAL;
import static dev.ballast.scenario.engine.MarketStep.PRICE_NOISE;
import static dev.ballast.scenario.engine.MarketStep.REAL;
import static dev.ballast.scenario.engine.MarketStep.REAL_INTEGRAL;
import static dev.ballast.scenario.engine.MarketStep.WAGE_NOISE;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Erf;

/**
 * The distribution of the market's moves over its first year, in closed form. Each is linear in the state, and so is normal in each
 * kind of year. All are continuously compounded:
 *
 * <ul>
 *   <li>a nominal or real yield, less its forward rate;
 *   <li>the change in the credit spread;
 *   <li>inflation, less what the opening curve expects;
 *   <li>the growth of wages over prices, and of a growth asset over cash.
 * </ul>
 */
public final class YearAhead {
    private record Move(double constant, Map<Integer, Double> byPart) {}

    private final Market market;
    private final double yieldTerm;
    private final MarketStep step;
    private final RealMatrix covariance;

    public YearAhead(Market market, double yieldTerm) {
        this.market = market;
        this.yieldTerm = yieldTerm;
        step = new MarketStep(market, 1);
        covariance = step.covarianceAfter(1);
    }

    /** That the move of one of the market's shocks is less than some size. */
    public double chanceBelow(String shock, double size) {
        Move move = moveOf(shock);
        RealVector weights = MatrixUtils.createRealVector(step.size());
        move.byPart().forEach(weights::setEntry);
        double deviation = Math.sqrt(weights.dotProduct(covariance.operate(weights))), chance = 0;
        for (HeavyTails.Regime year : market.heavyTails().regimes()) {
            double mean = move.constant()
                    + IntStream.range(0, step.size())
                            .mapToDouble(part -> weights.getEntry(part) * step.mean(part, year.multiple()))
                            .sum();
            double deviations = size == mean ? 0 : (size - mean) / (year.multiple() * deviation);
            chance += year.chance() * Erf.erfc(-deviations / Math.sqrt(2)) / 2;
        }
        return chance;
    }

    private Move moveOf(String shock) {
        return switch (shock) {
            case Snapshot.NOMINAL -> ofYield(market.nominal(), NOMINAL);
            case Snapshot.REAL -> ofYield(market.real(), REAL);
            case Snapshot.CREDIT -> new Move(0, Map.of(CREDIT, 1.0));
            case Snapshot.INFLATION ->
                new Move(
                        convexity(market.nominal(), 1) - convexity(market.real(), 1),
                        Map.of(NOMINAL_INTEGRAL, 1.0, REAL_INTEGRAL, -1.0, PRICE_NOISE, 1.0));
            case Market.WAGES -> new Move(0, Map.of(WAGE_NOISE, 1.0));
            default ->
                new Move(
                        0,
                        Map.of(
                                FIRST_ASSET
                                        + List.copyOf(market.growth().keySet()).indexOf(shock),
                                1.0));
        };
    }

    /** {@code (C(n + 1) - C(n) - C(1) + B(n) x) / n}, at the term {@code n}. */
    private Move ofYield(HullWhite rate, int factor) {
        return new Move(
                (convexity(rate, yieldTerm + 1) - convexity(rate, yieldTerm) - convexity(rate, 1)) / yieldTerm,
                Map.of(factor, rate.sensitivity(yieldTerm) / yieldTerm));
    }

    private double convexity(HullWhite rate, double term) {
        return rate.convexity(term, market.heavyTails());
    }
}
