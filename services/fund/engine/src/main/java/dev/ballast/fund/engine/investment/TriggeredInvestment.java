package dev.ballast.fund.engine.investment;

import dev.ballast.domain.fund.Investment;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import java.util.stream.Stream;

/** Each scenario holds the mix of the highest step that its funding level has reached. */
public final class TriggeredInvestment implements InvestmentRule {
    private final double[] levels;

    /** By steps taken, then by year, then by scenario. */
    private final double[][][] byStep;

    private final int[] taken;
    private final double[] growth;

    public TriggeredInvestment(Investment.TriggeredGlide glide, Tile tile) {
        levels = glide.steps().stream()
                .mapToDouble(step -> step.fundingLevel() - Investment.TriggeredGlide.ROUNDING)
                .toArray();
        byStep = Stream.concat(Stream.of(glide.mix()), glide.steps().stream().map(Investment.TriggeredGlide.Step::mix))
                .map(mix -> new Blend(mix).growth(tile))
                .toArray(double[][][]::new);
        taken = new int[tile.size()];
        growth = new double[tile.size()];
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        if (year == 0) {
            Arrays.fill(taken, 0);
        }
        double[] liability = tile.liability(year);
        for (int i = 0; i < growth.length; i++) {
            while (taken[i] < levels.length && assets[i] >= levels[taken[i]] * liability[i]) {
                taken[i]++;
            }
            growth[i] = byStep[taken[i]][year][i];
        }
        return growth;
    }
}
