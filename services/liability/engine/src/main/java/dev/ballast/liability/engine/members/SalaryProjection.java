package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;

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
     * The final salary on leaving at the start of a year: the mean of the averaged years before it, or that year's if there are
     * none. Each part is given as a multiple, with the year whose wages it follows. Pay before the valuation date is known, and
     * is taken back from it at the basis's growth.
     */
    void forEachPartOfFinalSalary(Tranche tranche, int year, ObjDoubleConsumer<SalaryLink> part) {
        if (tranche.averageYears() == 0) {
            part.accept(new SalaryLink(year, year), multipleIn(year));
        }
        for (int earlier = year - tranche.averageYears(); earlier < year; earlier++) {
            part.accept(
                    new SalaryLink(Math.max(0, earlier), year),
                    multipleIn(earlier) * financial.salaryIndex(Math.min(0, earlier)) / tranche.averageYears());
        }
    }
}
