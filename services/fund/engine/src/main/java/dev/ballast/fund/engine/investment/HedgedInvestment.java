package dev.ballast.fund.engine.investment;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import java.util.Optional;

/**
 * A mix of assets, beside a pool of cash that backs swaps on the liability. The hedge is struck afresh each year.
 *
 * <p>Collateral has run out when a year's loss on the swaps is more than the pool and the other eligible assets are then
 * worth. The fund still bears the whole loss.
 */
public final class HedgedInvestment implements InvestmentRule {
    private final Investment.LiabilityHedge hedge;
    private final double[][] mix;

    /** For the year in hand, in each scenario. */
    private final double[] growth, gain, collateral;

    public HedgedInvestment(Investment.LiabilityHedge hedge, Tile tile) {
        growth = new double[tile.size()];
        gain = new double[tile.size()];
        collateral = new double[tile.size()];
        this.hedge = hedge;
        mix = new Blend(hedge.mix()).growth(tile);
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {

        double[] ofMix = mix[year], ofCash = tile.column(Series.growthOf(Investment.CASH))[year];
        double[] onRates = tile.column(Series.RATE_HEDGE)[year],
                onInflation = tile.column(Series.INFLATION_HEDGE)[year];
        double[] liability = tile.liability(year);
        fillWithEligibleShare(tile, year);
        for (int i = 0; i < assets.length; i++) {
            double pool = hedge.pool(assets[i], liability[i]);
            growth[i] = pool > 0 ? ofMix[i] + (ofCash[i] - ofMix[i]) * pool / assets[i] : ofMix[i];
            gain[i] = hedge.scale(assets[i], liability[i])
                    * liability[i]
                    * (hedge.rates() * onRates[i] + hedge.inflation() * onInflation[i]);
            collateral[i] = pool * ofCash[i] + (assets[i] - pool) * collateral[i];
        }
        return growth;
    }

    @Override
    public void settle(double[] assets) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] += gain[i];
            collateral[i] += gain[i];
        }
    }

    @Override
    public Optional<double[]> collateralLeft() {
        return Optional.of(collateral);
    }

    /** What the eligible assets are worth at the year's end, for each 1 in the mix. */
    private void fillWithEligibleShare(Tile tile, int year) {
        Arrays.fill(collateral, 0);
        for (String asset : hedge.collateral()) {
            double weight = hedge.mix().weights().getOrDefault(asset, 0.0);
            if (weight > 0) {
                double[] ofAsset = tile.column(Series.growthOf(asset))[year];
                Arrays.setAll(collateral, i -> collateral[i] + weight * ofAsset[i]);
            }
        }
    }
}
