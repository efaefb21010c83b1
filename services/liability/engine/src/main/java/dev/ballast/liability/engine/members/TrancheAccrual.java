package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Tranche;
import java.util.OptionalInt;

/**
 * The yearly pension that a group of actives has earned in one tranche on leaving service. Amounts are money, with the
 * salary scale and before any index. Each is multiplied by a {@code weight}: the probability of the exit, times any
 * retirement factor.
 */
final class TrancheAccrual {
    private final Tranche tranche;
    private final double pastServicePension;
    private final double yearlyAccrual;
    private final SalaryProjection salaries;
    private final int entryYear;
    private final int accrualEnds;

    /** Under the current unit method, the last year in which there is a valuation. */
    private final OptionalInt currentUnitUntil;

    TrancheAccrual(
            Benefits benefits,
            int trancheIndex,
            MemberGroup group,
            SalaryProjection salaries,
            int entryYear,
            OptionalInt currentUnitUntil) {
        tranche = benefits.tranches().get(trancheIndex);
        pastServicePension = group.pensions().get(trancheIndex);
        yearlyAccrual = tranche.accrual() * group.salaries();
        accrualEnds = tranche.open() ? benefits.accrualEnds() : 0;
        this.salaries = salaries;
        this.entryYear = entryYear;
        this.currentUnitUntil = currentUnitUntil;
    }

    void addEarned(Entitlement entitlement, int exitYear, double weight) {
        if (tranche.formula() == Tranche.Formula.CAREER_AVERAGE) {
            addCareerAverage(entitlement, exitYear, weight);
        } else if (currentUnitUntil.isPresent()) {
            addAtCurrentSalaries(entitlement, exitYear, weight, currentUnitUntil.getAsInt());
        } else {
            addFinalSalary(entitlement, exitYear, weight);
        }
    }

    /**
     * Service credited on death or ill health: {@code years * accrual * final salary}, attributed to the last year
     * worked.
     */
    void addEnhancement(Entitlement entitlement, int exitYear, double weightedYears) {
        if (exitYear <= accrualEnds) {
            addOnFinalSalary(
                    entitlement,
                    exitYear,
                    new ServiceAttribution.StraightLine(exitYear - 1, exitYear),
                    weightedYears * yearlyAccrual);
        }
    }

    /**
     * Each year {@code y} earns {@code accrual * salary(y) * (1 + bonus)^(exit - y)}. Past pension gets
     * {@code (1 + bonus)^exit}.
     */
    private void addCareerAverage(Entitlement entitlement, int exitYear, double weight) {
        double withBonus = weight;
        for (int year = exitYear - 1; year >= 0; year--) {
            withBonus *= 1 + tranche.inServiceBonus();
            if (year >= entryYear && year < accrualEnds) {
                entitlement.add(BenefitSlice.earnedIn(year), withBonus * yearlyAccrual * salaries.multipleIn(year));
            }
        }
        entitlement.add(BenefitSlice.AT_VALUATION_DATE, withBonus * pastServicePension);
    }

    /**
     * {@code (past pension + accrual * salary * future service) * final salary multiple}, as a past and a future slice.
     */
    private void addFinalSalary(Entitlement entitlement, int exitYear, double weight) {
        int future = futureService(exitYear);
        addOnFinalSalary(entitlement, exitYear, ServiceAttribution.StraightLine.PAST, weight * pastServicePension);
        addOnFinalSalary(
                entitlement,
                exitYear,
                new ServiceAttribution.StraightLine(entryYear, entryYear + future),
                weight * yearlyAccrual * future);
    }

    /**
     * The current unit method. With {@code E(y)} the pension earned by year {@code y} on that year's final salary, the
     * liability in year {@code y} values {@code E(y)}, and the normal cost {@code E(y + 1)} less {@code E(y)}. Only
     * {@code E(exit)} is paid.
     */
    private void addAtCurrentSalaries(Entitlement entitlement, int exitYear, double weight, int lastValuationYear) {
        addEarnedBy(entitlement, exitYear, new ServiceAttribution.OnLeaving(), weight);
        for (int year = entryYear; year <= Math.min(exitYear, lastValuationYear); year++) {
            addEarnedBy(entitlement, year, new ServiceAttribution.Notional(year, false), weight);
            if (year < exitYear) {
                addEarnedBy(entitlement, year + 1, new ServiceAttribution.Notional(year, true), weight);
                addEarnedBy(entitlement, year, new ServiceAttribution.Notional(year, true), -weight);
            }
        }
    }

    private void addEarnedBy(Entitlement entitlement, int year, ServiceAttribution attribution, double weight) {
        addOnFinalSalary(
                entitlement, year, attribution, weight * (pastServicePension + yearlyAccrual * futureService(year)));
    }

    /** Takes a pension on the salary in the data. */
    private void addOnFinalSalary(Entitlement entitlement, int year, ServiceAttribution attribution, double pension) {
        if (pension != 0) {
            salaries.forEachPartOfFinalSalary(
                    tranche,
                    year,
                    (link, multiple) -> entitlement.add(new BenefitSlice(link, attribution), pension * multiple));
        }
    }

    private int futureService(int year) {
        return Math.max(0, Math.min(year, accrualEnds) - entryYear);
    }
}
