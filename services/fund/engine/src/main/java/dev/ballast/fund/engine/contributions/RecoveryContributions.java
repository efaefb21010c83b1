package dev.ballast.fund.engine.contributions;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** A deficit paid off by the end of a plan, as far as a cap allows. */
public final class RecoveryContributions implements ContributionRule {
    private final Contributions.RecoveryPlan plan;
    private final Valuations valuations;
    private final Instalments instalments;

    /** At the last valuation, before any cap. */
    private final double[] agreed;

    public RecoveryContributions(
            Contributions.RecoveryPlan plan, Valuations valuations, Instalments instalments, Tile tile) {
        this.plan = plan;
        this.valuations = valuations;
        this.instalments = instalments;
        agreed = new double[tile.size()];
        Arrays.fill(agreed, valuations.firstAdjustment());
    }

    /** A cap can bite between valuations, as payroll moves. */
    @Override
    public boolean reviewsIn(int year) {
        return true;
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        int left = plan.years() - valuations.sinceFirst(year), sinceLast = valuations.sinceLast(year);
        if (valuations.fallIn(year)) {
            double[] liability = tile.liability(year),
                    spread = instalments.over(left > 0 ? left : valuations.every() - sinceLast, tile, year);
            Arrays.setAll(agreed, i -> Math.max(0, liability[i] - assets[i]) * spread[i]);
        }
        // A plan that ends between two valuations has been paid in full.
        boolean ended = left <= 0 && left + sinceLast > 0;
        double[] perBase = tile.perBase(year);
        double most = ended ? 0 : requireNonNullElse(plan.capAmount(), Double.POSITIVE_INFINITY);
        Arrays.setAll(adjustment, i -> Math.min(agreed[i], most * perBase[i]));
        Double share = plan.capRate();
        if (share != null) {
            double[] payroll = tile.column(Series.PAYROLL)[year];
            Arrays.setAll(adjustment, i -> Math.min(adjustment[i], share * payroll[i] * perBase[i]));
        }
    }
}
