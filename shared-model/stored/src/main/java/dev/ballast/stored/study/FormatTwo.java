package dev.ballast.stored.study;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** From format 1, which has no number, one flat level, and the names of Java classes as its types. */
final class FormatTwo {
    static final List<Upgrade> UPGRADES = List.of(
            new NewField("simulation.sampling", "\"INDEPENDENT\""),
            new NewField("simulation.precision", "null"),
            new NewField("strategies.*.fund.sponsorDefault", "null"),
            new NewField("strategies.*.fund.paysInArrears", "false"),
            new NewField("strategies.*.fund.sharing", "null"),
            new NewField("criteria.plane", "null"),
            new NewField("criteria.sponsorMinimum", "0.0"),
            new NewField("watch.book", "null"),
            new NewField("scheme.assumedIndex.corporate", "false"),
            new NewField("scheme.discount.corporate", "false"),
            FormatTwo::identifyTypes,
            study -> group(
                    study, "model", "valuationDate", "currency", "simulation", "economy", "mortalityRisk", "scheme"),
            study -> group(study, "reporting", "report", "criteria", "stresses", "accounts"),
            study -> group(study, "workflow", "search", "variations", "watch", "roll"));

    private static final Map<String, String> IDS_OF_CLASSES = Map.ofEntries(
            entry("Wilkie", "economy.wilkie"),
            entry("Vasicek", "economy.vasicek"),
            entry("DurationEconomy", "economy.duration"),
            entry("SmithSouthall", "economy.smith_southall"),
            entry("JointReturns", "economy.joint_returns"),
            entry("Market", "economy.market"),
            entry("History", "economy.history"),
            entry("ImportedScenarios", "economy.imported"),
            entry("StationaryScheme", "scheme.stationary"),
            entry("GrowingPension", "scheme.growing_pension"),
            entry("SavingsAccount", "scheme.savings_account"),
            entry("CashFlowScheme", "scheme.cash_flows"),
            entry("MemberScheme", "scheme.members"),
            entry("Assets", "opening.assets"),
            entry("FundingLevel", "opening.funding_level"),
            entry("Spread", "contributions.spread"),
            entry("Amortization", "contributions.amortization"),
            entry("Aggregate", "contributions.aggregate"),
            entry("RecoveryPlan", "contributions.recovery_plan"),
            entry("Controlled", "contributions.boulier"),
            entry("Fixed", "contributions.fixed"),
            entry("ConstantMix", "investment.constant_mix"),
            entry("Tilt", "investment.tilt"),
            entry("DatedGlide", "investment.dated_glide"),
            entry("TriggeredGlide", "investment.triggered_glide"),
            entry("LiabilityHedge", "investment.liability_hedge"),
            entry("Cppi", "investment.cppi"),
            entry("BoulierControl", "investment.boulier"),
            entry("OptimalAllocation", "investment.optimal_allocation"),
            entry("ThreeStage", "investment.three_stage"));

    private FormatTwo() {}

    /** A user's own name can be "type" too, but only for a number or an object. */
    private static void identifyTypes(JsonNode node) {
        String id = IDS_OF_CLASSES.get(node.path(TypeIds.KEY).asText());
        if (id != null) {
            ((ObjectNode) node).put(TypeIds.KEY, id);
        }
        node.forEach(FormatTwo::identifyTypes);
    }

    /** A part that the study lacks becomes null. */
    private static void group(ObjectNode study, String name, String... parts) {
        ObjectNode group = study.putObject(name);
        for (String part : parts) {
            group.set(part, study.remove(part));
        }
    }
}
