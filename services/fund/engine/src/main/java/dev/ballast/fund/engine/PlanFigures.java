package dev.ballast.fund.engine;

import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.OptionKeys;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.options.ExchangeOption;
import dev.ballast.options.ThreeStagePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Blake's (1998) options, risks and preferences in each year of a joiner's plan, if its expectations come true. */
final class PlanFigures {
    private final Joiner joiner;
    private final DurationEconomy economy;
    private final List<ThreeStagePlan.Year> years;

    PlanFigures(Joiner joiner, DurationEconomy economy, double contributionRate) {
        this.joiner = joiner;
        this.economy = economy;
        ThreeStagePlan plan = new ThreeStagePlan(joiner, economy);
        years = IntStream.rangeClosed(0, joiner.years())
                .mapToObj(year -> plan.at(year, contributionRate))
                .toList();
    }

    List<Figure> of(String strategy) {
        List<Figure> figures = new ArrayList<>();
        for (int year = 0; year < years.size(); year++) {
            int now = year;
            Map<String, Double> own = options(years.get(year), year);
            own.putAll(position(years.get(year)));
            own.putAll(thresholds(years.get(year), year));
            own.forEach((key, value) -> figures.add(new Figure(strategy, now, OptionKeys.PLAN + key, value, null)));
            if (year > 0) {
                options(together(years.subList(1, year + 1)), year)
                        .forEach((key, value) ->
                                figures.add(new Figure(strategy, now, OptionKeys.MANY_MEMBERS + key, value, null)));
            }
        }
        return figures;
    }

    private Map<String, Double> options(ThreeStagePlan.Year then, int year) {
        ExchangeOption option = option(then, year);
        return new TreeMap<>(Map.of(
                "assets",
                then.assets(),
                "liability",
                then.liability(),
                "surplus",
                then.assets() - then.liability(),
                "surplus_risk",
                Math.sqrt(surplusVariance(then)),
                "call",
                option.call(),
                "put",
                option.put(),
                "insolvency_probability",
                option.insolvencyProbability(),
                "expected_deficit",
                option.expectedDeficit()));
    }

    private static Map<String, Double> position(ThreeStagePlan.Year then) {
        return Map.of(
                "fund",
                then.fund(),
                "future_contributions",
                then.contributions(),
                "duration_gap",
                then.liabilityDuration() - then.contributionDuration(),
                "equity",
                then.equity(),
                "index_linked",
                then.indexLinked(),
                "bonds",
                then.bonds(),
                "expected_return",
                then.expectedReturn());
    }

    /** Eqs. 21 to 23: the aversions to risk at which the member is indifferent between two kinds of scheme. Some years have none. */
    private Map<String, Double> thresholds(ThreeStagePlan.Year then, int year) {
        double putCost = option(then, year).put() / (then.liability() * (joiner.years() - year)),
                lead = then.expectedReturn() - joiner.salaryGrowth();
        double ofBenefit = Math.pow(economy.growthVolatility(), 2), ofTargeted = surplusVariance(then);
        double ofContribution = Math.pow(then.assetDuration(), 2) * economy.commonVariance()
                + specificVariance(then, then.indexLinked());
        Map<String, Double> thresholds = new HashMap<>(Map.of(
                "threshold.contribution_targeted",
                2 * putCost / (ofContribution - ofTargeted),
                "threshold.contribution_benefit",
                2 * lead / (ofContribution - ofBenefit),
                "threshold.targeted_benefit",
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
