package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Tranche;
import java.util.OptionalInt;

/** The pension that a group of actives has earned in one tranche by the time that they leave service. */
final class TrancheAccrual {
    private final Tranche tranche;
    private final double past;
    private final double yearly;
    private final SalaryProjection salaries;
    private final int joined;
    private final int ends;

    /** Under the current unit method, the last year in which there is a valuation. */
    private final OptionalInt currentUnitUntil;

    TrancheAccrual(
            Benefits benefits,
            int number,
            MemberGroup group,
            SalaryProjection salaries,
            int joined,
            OptionalInt currentUnitUntil) {
        tranche = benefits.tranches().get(number);
        past = group.pensions().get(number);
        yearly = tranche.accrual() * group.salaries();
        ends = tranche.open() ? benefits.accrualEnds() : 0;
        this.salaries = salaries;
        this.joined = joined;
        this.currentUnitUntil = currentUnitUntil;
    }

    void addEarned(Entitlement entitlement, int left, double weight) {
        if (tranche.formula() == Tranche.Formula.CAREER_AVERAGE) {
            addCareerAverage(entitlement, left, weight);
        } else if (currentUnitUntil.isPresent()) {
            addAtCurrentSalaries(entitlement, left, weight, currentUnitUntil.getAsInt());
        } else {
            addFinalSalary(entitlement, left, weight);
        }
    }

    /** Service that is credited and not worked is a cost of the year in which that happens. */
    void addCredited(Entitlement entitlement, int left, double weightedYears) {
        if (left <= ends) {
            entitlement.add(
                    new BenefitSlice(left, new ServiceAttribution.StraightLine(left - 1, left)),
                    weightedYears * yearly * salaries.pensionable(tranche, left));
        }
    }

    private void addCareerAverage(Entitlement entitlement, int left, double weight) {
        double withBonus = weight;
        for (int year = left - 1; year >= 0; year--) {
            withBonus *= 1 + tranche.inServiceBonus();
            if (year >= joined && year < ends) {
                entitlement.add(BenefitSlice.earnedIn(year), withBonus * yearly * salaries.in(year));
            }
        }
        entitlement.add(BenefitSlice.ALREADY_FIXED, withBonus * past);
    }

    private void addFinalSalary(Entitlement entitlement, int left, double weight) {
        double finalSalary = weight * salaries.pensionable(tranche, left);
        entitlement.add(new BenefitSlice(left, ServiceAttribution.StraightLine.PAST), finalSalary * past);
        entitlement.add(
                new BenefitSlice(left, new ServiceAttribution.StraightLine(joined, joined + served(left))),
                finalSalary * yearly * served(left));
    }

    /** Each valuation sees the pension as if it were fixed that day, and its cost as the step to the next year's. */
    private void addAtCurrentSalaries(Entitlement entitlement, int left, double weight, int lastValuation) {
        entitlement.add(new BenefitSlice(left, new ServiceAttribution.OnLeaving()), weight * earnedBy(left));
        for (int year = joined; year <= Math.min(left, lastValuation); year++) {
            entitlement.add(
                    new BenefitSlice(year, new ServiceAttribution.Notional(year, false)), weight * earnedBy(year));
            if (year < left) {
                entitlement.add(
                        new BenefitSlice(year + 1, new ServiceAttribution.Notional(year, true)),
                        weight * earnedBy(year + 1));
                entitlement.add(
                        new BenefitSlice(year, new ServiceAttribution.Notional(year, true)), -weight * earnedBy(year));
            }
        }
    }

    private double earnedBy(int year) {
        return (past + yearly * served(year)) * salaries.pensionable(tranche, year);
    }

    private int served(int year) {
        return Math.max(0, Math.min(year, ends) - joined);
    }
}
