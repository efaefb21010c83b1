package dev.ballast.events;

import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.events.v1.Wire;
import java.util.Optional;

/** What the strategies start with, on the wire. */
final class OpeningFundMapping {
    private OpeningFundMapping() {}

    static Wire.OpeningFund toWire(OpeningFund fund) {
        Wire.OpeningFund.Builder wire = Wire.OpeningFund.newBuilder();
        fund.assets()
                .forEach(assets -> wire.addAssetsBuilder()
                        .setStrategy(assets.strategy())
                        .setAmount(assets.amount())
                        .setFundingLevel(assets.fundingLevel()));
        fund.risks().forEach(risks -> wire.addRisks(MarketRisksMapping.toWire(risks)));
        Optional.ofNullable(fund.nextContributions())
                .ifPresent(next -> wire.getNextContributionsBuilder()
                        .setStrategy(next.strategy())
                        .setAmount(next.amount()));
        for (OpeningFund.Control control : fund.controls()) {
            Wire.OpeningFund.Control.Builder added = wire.addControlsBuilder()
                    .setStrategy(control.strategy())
                    .setTarget(control.target())
                    .setContribution(control.contribution())
                    .setRiskyShare(control.riskyShare())
                    .setCost(control.cost());
            Optional.ofNullable(control.ruinProbability()).ifPresent(added::setRuinProbability);
        }
        for (PlanProjection plan : fund.plans()) {
            Wire.OpeningFund.PlanProjection.Builder added =
                    wire.addPlansBuilder().setStrategy(plan.strategy());
            plan.years()
                    .forEach(year -> added.addYearsBuilder()
                            .addAllMember(Amounts.toWire(year.member()))
                            .addAllManyMembers(Amounts.toWire(year.manyMembers())));
        }
        return wire.build();
    }

    static OpeningFund fromWire(Wire.OpeningFund wire) {
        Wire.OpeningFund.NextContributions next = wire.getNextContributions();
        return new OpeningFund(
                wire.getAssetsList().stream()
                        .map(assets -> new OpeningFund.Assets(
                                assets.getStrategy(), assets.getAmount(), assets.getFundingLevel()))
                        .toList(),
                wire.getRisksList().stream().map(MarketRisksMapping::fromWire).toList(),
                wire.hasNextContributions()
                        ? new OpeningFund.NextContributions(next.getStrategy(), next.getAmount())
                        : null,
                wire.getControlsList().stream()
                        .map(OpeningFundMapping::fromWire)
                        .toList(),
                wire.getPlansList().stream().map(OpeningFundMapping::fromWire).toList());
    }

    private static OpeningFund.Control fromWire(Wire.OpeningFund.Control wire) {
        return new OpeningFund.Control(
                wire.getStrategy(),
                wire.getTarget(),
                wire.getContribution(),
                wire.getRiskyShare(),
                wire.getCost(),
                wire.hasRuinProbability() ? wire.getRuinProbability() : null);
    }

    private static PlanProjection fromWire(Wire.OpeningFund.PlanProjection wire) {
        return new PlanProjection(
                wire.getStrategy(),
                wire.getYearsList().stream()
                        .map(year -> new PlanProjection.Year(
                                Amounts.fromWire(year.getMemberList(), PlanProjection.Item::valueOf),
                                Amounts.fromWire(year.getManyMembersList(), PlanProjection.Item::valueOf)))
                        .toList());
    }
}
