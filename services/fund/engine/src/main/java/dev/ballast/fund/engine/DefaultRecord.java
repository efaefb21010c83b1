package dev.ballast.fund.engine;

import dev.ballast.domain.fund.SponsorDefault;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What the sponsor's failure has cost in each scenario of a tile: Ngwira (2004) eq. 8.11.
 *
 * <p>The thesis draws whether the sponsor fails. Weighting each year by its chance has the same mean and a smaller error.
 */
final class DefaultRecord {
    private final Tile tile;
    private final double[] failed, shortfall;
    private final Map<SponsorDefault, double[][]> chances = new HashMap<>();

    DefaultRecord(Tile tile) {
        this.tile = tile;
        failed = new double[tile.size()];
        shortfall = new double[tile.size()];
    }

    void open() {
        Arrays.fill(failed, 0);
        Arrays.fill(shortfall, 0);
    }

    /** A failure with no deficit costs the members nothing, and is not counted. */
    void endYear(SponsorDefault sponsor, int year, double[] assets, double negligible) {
        double[] chance = chances.computeIfAbsent(sponsor, this::chancesOf)[year], liability = tile.liability(year + 1);
        for (int i = 0; i < failed.length; i++) {
            double deficit = liability[i] - assets[i], failing = deficit > negligible ? (1 - failed[i]) * chance[i] : 0;
            shortfall[i] = shortfall[i] * (1 + sponsor.interest()) + failing * deficit;
            failed[i] += failing;
        }
    }

    double[] failed() {
        return failed;
    }

    double[] shortfall() {
        return shortfall;
    }

    private double[][] chancesOf(SponsorDefault sponsor) {
        return Stream.of(new Blend(sponsor.market()).growth(tile))
                .map(year -> DoubleStream.of(year).map(sponsor::chance).toArray())
                .toArray(double[][]::new);
    }
}
