package dev.ballast.fund.engine.investment;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.collateral.PostedCollateral;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;

/**
 * A mix of assets, beside a pool of cash that backs swaps on the liability. At each yearly review any asset can be sold, so the
 * pool is filled and the hedge struck afresh, as far as the fund then stretches.
 *
 * <p>Between reviews only the pool and the eligible assets meet losses. On the day that they run out the swaps are closed, and the
 * fund goes without a hedge and without those assets until the next review.
 */
public final class HedgedInvestment implements InvestmentRule {
    private final Investment.LiabilityHedge hedge;
    private final double[][] mix;
    private final PostedCollateral collateral;

    /** For the year in hand, in each scenario. */
    private final double[] growth, gain;

    private final boolean[] cut;

    public HedgedInvestment(Investment.LiabilityHedge hedge, PostedCollateral collateral, Tile tile) {
        this.hedge = hedge;
        this.collateral = collateral;
        mix = new Blend(hedge.mix()).growth(tile);
        growth = new double[tile.size()];
        gain = new double[tile.size()];
        cut = new boolean[tile.size()];
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        double[] ofMix = mix[year], ofCash = tile.column(Series.growthOf(Investment.CASH))[year];
        double[] liability = tile.liability(year);
        PostedCollateral.Year posted = collateral.in(year);
        for (int i = 0; i < assets.length; i++) {
            double pool = hedge.pool(assets[i], liability[i]),
                    hedged = hedge.scale(assets[i], liability[i]) * liability[i];
            growth[i] = pool > 0 ? ofMix[i] + (ofCash[i] - ofMix[i]) * pool / assets[i] : ofMix[i];
            cut[i] = pool > 0 && posted.runsOut(i, hedged, pool, assets[i] - pool);
            gain[i] = posted.gain(i, hedged) + (cut[i] ? posted.effectOfCut(i) : 0);
        }
        return growth;
    }

    @Override
    public void settle(double[] assets) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] += gain[i];
        }
    }

    @Override
    public boolean wasCut(int scenario) {
        return cut[scenario];
    }
}
