package dev.ballast.domain.members;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.scheme.Increases;

/**
 * Pension earned under one set of rules.
 *
 * @param accrual the share of salary that a year of service earns
 * @param open whether service from now on earns it
 * @param averageYears for final salary: how many of the last years' salaries are averaged, or 0 for the rate on leaving
 * @param inServiceBonus for career average: yearly revaluation on top of the usual, while the member is in service
 * @param revaluation increases before the pension starts
 * @param increases increases in payment
 * @param lumpSum cash at retirement, as a multiple of the pension and in addition to it
 */
public record Tranche(
        String name,
        Formula formula,
        double accrual,
        boolean open,
        int averageYears,
        double inServiceBonus,
        int retirementAge,
        Increases revaluation,
        Increases increases,
        double lumpSum) {
    /** What results call the benefits that belong to no tranche: refunds, and lump sums on death in service. */
    public static final String OTHER = "other";

    public enum Formula {
        FINAL_SALARY,
        CAREER_AVERAGE
    }

    public int retirementAgeOf(Life life) {
        return requireNonNullElse(life.retirementAge(), retirementAge);
    }
}
