package dev.ballast.domain.valuation;

import dev.ballast.domain.members.Status;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A scheme of members on one basis.
 *
 * @param allBenefits the present members', for past and future service. It has no parts by tranche
 * @param payroll in the first year, like the members' contributions
 * @param futurePayroll its present value over the actives' careers
 * @param duration in years
 * @param pv01 the rise in the liability if discount rates fall 0.01%
 * @param ie01 the same if inflation and salary growth rise 0.01%
 * @param keyRates that PV01, shared between terms
 * @param cashFlows expected payments for past service, by year from the first to the last that has one
 * @param detail null except on the funding basis, so that the valuation fits in one event
 */
public record BasisValuation(
        String name,
        Breakdown liability,
        Breakdown normalCost,
        Breakdown allBenefits,
        double payroll,
        double futurePayroll,
        double memberContributions,
        double duration,
        double pv01,
        double ie01,
        List<KeyRate> keyRates,
        List<Double> cashFlows,
        @Nullable CashFlowDetail detail) {
    public record KeyRate(int term, double pv01) {}

    /** Expected payments: with future service, and for past service by each status that has any. */
    public record CashFlowDetail(List<Double> allBenefits, Map<Status, List<Double>> byStatus) {
        public CashFlowDetail {
            allBenefits = untilLast(allBenefits);
            Map<Status, List<Double>> paid = new LinkedHashMap<>();
            byStatus.forEach((status, payments) -> paid.put(status, untilLast(payments)));
            paid.values().removeIf(List::isEmpty);
            byStatus = Collections.unmodifiableMap(paid);
        }
    }

    public BasisValuation {
        keyRates = List.copyOf(keyRates);
        cashFlows = untilLast(cashFlows);
    }

    DoubleStream amounts() {
        return DoubleStream.of(
                liability.total(),
                normalCost.total(),
                allBenefits.total(),
                payroll,
                futurePayroll,
                memberContributions,
                duration,
                pv01,
                ie01);
    }

    private static List<Double> untilLast(List<Double> payments) {
        int years = payments.size();
        while (years > 0 && payments.get(years - 1) == 0) {
            years--;
        }
        return List.copyOf(payments.subList(0, years));
    }
}
