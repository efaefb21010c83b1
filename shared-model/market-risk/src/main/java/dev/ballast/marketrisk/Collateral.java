package dev.ballast.marketrisk;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.domain.valuation.MarketRisks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** How far all yields could rise, at once, before a hedge had lost what backs it. A hedge that is wholly cut has no room left. */
public record Collateral(Portfolio.Hedge hedge, Holdings eligible) {

    /** Empty with no hedge. */
    public static Optional<Collateral> of(Portfolio portfolio, Investment investment, Market market) {
        Map<String, Double> eligible = new TreeMap<>(portfolio.assets());
        eligible.keySet()
                .retainAll(investment
                        .hedge()
                        .map(Investment.LiabilityHedge::collateral)
                        .orElse(List.of()));
        return Optional.ofNullable(portfolio.hedge())
                .map(hedge -> new Collateral(hedge, Holdings.of(eligible, market)));
    }

    /** Of the pool and the eligible assets together, at what those would then be worth. */
    public double headroom() {
        return riseThatExhausts(
                rise -> eligible.weighted(bond -> Math.exp(-rise * bond.term())) + eligible.inGrowthAssets(asset -> 1));
    }

    /** Of the pool alone. */
    public double poolHeadroom() {
        return riseThatExhausts(rise -> 0);
    }

    private double riseThatExhausts(DoubleUnaryOperator besidesPool) {
        if (hedge.share() == 0) {
            return 0;
        }
        Holdings swaps = Holdings.swaps(hedge.legs());
        DoubleUnaryOperator left = rise -> hedge.pool()
                + hedge.share() * swaps.weighted(bond -> Math.expm1(-rise * bond.term()))
                + besidesPool.applyAsDouble(rise);
        return left.applyAsDouble(MarketRisks.LARGEST_RISE) >= 0
                ? MarketRisks.LARGEST_RISE
                : new BrentSolver(1e-12).solve(200, left::applyAsDouble, 0, MarketRisks.LARGEST_RISE);
    }
}
