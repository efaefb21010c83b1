package dev.ballast.domain.members;

import dev.ballast.domain.Require;
import dev.ballast.domain.mortality.Frequency;
import java.util.List;

/**
 * The scheme's rules.
 *
 * @param spousePension the share of a member's pension, before commutation, that goes on to a spouse
 * @param childrenUntil a dependant younger than this is paid only until then
 * @param memberContributions a share of salary, paid while benefits accrue
 * @param closesAfter years until accrual stops, or 0 if it has. Actives keep their link to salary
 */
public record Benefits(
        List<Tranche> tranches,
        Frequency payment,
        double spousePension,
        int childrenUntil,
        double memberContributions,
        int closesAfter,
        Retirement retirement,
        Leaving leaving,
        IllHealth illHealth,
        DeathInService deathInService) {
    public static final int NEVER_CLOSES = 1000;

    /**
     * When actives can retire, and on what terms. They take every tranche together.
     *
     * @param unreduced ways to retire before retirement age with no reduction
     * @param early ways to retire with one
     * @param earlyFactors multiply the pension, by age or by years to retirement
     * @param lateIncrease added to a tranche's pension, compounding, for each year past its retirement age
     */
    public record Retirement(
            List<Eligibility> unreduced, List<Eligibility> early, Rates earlyFactors, double lateIncrease) {

        public Retirement {
            unreduced = List.copyOf(unreduced);
            early = List.copyOf(early);
        }
    }

    /** A leaver with less service than {@code vestingYears} gets contributions back, with interest, and no pension. */
    public record Leaving(int vestingYears, double refundInterest) {}

    /**
     * A pension at once, for those with enough service. The rest are treated as leavers.
     *
     * @param enhancement the share of the service still to come that is credited
     */
    public record IllHealth(int minimumService, double enhancement, Rates factors) {}

    /**
     * What is paid on death in service, besides the spouse's share of the pension.
     *
     * @param lumpSum a multiple of salary
     * @param enhancement the share of the service still to come that counts towards the spouse's pension
     */
    public record DeathInService(double lumpSum, double enhancement) {}

    public Benefits {
        tranches = List.copyOf(tranches);
        Require.that(!tranches.isEmpty(), "There are no tranches.", "List at least one.");
    }

    /** The age at which an active is due to retire: that of the tranche which accrues now, or else of the last. */
    public int retirementAgeOf(Life life) {
        return latestTranche().retirementAgeOf(life);
    }

    public Tranche latestTranche() {
        return tranches.stream()
                .filter(Tranche::open)
                .reduce((first, second) -> second)
                .orElse(tranches.get(tranches.size() - 1));
    }

    public Benefits neverClosing() {
        return new Benefits(
                tranches,
                payment,
                spousePension,
                childrenUntil,
                memberContributions,
                NEVER_CLOSES,
                retirement,
                leaving,
                illHealth,
                deathInService);
    }

    public boolean accruesIn(int year) {
        return year < accrualEnds();
    }

    /** The first year in which nothing accrues. */
    public int accrualEnds() {
        return latestTranche().open() ? closesAfter : 0;
    }
}
