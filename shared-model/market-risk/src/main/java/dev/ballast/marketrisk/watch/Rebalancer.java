package dev.ballast.marketrisk.watch;

import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.marketrisk.Holdings;
import dev.ballast.marketrisk.Portfolios;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Trades a fund back to its targets, if it has drifted from them by a tolerance. It never touches the pool. */
record Rebalancer(Fund fund, double tolerance) {

    /** Takes some assets that together may be sold, but not added to. */
    void restoreMix(Investment.ConstantMix mix, List<String> notToBeBought) {
        double invested = fund.valueOf(asset -> true);
        Map<String, Double> wanted = Portfolios.shares(invested, mix.weights());
        Predicate<String> capped = notToBeBought::contains;
        double cap = fund.valueOf(capped);
        if (sum(Fund.only(capped, wanted)) > cap) {
            Map<String, Double> free = Fund.only(capped.negate(), mix.weights());
            wanted.putAll(Portfolios.shares(cap, Fund.only(capped, mix.weights())));
            wanted.putAll(Portfolios.shares(
                    invested - cap, sum(free) > 0 ? free : Fund.only(capped.negate(), fund.assets())));
        }
        fund.assets().keySet().forEach(asset -> wanted.putIfAbsent(asset, 0.0));
        boolean drifted = wanted.entrySet().stream()
                .anyMatch(target -> Math.abs(fund.assets().getOrDefault(target.getKey(), 0.0) - target.getValue())
                        >= tolerance * invested);
        if (drifted) {
            wanted.forEach(fund::hold);
        }
    }

    /** Swaps are struck at the day's rates, so it costs nothing, and brings in no collateral. */
    void restrike(Investment.LiabilityHedge terms, Ladder liability) {
        List<Portfolio.Leg> wanted = Portfolios.legs(terms, liability);
        Holdings mismatch = Holdings.swaps(fund.legs()).plus(Holdings.swaps(wanted), -1);
        Holdings owed = Holdings.of(liability, false);
        if (Math.abs(mismatch.rateRisk()) >= tolerance * Math.abs(owed.rateRisk())
                || Math.abs(mismatch.inflationRisk()) > tolerance * Math.abs(owed.inflationRisk())) {
            fund.setLegs(wanted);
        }
    }

    private static double sum(Map<String, Double> amounts) {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
