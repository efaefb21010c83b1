package dev.ballast.fund.engine.investment;

import dev.ballast.domain.fund.Investment;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;

/** A mix for each year, known in advance and restored at its start. The last holds from then on. */
public final class ScheduledInvestment implements InvestmentRule {
    /** The mix does not depend on the fund, so it is worked out once for all the strategies that share it. */
    private final double[][] growth;

    public ScheduledInvestment(List<Investment.ConstantMix> mixes, Tile tile) {
        growth = Blend.growth(mixes, tile);
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        return growth[year];
    }
}
