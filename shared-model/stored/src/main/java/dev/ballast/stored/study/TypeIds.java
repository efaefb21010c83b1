package dev.ballast.stored.study;

import static java.util.Map.entry;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.economy.JointReturns;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.SmithSouthall;
import dev.ballast.domain.economy.Vasicek;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fund.OptimalAllocation;
import dev.ballast.domain.fund.ThreeStage;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.GrowingPension;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.scheme.StationaryScheme;
import java.util.List;
import java.util.Map;

/** What a stored study calls each kind of definition. A released id never changes, whatever becomes of its class. */
final class TypeIds {
    static final String KEY = "type";

    static final List<Class<?>> FAMILIES =
            List.of(Economy.class, Scheme.class, Opening.class, Contributions.class, Investment.class);

    static final Map<Class<?>, String> IDS = Map.ofEntries(
            entry(Wilkie.class, "economy.wilkie"),
            entry(Vasicek.class, "economy.vasicek"),
            entry(DurationEconomy.class, "economy.duration"),
            entry(SmithSouthall.class, "economy.smith_southall"),
            entry(JointReturns.class, "economy.joint_returns"),
            entry(Market.class, "economy.market"),
            entry(History.class, "economy.history"),
            entry(ImportedScenarios.class, "economy.imported"),
            entry(StationaryScheme.class, "scheme.stationary"),
            entry(GrowingPension.class, "scheme.growing_pension"),
            entry(SavingsAccount.class, "scheme.savings_account"),
            entry(CashFlowScheme.class, "scheme.cash_flows"),
            entry(MemberScheme.class, "scheme.members"),
            entry(Opening.Assets.class, "opening.assets"),
            entry(Opening.Held.class, "opening.held"),
            entry(Opening.FundingLevel.class, "opening.funding_level"),
            entry(Contributions.Spread.class, "contributions.spread"),
            entry(Contributions.Amortization.class, "contributions.amortization"),
            entry(Contributions.Aggregate.class, "contributions.aggregate"),
            entry(Contributions.RecoveryPlan.class, "contributions.recovery_plan"),
            entry(Contributions.Controlled.class, "contributions.boulier"),
            entry(Contributions.Resumed.class, "contributions.resumed"),
            entry(Contributions.Fixed.class, "contributions.fixed"),
            entry(Investment.ConstantMix.class, "investment.constant_mix"),
            entry(Investment.Tilt.class, "investment.tilt"),
            entry(Investment.DatedGlide.class, "investment.dated_glide"),
            entry(Investment.TriggeredGlide.class, "investment.triggered_glide"),
            entry(Investment.LiabilityHedge.class, "investment.liability_hedge"),
            entry(Cppi.class, "investment.cppi"),
            entry(BoulierControl.class, "investment.boulier"),
            entry(OptimalAllocation.class, "investment.optimal_allocation"),
            entry(ThreeStage.class, "investment.three_stage"));

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = KEY)
    private interface Identified {}

    private TypeIds() {}

    static JsonMapper.Builder registeredWith(JsonMapper.Builder builder) {
        FAMILIES.forEach(family -> builder.addMixIn(family, Identified.class));
        IDS.forEach((type, id) -> builder.registerSubtypes(new NamedType(type, id)));
        return builder;
    }
}
