package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.function.IntToDoubleFunction;

/** A group's salaries as multiples of those in the data, from the salary scale alone. General growth comes on top. */
final class SalaryProjection {
    private final FinancialAssumptions financial;
    private final int earliest;
    private final double[] multiples;

    /** Takes the scale's rise at the end of each year, which may be a year before the projection. */
    SalaryProjection(
            MemberScheme scheme, FinancialAssumptions financial, int joined, int lastYear, IntToDoubleFunction rise) {
        this.financial = financial;
        earliest = joined
                - scheme.benefits().tranches().stream()
                        .mapToInt(Tranche::averageYears)
                        .max()
                        .orElse(0);
        multiples = new double[lastYear - earliest + 1];
        boolean awaitsRise = joined == 0 && scheme.salariesAreLastYears();
        multiples[joined - earliest] = awaitsRise ? (1 + rise.applyAsDouble(-1)) * financial.wages(1) : 1;
        for (int year = joined; year < lastYear; year++) {
            multiples[year + 1 - earliest] = in(year) * (1 + rise.applyAsDouble(year));
        }
        for (int year = joined - 1; year >= earliest; year--) {
            multiples[year - earliest] = in(year + 1) / (1 + rise.applyAsDouble(year));
        }
    }

    double in(int year) {
        return multiples[year - earliest];
    }

    /** Final salary on leaving at the start of a year. Earlier years are related to that one by the assumed growth. */
    double pensionable(Tranche tranche, int year) {
        if (tranche.averageYears() == 0) {
            return in(year);
        }
        double sum = 0;
        for (int earlier = year - tranche.averageYears(); earlier < year; earlier++) {
            sum += in(earlier) * financial.wages(earlier);
        }
        return sum / tranche.averageYears() / financial.wages(year);
    }
}
