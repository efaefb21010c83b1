package dev.ballast.events;

import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.Breakdown;
import dev.ballast.domain.valuation.JoinerValuation;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.events.v1.Wire;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A scheme's valuation on the wire. */
final class SchemeMapping {
    private SchemeMapping() {}

    static Wire.SchemeValuation toWire(SchemeValuation scheme) {
        Wire.SchemeValuation.Builder wire = Wire.SchemeValuation.newBuilder()
                .setLiability(scheme.liability())
                .addAllCashFlows(scheme.cashFlows());
        Optional.ofNullable(scheme.payroll()).ifPresent(wire::setPayroll);
        scheme.bases().forEach(basis -> wire.addBases(toWire(basis)));
        Optional.ofNullable(scheme.joiner())
                .ifPresent(joiner -> wire.setJoiner(Wire.JoinerValuation.newBuilder()
                        .setPension(joiner.pension())
                        .setLiabilityAtRetirement(joiner.liabilityAtRetirement())
                        .setLevelRate(joiner.levelRate())
                        .setFirstStageYears(joiner.firstStageYears())));
        Optional.ofNullable(scheme.exposure()).map(SchemeMapping::toWire).ifPresent(wire::setExposure);
        return wire.build();
    }

    static SchemeValuation fromWire(Wire.SchemeValuation wire) {
        Wire.JoinerValuation joiner = wire.getJoiner();
        return new SchemeValuation(
                wire.getLiability(),
                wire.hasPayroll() ? wire.getPayroll() : null,
                wire.getBasesList().stream().map(SchemeMapping::fromWire).toList(),
                wire.getCashFlowsList(),
                wire.hasJoiner()
                        ? new JoinerValuation(
                                joiner.getPension(),
                                joiner.getLiabilityAtRetirement(),
                                joiner.getLevelRate(),
                                joiner.getFirstStageYears())
                        : null,
                wire.hasExposure() ? fromWire(wire.getExposure()) : null);
    }

    private static Wire.BasisValuation toWire(BasisValuation basis) {
        Wire.BasisValuation.Builder wire = Wire.BasisValuation.newBuilder()
                .setName(basis.name())
                .setLiability(toWire(basis.liability()))
                .setNormalCost(toWire(basis.normalCost()))
                .setAllBenefits(toWire(basis.allBenefits()))
                .setPayroll(basis.payroll())
                .setFuturePayroll(basis.futurePayroll())
                .setMemberContributions(basis.memberContributions())
                .setDuration(basis.duration())
                .setPv01(basis.pv01())
                .setIe01(basis.ie01())
                .addAllCashFlows(basis.cashFlows());
        basis.keyRates()
                .forEach(key -> wire.addKeyRatesBuilder().setTerm(key.term()).setPv01(key.pv01()));
        Optional.ofNullable(basis.detail()).ifPresent(detail -> {
            Wire.BasisValuation.CashFlowDetail.Builder flows =
                    wire.getDetailBuilder().addAllAllBenefits(detail.allBenefits());
            detail.byStatus()
                    .forEach((status, paid) ->
                            flows.addByStatusBuilder().setStatus(status.name()).addAllPayments(paid));
        });
        return wire.build();
    }

    private static BasisValuation fromWire(Wire.BasisValuation wire) {
        Map<Status, List<Double>> byStatus = new LinkedHashMap<>();
        wire.getDetail()
                .getByStatusList()
                .forEach(flows -> byStatus.put(Status.valueOf(flows.getStatus()), flows.getPaymentsList()));
        return new BasisValuation(
                wire.getName(),
                fromWire(wire.getLiability()),
                fromWire(wire.getNormalCost()),
                fromWire(wire.getAllBenefits()),
                wire.getPayroll(),
                wire.getFuturePayroll(),
                wire.getMemberContributions(),
                wire.getDuration(),
                wire.getPv01(),
                wire.getIe01(),
                wire.getKeyRatesList().stream()
                        .map(key -> new BasisValuation.KeyRate(key.getTerm(), key.getPv01()))
                        .toList(),
                wire.getCashFlowsList(),
                wire.hasDetail()
                        ? new BasisValuation.CashFlowDetail(wire.getDetail().getAllBenefitsList(), byStatus)
                        : null);
    }

    private static Wire.Breakdown toWire(Breakdown amount) {
        return Wire.Breakdown.newBuilder()
                .setTotal(amount.total())
                .addAllByStatus(Amounts.toWire(amount.byStatus()))
                .addAllByTranche(Amounts.toWire(amount.byTranche()))
                .build();
    }

    private static Breakdown fromWire(Wire.Breakdown wire) {
        return new Breakdown(
                wire.getTotal(),
                Amounts.fromWire(wire.getByStatusList(), Status::valueOf),
                Amounts.fromWire(wire.getByTrancheList(), name -> name));
    }

    private static Wire.Exposure toWire(Exposure exposure) {
        Wire.Exposure.Builder wire = Wire.Exposure.newBuilder().setLongevity(exposure.longevity());
        exposure.anniversaries()
                .forEach(then -> wire.addAnniversariesBuilder()
                        .addAllFixed(then.ladder().fixed())
                        .addAllLinked(then.ladder().linked())
                        .setOutgo(then.outgo())
                        .setNormalCost(then.normalCost())
                        .setPayroll(then.payroll()));
        return wire.build();
    }

    private static Exposure fromWire(Wire.Exposure wire) {
        return new Exposure(
                wire.getAnniversariesList().stream()
                        .map(then -> new PricedLiability(
                                new Ladder(then.getFixedList(), then.getLinkedList()),
                                then.getOutgo(),
                                then.getNormalCost(),
                                then.getPayroll()))
                        .toList(),
                wire.getLongevity());
    }
}
