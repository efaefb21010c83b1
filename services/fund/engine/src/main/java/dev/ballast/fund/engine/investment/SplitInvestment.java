package dev.ballast.fund.engine.investment;

import dev.ballast.domain.fund.Split;
import dev.ballast.fund.engine.tile.Blend;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Optional;

/** The whole fund in a safe portfolio, with some amount swapped for a risky one. That may be more than the fund, or less than nothing. */
public final class SplitInvestment implements InvestmentRule {
    public interface Rule {
        /** Writes the amount at risk in each scenario, and the share of the fund that this is. */
        void decide(Tile tile, int year, double[] assets, double[] amounts, double[] shares);
    }

    private final Rule rule;
    private final double[][] risky, safe;
    private final double[] amounts, shares;
    private int year;

    public SplitInvestment(Split split, Rule rule, Tile tile) {
        this.rule = rule;
        risky = new Blend(split.risky()).growth(tile);
        safe = new Blend(split.safe()).growth(tile);
        amounts = new double[tile.size()];
        shares = new double[tile.size()];
    }

    @Override
    public double[] growth(Tile tile, int now, double[] assets) {
        year = now;
        rule.decide(tile, year, assets, amounts, shares);
        return safe[year];
    }

    @Override
    public void settle(double[] assets) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] += amounts[i] * (risky[year][i] - safe[year][i]);
        }
    }

    @Override
    public Optional<double[]> riskyShares() {
        return Optional.of(shares);
    }
}
