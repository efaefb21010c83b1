package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.domain.fund.SponsorDefault;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What the sponsor's failure has cost: Ngwira (2004) eq. 8.11.
 *
 * <p>The thesis draws whether the sponsor fails. Weighting each year by its chance has the same mean and a smaller error.
 */
final class SponsorFailures implements FundTracker {
    private final Tile tile;
    private final FundState fund;
    private final double[] failed, shortfall;
    private final Map<SponsorDefault, double[][]> chances = new HashMap<>();

    SponsorFailures(Tile tile, FundState fund) {
        this.tile = tile;
        this.fund = fund;
        failed = new double[tile.size()];
        shortfall = new double[tile.size()];
    }

    @Override
    public void opened(FundRules rules) {
        Arrays.fill(failed, 0);
        Arrays.fill(shortfall, 0);
    }

    /** A failure with no deficit costs the members nothing, and is not counted. */
    @Override
    public void yearEnded(FundRules rules) {
        SponsorDefault sponsor = rules.policy().sponsorDefault();
        if (sponsor == null) {
            return;
        }
        double[] chance = chances.computeIfAbsent(sponsor, this::chancesOf)[fund.year() - 1],
                liability = fund.liability(),
                assets = fund.assets();
        double negligible = fund.negligible();
        for (int i = 0; i < failed.length; i++) {
            double deficit = liability[i] - assets[i], failing = deficit > negligible ? (1 - failed[i]) * chance[i] : 0;
            shortfall[i] = shortfall[i] * (1 + sponsor.interest()) + failing * deficit;
            failed[i] += failing;
        }
    }

    /** The chance that it has failed by now, with a deficit. */
    double[] failed() {
        return failed;
    }

    /** The expected deficit at the failure, with interest to now. */
    double[] shortfall() {
        return shortfall;
    }

    private double[][] chancesOf(SponsorDefault sponsor) {
        return Stream.of(new Blend(sponsor.market()).growth(tile))
                .map(year -> DoubleStream.of(year).map(sponsor::chance).toArray())
                .toArray(double[][]::new);
    }
}
