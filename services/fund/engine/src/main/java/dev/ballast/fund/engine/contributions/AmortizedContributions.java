package dev.ballast.fund.engine.contributions;

import dev.ballast.fund.engine.tile.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The amortization method: Ngwira (2004) section 2.6.2.
 *
 * <p>A valuation's loss is the deficit less the value of the instalments already agreed. It is paid off by level
 * instalments, as a rate of the tile's base, over a term of its own.
 */
public final class AmortizedContributions implements ContributionRule {
    /** What one valuation agreed, and the first year in which it is no longer paid. */
    private static final class Layer {
        final double[] instalment;
        final int end;

        Layer(double[] instalment, int end) {
            this.instalment = instalment;
            this.end = end;
        }
    }

    private final int term;
    private final Valuations valuations;
    private final Instalments level;
    private final List<Layer> layers = new ArrayList<>();

    public AmortizedContributions(int term, Valuations valuations, Instalments level, Tile tile) {
        this.term = term;
        this.valuations = valuations;
        this.level = level;
        double[] inForce = new double[tile.size()];
        Arrays.fill(inForce, valuations.firstAdjustment());
        layers.add(new Layer(inForce, term - valuations.elapsed()));
    }

    /** Instalments run out between valuations too. */
    @Override
    public boolean reviewsIn(int year) {
        return true;
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        layers.removeIf(layer -> layer.end <= year);
        if (valuations.fallIn(year)) {
            agree(tile, year, assets);
        }
        Arrays.fill(adjustment, 0);
        layers.forEach(layer -> add(adjustment, layer.instalment));
    }

    private void agree(Tile tile, int year, double[] assets) {
        double[] loss = new double[tile.size()];
        double[] liability = tile.liability(year);
        Arrays.setAll(loss, i -> liability[i] - assets[i]);
        for (Layer layer : layers) {
            subtractValue(loss, layer.instalment, level.over(layer.end - year, tile, year));
        }
        double[] spread = level.over(term, tile, year);
        Arrays.setAll(loss, i -> loss[i] * spread[i]);
        layers.add(new Layer(loss, year + term));
    }

    private static void subtractValue(double[] loss, double[] instalment, double[] spread) {
        for (int i = 0; i < loss.length; i++) {
            loss[i] -= instalment[i] / spread[i];
        }
    }

    private static void add(double[] total, double[] row) {
        for (int i = 0; i < total.length; i++) {
            total[i] += row[i];
        }
    }
}
