package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** What follows from a fund's present state, scenario by scenario. Each answer overwrites the last. */
final class FundValues {
    /** Turns any real positive amount into at least 1: unlike a comparison, a product and a minimum vectorise. */
    private static final double VAST = 1e300;

    private final Tile tile;
    private final FundState fund;
    private final double[] values;

    FundValues(Tile tile, FundState fund) {
        this.tile = tile;
        this.fund = fund;
        values = new double[tile.size()];
    }

    double[] lastContribution() {
        double[] agreed = fund.agreed(), topUps = fund.topUps();
        for (int i = 0; i < values.length; i++) {
            values[i] = agreed[i] + topUps[i];
        }
        return values;
    }

    double[] deficit() {
        double[] liability = fund.liability(), assets = fund.assets();
        for (int i = 0; i < values.length; i++) {
            values[i] = liability[i] - assets[i];
        }
        return values;
    }

    /** {@code max(0, deficit)}. */
    double[] shortfall() {
        double[] liability = fund.liability(), assets = fund.assets();
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(liability[i] - assets[i], 0);
        }
        return values;
    }

    /** 1 where there is a deficit, and 0 elsewhere. */
    double[] inDeficit() {
        double[] deficit = deficit();
        double threshold = fund.negligible();
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(Math.max(deficit[i] - threshold, 0) * VAST, 1);
        }
        return values;
    }

    /** {@code deflator * max(0, sign * deficit)}: the deficit for a sign of 1, and the surplus for -1. */
    double[] deflatedPayoff(int sign) {
        double[] deficit = deficit(), deflators = tile.column(Series.DEFLATOR)[fund.year()];
        Arrays.setAll(values, i -> deflators[i] * Math.max(0, sign * deficit[i]));
        return values;
    }

    /** {@code (target - funding level)^power} where the level is below the target, and 0 elsewhere. */
    double[] belowTarget(double target, int power) {
        double[] liability = fund.liability(), assets = fund.assets();
        for (int i = 0; i < values.length; i++) {
            double gap = target * liability[i] - assets[i];
            values[i] = gap > fund.negligible() ? Math.pow(gap / liability[i], power) : 0;
        }
        return values;
    }

    double[] fundingLevel() {
        double[] liability = fund.liability(), assets = fund.assets();
        for (int i = 0; i < values.length; i++) {
            values[i] = assets[i] / liability[i];
        }
        return values;
    }

    double[] shareOfOpeningAssets(double[] amounts) {
        return divided(amounts, fund.openingAssets());
    }

    double[] perYear(double[] totals) {
        return divided(totals, fund.year());
    }

    double[] divided(double[] amounts, double divisor) {
        double factor = 1 / divisor;
        for (int i = 0; i < values.length; i++) {
            values[i] = factor * amounts[i];
        }
        return values;
    }
}
