package dev.ballast.fund.engine.tile;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fixed weights over a step: Ngwira (2004) eq. B.2, for any number of assets. */
public final class Blend {
    private final Series[] held;
    private final double[] weights;

    public Blend(Investment.ConstantMix mix) {
        List<Map.Entry<String, Double>> holdings = mix.weights().entrySet().stream()
                .filter(asset -> asset.getValue() > 0)
                .toList();
        // Weights may be out by rounding, which must not create or destroy money.
        double total = holdings.stream().mapToDouble(Map.Entry::getValue).sum();
        held = holdings.stream().map(asset -> Series.growthOf(asset.getKey())).toArray(Series[]::new);
        weights =
                holdings.stream().mapToDouble(asset -> asset.getValue() / total).toArray();
    }

    private void fill(Tile tile, int step, double[] growth) {

        for (int asset = 0; asset < held.length; asset++) {
            add(growth, weights[asset], tile.column(held[asset])[step]);
        }
    }

    /** For every step. */
    public double[][] growth(Tile tile) {
        return ofBlends(List.of(this), tile);
    }

    /** Of a mix for each year, the last holding from then on. */
    public static double[][] growth(List<Investment.ConstantMix> yearly, Tile tile) {
        return ofBlends(yearly.stream().map(Blend::new).toList(), tile);
    }

    private static double[][] ofBlends(List<Blend> yearly, Tile tile) {
        double[][] growth = new double[tile.years() * tile.stepsPerYear()][tile.size()];
        IntStream.range(0, growth.length)
                .forEach(step -> yearly.get(Math.min(step / tile.stepsPerYear(), yearly.size() - 1))
                        .fill(tile, step, growth[step]));
        return growth;
    }

    private static void add(double[] growth, double weight, double[] assetGrowth) {
        for (int i = 0; i < growth.length; i++) {
            growth[i] += weight * assetGrowth[i];
        }
    }
}
