package dev.ballast.fund.engine.optimal;

import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.fund.engine.contributions.ContributionRule;
import dev.ballast.fund.engine.investment.SplitInvestment;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** Boulier's policy in yearly steps, as a contribution rule and as the amounts to put at risk. */
public final class BoulierRules implements ContributionRule, SplitInvestment.Rule {
    private final BoulierControl control;
    private final BoulierPolicy policy;

    public BoulierRules(BoulierControl control) {
        this.control = control;
        policy = BoulierPolicy.of(control);
    }

    /** On the valuation date, where the target is the same in every scenario. */
    public OpeningFund.Control opening(String strategy, double assets, Paths paths) {
        double target = control.targetMultiple() * paths.get(control.target())[0][0],
                funded = assets / target,
                pension = pension(target);
        return new OpeningFund.Control(
                strategy,
                target,
                pension * policy.contribution(funded),
                pension * policy.risky(funded) / assets,
                pension * pension * policy.cost(funded),
                control.solvent() ? null : control.ruinProbability(funded));
    }

    @Override
    public boolean reviewsIn(int year) {
        return true;
    }

    @Override
    public void review(Tile tile, int year, double[] assets, double[] adjustment) {
        double[] perBase = tile.perBase(year), targets = tile.column(control.target())[year], outgo = tile.outgo(year);
        Arrays.setAll(
                adjustment, i -> perBase[i] * contribution(assets[i], control.targetMultiple() * targets[i], outgo[i]));
    }

    /** A cap holds of what is left once the year's contribution and benefits have been paid too. */
    @Override
    public void decide(Tile tile, int year, double[] assets, double[] amounts, double[] shares) {
        double[] targets = tile.column(control.target())[year], outgo = tile.outgo(year);
        for (int i = 0; i < assets.length; i++) {
            double target = control.targetMultiple() * targets[i],
                    wanted = target > 0 ? pension(target) * policy.risky(assets[i] / target) : 0;
            amounts[i] = Double.isInfinite(control.cap())
                    ? wanted
                    : Math.min(
                            wanted,
                            control.cap()
                                    * Math.max(0, assets[i] + contribution(assets[i], target, outgo[i]) - outgo[i]));
            shares[i] = assets[i] > 0 ? amounts[i] / assets[i] : 0;
        }
    }

    /** A year is a long step, so a solvent policy also pays whatever the year's benefits need. */
    private double contribution(double assets, double target, double outgo) {
        return Math.max(
                target > 0 ? pension(target) * policy.contribution(assets / target) : 0,
                control.solvent() ? outgo - assets : 0);
    }

    private double pension(double target) {
        return target * (control.rate() - control.growth());
    }
}
