package dev.ballast.fund.engine.investment;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** A mix, with weight moved between two assets at each review, as far as either has any: Ngwira (2004) section 6.6. */
public final class TiltedInvestment implements InvestmentRule {
    private final Investment.Tilt tilt;
    private final double[][] mix;
    private final double least, most;
    private final double[] moved, growth;
    private Investment.Tilt.Progress start = new Investment.Tilt.Progress(0, 0, 0);

    public TiltedInvestment(Investment.Tilt tilt, Tile tile) {
        this.tilt = tilt;
        mix = new Blend(tilt.mix()).growth(tile);
        least = -tilt.mix().weights().getOrDefault(tilt.asset(), 0.0);
        most = tilt.mix().weights().getOrDefault(tilt.against(), 0.0);
        moved = new double[tile.size()];
        growth = new double[tile.size()];
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        double[] liability = tile.liability(year);
        if (year == 0) {
            start = requireNonNullElse(tilt.progress(), new Investment.Tilt.Progress(assets[0] / liability[0], 0, 0));
            Arrays.fill(moved, start.moved());
        } else if ((start.years() + year) % tilt.reviewEvery() == 0) {
            Arrays.setAll(
                    moved,
                    i -> liability[i] > 0
                            ? Math.max(
                                    least,
                                    Math.min(most, tilt.slope() * (assets[i] / liability[i] - start.openingLevel())))
                            : 0);
        }
        double[] ofMix = mix[year],
                bought = tile.column(Series.growthOf(tilt.asset()))[year],
                sold = tile.column(Series.growthOf(tilt.against()))[year];
        for (int i = 0; i < growth.length; i++) {
            growth[i] = ofMix[i] + moved[i] * (bought[i] - sold[i]);
        }
        return growth;
    }
}
