package dev.ballast.domain.members;

import java.util.List;

/**
 * Members with the same {@link Life}. Every value is linear in their amounts, so summing them loses nothing.
 *
 * @param contributions what actives have paid in, with interest, which is what a refund returns
 * @param pensions yearly amounts on the valuation date, by tranche: accrued, deferred or in payment
 * @param spousePensions by tranche, what pensioners' spouses would get if they died now
 */
public record MemberGroup(
        Life life,
        double count,
        double salaries,
        double contributions,
        List<Double> pensions,
        List<Double> spousePensions) {
    public MemberGroup {
        pensions = List.copyOf(pensions);
        spousePensions = List.copyOf(spousePensions);
    }

    public double totalPension() {
        return pensions.stream().mapToDouble(Double::doubleValue).sum();
    }
}
