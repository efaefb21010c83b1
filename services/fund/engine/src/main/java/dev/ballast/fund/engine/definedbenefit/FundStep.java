package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.domain.scheme.Timing;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Takes a defined-benefit fund through one year. It measures nothing, and only tells the trackers what happens.
 *
 * <p>Assets never go below zero. When they cannot meet a year's benefits the sponsor pays the rest at once, and that
 * top-up counts as a contribution, so that running out never looks cheap.
 */
final class FundStep {
    private final Tile tile;
    private final Timing timing;
    private final FundState fund;
    private final double[] assets, nothing;
    private boolean hasTopUps;

    FundStep(Tile tile, Timing timing, FundState fund) {
        this.tile = tile;
        this.timing = timing;
        this.fund = fund;
        assets = fund.assets();
        nothing = new double[tile.size()];
    }

    void advance(FundRules rules, List<FundTracker> trackers) {
        int year = fund.year();
        boolean inArrears = rules.policy().paysInArrears();
        review(rules, trackers);
        clearTopUps();
        double[] growth = rules.investment().growth(tile, year, assets);
        roll(inArrears ? nothing : fund.agreed(), tile.base(year), tile.outgo(year), growth);
        rules.investment().settle(assets);
        if (timing != Timing.END_OF_YEAR) {
            topUp(timing, growth, trackers);
        }
        if (inArrears) {
            receive(fund.agreed(), tile.base(year));
        }
        Optional<double[]> closingOutgo = tile.closingOutgo(year);
        closingOutgo.ifPresent(this::pay);
        if (timing == Timing.END_OF_YEAR || closingOutgo.isPresent()) {
            topUp(Timing.END_OF_YEAR, growth, trackers);
        }
        fund.endYear();
        for (FundTracker tracker : trackers) {
            tracker.yearEnded(rules);
        }
    }

    private void review(FundRules rules, List<FundTracker> trackers) {
        int year = fund.year();
        boolean normalChanges = rules.normal().changesIn(tile, year),
                adjustmentChanges = rules.contributions().reviewsIn(year);
        if (!normalChanges && !adjustmentChanges) {
            return;
        }
        trackers.forEach(FundTracker::reviewing);
        if (normalChanges) {
            rules.normal().fill(tile, year, fund.normal());
        }
        if (adjustmentChanges) {
            rules.contributions().review(tile, year, assets, fund.adjustment());
        }
        agree(fund.normal(), fund.adjustment(), fund.agreed());
    }

    private static void agree(double[] normal, double[] adjustment, double[] agreed) {
        for (int i = 0; i < agreed.length; i++) {
            agreed[i] = Math.max(0, normal[i] + adjustment[i]);
        }
    }

    private void clearTopUps() {
        if (hasTopUps) {
            Arrays.fill(fund.topUps(), 0);
            hasTopUps = false;
        }
    }

    private void receive(double[] rate, double[] base) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] += rate[i] * base[i];
        }
    }

    private void pay(double[] benefits) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] -= benefits[i];
        }
    }

    /** Ngwira (2004) eq. B.2, with benefits paid when they fall due. Each loop is short enough to be vectorised. */
    private void roll(double[] rate, double[] base, double[] benefits, double[] growth) {
        switch (timing) {
            case START_OF_YEAR -> {
                for (int i = 0; i < assets.length; i++) {
                    assets[i] = (assets[i] + rate[i] * base[i] - benefits[i]) * growth[i];
                }
            }
            case MID_YEAR -> {
                for (int i = 0; i < assets.length; i++) {
                    assets[i] = (assets[i] + rate[i] * base[i]) * growth[i] - benefits[i] * Math.sqrt(growth[i]);
                }
            }
            case END_OF_YEAR -> {
                for (int i = 0; i < assets.length; i++) {
                    assets[i] = (assets[i] + rate[i] * base[i]) * growth[i] - benefits[i];
                }
            }
        }
    }

    /** Takes each overdraft back to the day on which the benefits were paid, and has the sponsor meet it there. */
    private void topUp(Timing paidAt, double[] growth, List<FundTracker> trackers) {
        if (!anyNegative(assets)) {
            return;
        }
        double[] perBase = tile.perBase(fund.year()), topUps = fund.topUps();
        for (int i = 0; i < assets.length; i++) {
            if (assets[i] < 0) {
                double rate = -assets[i] * paidAt.growthUntilPaid(growth[i]) / growth[i] * perBase[i];
                for (FundTracker tracker : trackers) {
                    tracker.toppingUp(i, -assets[i], rate);
                }
                topUps[i] += rate;
                assets[i] = 0;
            }
        }
        hasTopUps = true;
    }

    /** By the sign bits, which is several times faster than comparing each value. */
    private static boolean anyNegative(double[] values) {
        long signs = 0;
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            signs |= (Double.doubleToRawLongBits(values[i]) | Double.doubleToRawLongBits(values[i + 1]))
                    | (Double.doubleToRawLongBits(values[i + 2]) | Double.doubleToRawLongBits(values[i + 3]));
        }
        for (; i < values.length; i++) {
            signs |= Double.doubleToRawLongBits(values[i]);
        }
        return signs < 0;
    }
}
