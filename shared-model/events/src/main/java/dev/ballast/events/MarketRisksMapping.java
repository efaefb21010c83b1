package dev.ballast.events;

import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.events.v1.Wire;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One strategy's market risks, on the wire. */
final class MarketRisksMapping {

    private MarketRisksMapping() {}

    static Wire.OpeningFund.MarketRisks toWire(MarketRisks risks) {
        Wire.OpeningFund.MarketRisks.Builder wire = Wire.OpeningFund.MarketRisks.newBuilder()
                .setStrategy(risks.strategy())
                .addAllStresses(Amounts.toWire(risks.stresses()))
                .addAllValueAtRisk(Amounts.toWire(risks.valueAtRisk()));
        Optional.ofNullable(risks.collateralHeadroom()).ifPresent(wire::setCollateralHeadroom);
        for (MarketRisks.Replay replay : risks.historical()) {
            Wire.OpeningFund.Replay.Builder added = wire.addHistoricalBuilder()
                    .setName(replay.name())
                    .setSurplusChange(replay.surplusChange())
                    .setFundingLevel(replay.fundingLevel());
            Optional.ofNullable(replay.collateralLeft()).ifPresent(added::setCollateralLeft);
        }
        Optional.ofNullable(risks.thresholds()).ifPresent(reverse -> {
            Wire.OpeningFund.ReverseStress.Builder added = wire.getReverseBuilder()
                    .addAllAlone(Amounts.toWire(reverse.alone()))
                    .addAllTogether(Amounts.toWire(reverse.together()));
            Optional.ofNullable(reverse.deviations()).ifPresent(added::setDeviations);
        });
        return wire.build();
    }

    static MarketRisks fromWire(Wire.OpeningFund.MarketRisks wire) {
        Wire.OpeningFund.ReverseStress reverse = wire.getReverse();
        return new MarketRisks(
                wire.getStrategy(),
                byFactor(wire.getStressesList()),
                byFactor(wire.getValueAtRiskList()),
                wire.hasCollateralHeadroom() ? wire.getCollateralHeadroom() : null,
                wire.getHistoricalList().stream()
                        .map(replay -> new MarketRisks.Replay(
                                replay.getName(),
                                replay.getSurplusChange(),
                                replay.getFundingLevel(),
                                replay.hasCollateralLeft() ? replay.getCollateralLeft() : null))
                        .toList(),
                wire.hasReverse()
                        ? new MarketRisks.Reverse(
                                byFactor(reverse.getAloneList()),
                                byFactor(reverse.getTogetherList()),
                                reverse.hasDeviations() ? reverse.getDeviations() : null)
                        : null);
    }

    private static Map<RiskFactor, Double> byFactor(List<Wire.Amount> amounts) {
        return Amounts.fromWire(amounts, RiskFactor::valueOf);
    }
}
