package dev.ballast.fund.engine.account;

import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.domain.valuation.PlanProjection.Item;
import dev.ballast.options.ExchangeOption;
import dev.ballast.options.ThreeStagePlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Works out a {@link PlanProjection}. The equations are Blake's (1998). */
final class JoinerPlanner {
    private final Joiner joiner;
    private final DurationEconomy economy;
    private final List<ThreeStagePlan.Year> years;

    JoinerPlanner(Joiner joiner, DurationEconomy economy, double contributionRate) {
        this.joiner = joiner;
        this.economy = economy;
        ThreeStagePlan plan = new ThreeStagePlan(joiner, economy);
        years = IntStream.rangeClosed(0, joiner.years())
                .mapToObj(year -> plan.at(year, contributionRate))
                .toList();
    }

    PlanProjection plan(String strategy) {
        return new PlanProjection(
                strategy, IntStream.range(0, years.size()).mapToObj(this::at).toList());
    }

    private PlanProjection.Year at(int year) {
        Map<Item, Double> member = new HashMap<>(options(years.get(year), year));
        member.putAll(position(years.get(year)));
        member.putAll(thresholds(years.get(year), year));
        return new PlanProjection.Year(
                member, year == 0 ? Map.of() : options(together(years.subList(1, year + 1)), year));
    }

    private Map<Item, Double> options(ThreeStagePlan.Year then, int year) {
        ExchangeOption option = option(then, year);
        return Map.of(
                Item.ASSETS,
                then.assets(),
                Item.LIABILITY,
                then.liability(),
                Item.SURPLUS,
                then.assets() - then.liability(),
                Item.SURPLUS_RISK,
                Math.sqrt(surplusVariance(then)),
                Item.CALL,
                option.call(),
                Item.PUT,
                option.put(),
                Item.INSOLVENCY_PROBABILITY,
                option.insolvencyProbability(),
                Item.EXPECTED_DEFICIT,
                option.expectedDeficit());
    }

    private static Map<Item, Double> position(ThreeStagePlan.Year then) {
        return Map.of(
                Item.FUND,
                then.fund(),
                Item.FUTURE_CONTRIBUTIONS,
                then.contributions(),
                Item.DURATION_GAP,
                then.liabilityDuration() - then.contributionDuration(),
                Item.EQUITY,
                then.equity(),
                Item.INDEX_LINKED,
                then.indexLinked(),
                Item.BONDS,
                then.bonds(),
                Item.EXPECTED_RETURN,
                then.expectedReturn());
    }

    /** Eqs. 21 to 23: the aversions to risk at which the member is indifferent between two kinds of scheme. Some years have none. */
    private Map<Item, Double> thresholds(ThreeStagePlan.Year then, int year) {
        double putCost = option(then, year).put() / (then.liability() * (joiner.years() - year)),
                lead = then.expectedReturn() - joiner.salaryGrowth();
        double ofBenefit = Math.pow(economy.growthVolatility(), 2), ofTargeted = surplusVariance(then);
        double ofContribution = Math.pow(then.assetDuration(), 2) * economy.commonVariance()
                + specificVariance(then, then.indexLinked());
        Map<Item, Double> thresholds = new HashMap<>(Map.of(
                Item.THRESHOLD_CONTRIBUTION_TARGETED,
                2 * putCost / (ofContribution - ofTargeted),
                Item.THRESHOLD_CONTRIBUTION_BENEFIT,
                2 * lead / (ofContribution - ofBenefit),
                Item.THRESHOLD_TARGETED_BENEFIT,
                2 * (lead - putCost) / (ofTargeted - ofBenefit)));
        thresholds.values().removeIf(value -> !Double.isFinite(value));
        return thresholds;
    }

    private ExchangeOption option(ThreeStagePlan.Year then, int year) {
        return new ExchangeOption(
                then.assets(), then.liability(), Math.sqrt(surplusVariance(then) * (joiner.years() - year)));
    }

    /** Eq. 16. The liability has the specific risk of index-linked bonds. */
    private double surplusVariance(ThreeStagePlan.Year then) {
        return Math.pow(then.assetDuration() - then.liabilityDuration(), 2) * economy.commonVariance()
                + specificVariance(then, then.indexLinked() - 1);
    }

    private double specificVariance(ThreeStagePlan.Year then, double inIndexLinked) {
        return Math.pow(then.equity() * economy.equity().specificRisk(), 2)
                + Math.pow(inIndexLinked * economy.indexLinked().specificRisk(), 2)
                + Math.pow(then.bonds() * economy.bonds().specificRisk(), 2);
    }

    /** One member at each length of service, all in one market. The paper gives no formula for this. */
    private static ThreeStagePlan.Year together(List<ThreeStagePlan.Year> members) {
        ToDoubleFunction<ToDoubleFunction<ThreeStagePlan.Year>> sum =
                part -> members.stream().mapToDouble(part).sum();
        ToDoubleBiFunction<ToDoubleFunction<ThreeStagePlan.Year>, ToDoubleFunction<ThreeStagePlan.Year>> mean =
                (part, weight) -> sum.applyAsDouble(weight) == 0
                        ? 0
                        : sum.applyAsDouble(each -> part.applyAsDouble(each) * weight.applyAsDouble(each))
                                / sum.applyAsDouble(weight);
        ToDoubleFunction<ThreeStagePlan.Year> fund = ThreeStagePlan.Year::fund,
                future = ThreeStagePlan.Year::contributions,
                owed = ThreeStagePlan.Year::liability;
        return new ThreeStagePlan.Year(
                sum.applyAsDouble(fund),
                sum.applyAsDouble(future),
                sum.applyAsDouble(owed),
                mean.applyAsDouble(ThreeStagePlan.Year::fundDuration, fund),
                mean.applyAsDouble(ThreeStagePlan.Year::contributionDuration, future),
                mean.applyAsDouble(ThreeStagePlan.Year::liabilityDuration, owed),
                mean.applyAsDouble(ThreeStagePlan.Year::indexLinked, fund),
                mean.applyAsDouble(ThreeStagePlan.Year::bonds, fund),
                mean.applyAsDouble(ThreeStagePlan.Year::expectedReturn, fund));
    }
}
