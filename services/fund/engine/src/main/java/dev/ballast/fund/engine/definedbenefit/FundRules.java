package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.OptimalAllocation;
import dev.ballast.domain.study.Model;
import dev.ballast.fund.engine.collateral.PostedCollateral;
import dev.ballast.fund.engine.contributions.AmortizedContributions;
import dev.ballast.fund.engine.contributions.ContributionRule;
import dev.ballast.fund.engine.contributions.FixedContributions;
import dev.ballast.fund.engine.contributions.Instalments;
import dev.ballast.fund.engine.contributions.NormalContribution;
import dev.ballast.fund.engine.contributions.RecoveryContributions;
import dev.ballast.fund.engine.contributions.SpreadContributions;
import dev.ballast.fund.engine.contributions.StraddledContributions;
import dev.ballast.fund.engine.contributions.Valuations;
import dev.ballast.fund.engine.investment.HedgedInvestment;
import dev.ballast.fund.engine.investment.InsuredInvestment;
import dev.ballast.fund.engine.investment.InvestmentRule;
import dev.ballast.fund.engine.investment.ResumedInvestment;
import dev.ballast.fund.engine.investment.ScheduledInvestment;
import dev.ballast.fund.engine.investment.SplitInvestment;
import dev.ballast.fund.engine.investment.TiltedInvestment;
import dev.ballast.fund.engine.investment.TriggeredInvestment;
import dev.ballast.fund.engine.optimal.BoulierRules;
import dev.ballast.fund.engine.optimal.OptimalAllocator;
import dev.ballast.fund.engine.tile.Tile;
import java.util.function.IntFunction;

/** One strategy's rules on one tile, each with whatever it must remember. */
record FundRules(
        FundPolicy policy, NormalContribution normal, ContributionRule contributions, InvestmentRule investment) {
    static FundRules of(FundPolicy policy, Model model, Tile tile) {
        InvestmentRule own = investmentRule(policy.investment(), model, tile);
        return of(
                policy,
                tile,
                policy.opening()
                        .firstYearRule()
                        .<InvestmentRule>map(first -> new ResumedInvestment(investmentRule(first, model, tile), own))
                        .orElse(own));
    }

    /** For the next strategy on the tile, which keeps the investment rule if it invests alike. */
    FundRules then(FundPolicy next, Model model, Tile tile) {
        boolean alike = next.investment().equals(policy.investment())
                && next.opening().firstYearRule().equals(policy.opening().firstYearRule());
        return alike ? of(next, tile, investment) : of(next, model, tile);
    }

    private static FundRules of(FundPolicy policy, Tile tile, InvestmentRule investment) {
        return new FundRules(policy, new NormalContribution(policy), contributionRule(policy, tile), investment);
    }

    private static ContributionRule contributionRule(FundPolicy policy, Tile tile) {
        if (!(policy.contributions() instanceof Contributions.Resumed resumed)) {
            return contributionRule(policy.contributions(), every -> new Valuations(every, 0, null), policy, tile);
        }
        IntFunction<ContributionRule> after = years -> contributionRule(
                resumed.rule(), every -> new Valuations(every, years, resumed.inForce()), policy, tile);
        Elapsed elapsed = resumed.elapsed();
        return new StraddledContributions(
                after.apply(elapsed.years()), after.apply(elapsed.years() + 1), elapsed.share(), tile);
    }

    private static ContributionRule contributionRule(
            Contributions definition, IntFunction<Valuations> every, FundPolicy policy, Tile tile) {
        Instalments instalments = new Instalments(policy.paysInArrears());
        if (definition instanceof Contributions.Spread spread) {
            return new SpreadContributions(
                    every.apply(spread.valuationEvery()),
                    (own, year) -> instalments.over(spread.spreadYears(), own, year));
        }
        if (definition instanceof Contributions.Aggregate aggregate) {
            return new SpreadContributions(every.apply(aggregate.valuationEvery()), instalments::overWorkingLives);
        }
        if (definition instanceof Contributions.Amortization amortization) {
            return new AmortizedContributions(
                    amortization.years(), every.apply(amortization.valuationEvery()), instalments, tile);
        }
        if (definition instanceof Contributions.RecoveryPlan plan) {
            return new RecoveryContributions(plan, every.apply(plan.valuationEvery()), instalments, tile);
        }
        if (definition instanceof Contributions.Fixed fixed) {
            return new FixedContributions(fixed);
        }
        if (definition instanceof Contributions.Controlled) {
            return new BoulierRules((BoulierControl) policy.investment());
        }
        throw new IllegalArgumentException("No rule for " + definition.getClass());
    }

    private static InvestmentRule investmentRule(Investment definition, Model model, Tile tile) {
        if (definition instanceof Investment.LiabilityHedge hedge) {
            return new HedgedInvestment(
                    hedge,
                    new PostedCollateral(
                            hedge, (Market) model.economy(), model.simulation().seed(), tile),
                    tile);
        }
        if (definition instanceof Cppi cppi) {
            return new InsuredInvestment(cppi, tile);
        }
        if (definition instanceof BoulierControl control) {
            return new SplitInvestment(control, new BoulierRules(control), tile);
        }
        if (definition instanceof OptimalAllocation optimal) {
            return new SplitInvestment(optimal, new OptimalAllocator(optimal, tile), tile);
        }
        if (definition instanceof Investment.TriggeredGlide glide) {
            return new TriggeredInvestment(glide, tile);
        }
        if (definition instanceof Investment.Tilt tilt) {
            return new TiltedInvestment(tilt, tile);
        }
        return new ScheduledInvestment(
                definition
                        .schedule()
                        .orElseThrow(() -> new IllegalArgumentException("No rule for " + definition.getClass())),
                tile);
    }
}
