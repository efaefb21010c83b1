package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.function.IntToDoubleFunction;

/** A group's salaries as multiples of those in the data, from the salary scale alone. General growth comes on top. */
final class SalaryProjection {
    private final FinancialAssumptions financial;
    private final int earliest;
    private final double[] multiples;

    /** Takes the scale's increase at the end of each year, as a decimal: {@code m(y + 1) = m(y) (1 + increase(y))}. */
    SalaryProjection(
            MemberScheme scheme,
            FinancialAssumptions financial,
            int entryYear,
            int lastYear,
            IntToDoubleFunction scaleIncrease) {
        this.financial = financial;
        earliest = entryYear
                - scheme.benefits().tranches().stream()
                        .mapToInt(Tranche::averageYears)
                        .max()
                        .orElse(0);
        multiples = new double[lastYear - earliest + 1];
        boolean awaitsRise = entryYear == 0 && scheme.salariesAreLastYears();
        multiples[entryYear - earliest] =
                awaitsRise ? (1 + scaleIncrease.applyAsDouble(-1)) * financial.salaryIndex(1) : 1;
        for (int year = entryYear; year < lastYear; year++) {
            multiples[year + 1 - earliest] = multipleIn(year) * (1 + scaleIncrease.applyAsDouble(year));
        }
        for (int year = entryYear - 1; year >= earliest; year--) {
            multiples[year - earliest] = multipleIn(year + 1) / (1 + scaleIncrease.applyAsDouble(year));
        }
    }

    double multipleIn(int year) {
        return multiples[year - earliest];
    }

    /**
     * On leaving at the start of year {@code t}: the mean of {@code m(y) W(y) / W(t)} over the averaged years before
     * it, or {@code m(t)} if there are none. {@code W} is the basis's salary index, in every scenario.
     */
    double finalSalaryMultiple(Tranche tranche, int year) {
        if (tranche.averageYears() == 0) {
            return multipleIn(year);
        }
        double sum = 0;
        for (int earlier = year - tranche.averageYears(); earlier < year; earlier++) {
            sum += multipleIn(earlier) * financial.salaryIndex(earlier);
        }
        return sum / tranche.averageYears() / financial.salaryIndex(year);
    }
}
