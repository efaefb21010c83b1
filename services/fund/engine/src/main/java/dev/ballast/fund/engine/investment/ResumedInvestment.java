package dev.ballast.fund.engine.investment;

import dev.ballast.fund.engine.tile.Tile;
import java.util.Optional;

/** A fund that keeps what it opens with for the first year, and follows its own rule from then on. */
public final class ResumedInvestment implements InvestmentRule {
    private final InvestmentRule firstYear, own;
    private InvestmentRule current;

    public ResumedInvestment(InvestmentRule firstYear, InvestmentRule own) {
        this.firstYear = firstYear;
        this.own = own;
        current = firstYear;
    }

    @Override
    public double[] growth(Tile tile, int year, double[] assets) {
        // The fund's own rule sees every year, since it may have something to remember.
        double[] growth = own.growth(tile, year, assets);
        current = year == 0 ? firstYear : own;
        return year == 0 ? firstYear.growth(tile, year, assets) : growth;
    }

    @Override
    public void settle(double[] assets) {
        current.settle(assets);
    }

    @Override
    public boolean wasCut(int scenario) {
        return current.wasCut(scenario);
    }

    @Override
    public Optional<double[]> riskyShares() {
        return own.riskyShares();
    }
}
