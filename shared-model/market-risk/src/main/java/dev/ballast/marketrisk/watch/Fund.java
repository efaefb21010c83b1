package dev.ballast.marketrisk.watch;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.marketrisk.Portfolios;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A portfolio while a move changes it. With no hedge, its pool stays empty and it has no legs. */
final class Fund {

    private final boolean hedged;
    private final Map<String, Double> assets;
    private double pool, hedgeShare;
    private List<Portfolio.Leg> legs = List.of();

    Fund(Portfolio portfolio) {
        assets = new TreeMap<>(portfolio.assets());
        Portfolio.Hedge hedge = portfolio.hedge();
        hedged = hedge != null;
        if (hedge != null) {
            pool = hedge.pool();
            legs = hedge.legs();
            hedgeShare = hedge.share();
        }
    }

    Portfolio portfolio() {
        return new Portfolio(assets, hedged ? new Portfolio.Hedge(pool, legs, hedgeShare) : null);
    }

    /** Those outside the pool. */
    Map<String, Double> assets() {
        return Collections.unmodifiableMap(assets);
    }

    double total() {
        return valueOf(asset -> true) + pool;
    }

    double valueOf(Predicate<String> chosen) {
        return only(chosen, assets).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    void hold(String asset, double value) {
        assets.put(asset, value);
    }

    void buy(double amount, Map<String, Double> weights) {
        Portfolios.shares(amount, weights).forEach((asset, share) -> assets.merge(asset, share, Double::sum));
    }

    /** Sells the same share of each of some assets, and returns what that raised, which is less if they run out. */
    double sell(double wanted, Predicate<String> chosen) {
        double value = valueOf(chosen), raised = Math.min(wanted, value);
        if (raised > 0) {
            assets.replaceAll((asset, own) -> chosen.test(asset) ? own * (1 - raised / value) : own);
        }
        return raised;
    }

    /**
     * Money coming in buys a mix. Money going out is raised from every asset alike, and from the pool only when they are gone.
     *
     * @return what could not be raised
     */
    double receive(double amount, Investment.ConstantMix mix) {
        if (amount >= 0) {
            buy(amount, mix.weights());
            return 0;
        }
        double lacking = -amount - sell(-amount, asset -> true), fromPool = Math.min(lacking, Math.max(0, pool));
        pool -= fromPool;
        return lacking - fromPool;
    }

    double pool() {
        return pool;
    }

    void setPool(double value) {
        pool = value;
    }

    /** How much of the whole hedge is in place. */
    double hedgeShare() {
        return hedgeShare;
    }

    void setHedgeShare(double share) {
        hedgeShare = share;
    }

    List<Portfolio.Leg> legs() {
        return legs;
    }

    void setLegs(List<Portfolio.Leg> whole) {
        legs = whole;
    }

    static Map<String, Double> only(Predicate<String> chosen, Map<String, Double> byAsset) {
        Map<String, Double> some = new TreeMap<>(byAsset);
        some.keySet().removeIf(chosen.negate());
        return some;
    }
}
