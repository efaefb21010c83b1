package dev.ballast.fund.engine.investment;

import dev.ballast.domain.fund.Cppi;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Optional;

/** Portfolio insurance over a funding floor, rebalanced yearly. */
public final class InsuredInvestment implements InvestmentRule {
    private final Cppi cppi;
    private final double[][] risky, safe;
    private final double[] shares, growth;

    public InsuredInvestment(Cppi cppi, Tile tile) {
        this.cppi = cppi;
        risky = new Blend(cppi.risky()).growth(tile);
        safe = new Blend(cppi.safe()).growth(tile);
        shares = new double[tile.size()];
        growth = new double[tile.size()];
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        double[] liability = tile.liability(year);
        for (int i = 0; i < growth.length; i++) {
            shares[i] = cppi.share(assets[i], cppi.fundingFloor() * liability[i]);
            growth[i] = safe[year][i] + shares[i] * (risky[year][i] - safe[year][i]);
        }
        return growth;
    }

    @Override
    public Optional<double[]> riskyShares() {
        return Optional.of(shares);
    }
}
