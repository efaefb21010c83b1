package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Fixed weights, rebalanced yearly: Ngwira (2004) eq. B.2, for any number of assets. */
final class ConstantMixInvestment implements InvestmentRule {
    private final Series[] held;
    private final double[] weights;

    ConstantMixInvestment(Investment.ConstantMix mix) {
        List<Map.Entry<String, Double>> holdings = mix.weights().entrySet().stream()
                .filter(asset -> asset.getValue() > 0)
                .toList();
        // Weights may be out by rounding, which must not create or destroy money.
        double total = holdings.stream().mapToDouble(Map.Entry::getValue).sum();
        held = holdings.stream().map(asset -> Series.growthOf(asset.getKey())).toArray(Series[]::new);
        weights =
                holdings.stream().mapToDouble(asset -> asset.getValue() / total).toArray();
    }

    /** The mix does not depend on the fund, so it is worked out once for all the strategies that share it. */
    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        return tile.portfolio(this, this::fill)[year];
    }

    private void fill(Tile tile, double[][] growth) {
        for (int year = 0; year < growth.length; year++) {
            Arrays.fill(growth[year], 0);
            for (int asset = 0; asset < held.length; asset++) {
                add(growth[year], weights[asset], tile.column(held[asset])[year]);
            }
        }
    }

    private static void add(double[] growth, double weight, double[] assetGrowth) {
        for (int i = 0; i < growth.length; i++) {
            growth[i] += weight * assetGrowth[i];
        }
    }
}
