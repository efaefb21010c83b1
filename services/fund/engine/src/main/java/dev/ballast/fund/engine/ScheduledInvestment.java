package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Investment;
import java.util.List;

/** A mix for each year, known in advance and restored at its start. The last holds from then on. */
final class ScheduledInvestment implements InvestmentRule {
    private final List<Blend> blends;

    ScheduledInvestment(List<Investment.ConstantMix> mixes) {
        blends = mixes.stream().map(Blend::new).toList();
    }

    /** The mix does not depend on the fund, so it is worked out once for all the strategies that share it. */
    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        return tile.portfolio(this, this::fill)[year];
    }

    private void fill(Tile tile, double[][] growth) {
        for (int year = 0; year < growth.length; year++) {
            blends.get(Math.min(year, blends.size() - 1)).fill(tile, year, growth[year]);
        }
    }
}
