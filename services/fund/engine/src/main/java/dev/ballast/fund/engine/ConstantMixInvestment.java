package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Fixed weights, rebalanced yearly: Ngwira (2004) eq. B.2, for any number of assets. */
final class ConstantMixInvestment implements InvestmentRule {
    private final Series[] assets;
    private final double[] weights;

    ConstantMixInvestment(Investment.ConstantMix mix) {
        List<Map.Entry<String, Double>> held = mix.weights().entrySet().stream()
                .filter(asset -> asset.getValue() > 0)
                .toList();
        // Weights may be out by rounding, which must not create or destroy money.
        double total = held.stream().mapToDouble(Map.Entry::getValue).sum();
        assets = held.stream().map(asset -> Series.growthOf(asset.getKey())).toArray(Series[]::new);
        weights = held.stream().mapToDouble(asset -> asset.getValue() / total).toArray();
    }

    @Override
    public void invest(Tile tile, int year, double[] unused, double[] growth) {
        Arrays.fill(growth, 0);
        for (int asset = 0; asset < assets.length; asset++) {
            add(growth, weights[asset], tile.column(assets[asset])[year]);
        }
    }

    private static void add(double[] growth, double weight, double[] assetGrowth) {
        for (int i = 0; i < growth.length; i++) {
            growth[i] += weight * assetGrowth[i];
        }
    }
}
