package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Set;

/**
 * A scheme known by its members and its rules.
 *
 * @param entrants those who join at the start of every year after the first, on today's salaries
 * @param entrantsUntil the last year in which they do
 * @param bases the first is the funding basis, whose demographic assumptions come true in every scenario
 * @param firstYear the calendar year whose mortality applies in the first year
 * @param salariesAreLastYears whether actives' salaries and pensions have yet to get this year's rise
 */
public record MemberScheme(
        List<MemberGroup> members,
        List<MemberGroup> entrants,
        int entrantsUntil,
        Benefits benefits,
        List<Basis> bases,
        int firstYear,
        boolean salariesAreLastYears)
        implements Scheme {
    /** Past this age so little is owed that a funding level says nothing. */
    private static final int LAST_AGE_MEASURED = 100;

    public MemberScheme {
        members = List.copyOf(members);
        entrants = List.copyOf(entrants);
        bases = List.copyOf(bases);
        Require.that(
                members.stream().anyMatch(group -> group.totalPension() > 0),
                "No member has earned any pension, so there is nothing to value.",
                "Check which columns hold pensions, salaries and service.");
        Require.that(
                entrants.isEmpty() || benefits.accruesIn(1),
                "There are entrants, but no tranche is open to them.",
                "Remove entrants, or give a tranche an accrual and leave the scheme open.");
        Require.that(
                entrants.isEmpty() || bases.get(0).method() != FundingMethod.TOTAL_SERVICE,
                "The total service method puts no cost on entrants.",
                "Close the scheme to them, or fund it by another method.");
    }

    /** With entrants for as long as benefits accrue. */
    public MemberScheme(
            List<MemberGroup> members,
            List<MemberGroup> entrants,
            Benefits benefits,
            List<Basis> bases,
            int firstYear,
            boolean salariesAreLastYears) {
        this(members, entrants, Benefits.NEVER_CLOSES, benefits, bases, firstYear, salariesAreLastYears);
    }

    public MemberScheme on(Basis only) {
        return new MemberScheme(
                members, entrants, entrantsUntil, benefits, List.of(only), firstYear, salariesAreLastYears);
    }

    public Basis funding() {
        return bases.get(0);
    }

    @Override
    public Set<Series> needs() {
        return Set.of(Series.PRICES, Series.WAGES, Series.LONG_YIELD);
    }

    @Override
    public Set<Series> provides() {
        return Set.of(
                Series.LIABILITY,
                Series.OUTGO,
                Series.CLOSING_OUTGO,
                Series.VALUATION_RATE,
                Series.PAYROLL,
                Series.NORMAL_COST,
                Series.ACCRUAL,
                Series.PAYROLL_ANNUITY);
    }

    @Override
    public boolean hasLastingPayroll() {
        return !entrants.isEmpty()
                && entrantsUntil == Benefits.NEVER_CLOSES
                && benefits.closesAfter() == Benefits.NEVER_CLOSES
                && !funding().demographic().allLeave()
                && members.stream()
                        .anyMatch(group ->
                                group.salaries() > 0 && group.life().age() < benefits.retirementAgeOf(group.life()));
    }

    @Override
    public Timing timing() {
        return Timing.START_OF_YEAR;
    }

    @Override
    public boolean followsCredit() {
        return funding().financial().afterRetirement().corporate();
    }

    @Override
    public double cpiOverPrices(int year) {
        Financial assumed = funding().financial();
        return (1 + assumed.cpi().forward(year)) / (1 + assumed.rpi().forward(year));
    }

    @Override
    public boolean owesAt(int year) {
        return hasLastingPayroll()
                || members.stream().anyMatch(group -> group.totalPension() > 0 && isOwedAt(group.life(), year));
    }

    private boolean isOwedAt(Life life, int year) {
        Demographic.Tables tables = funding().demographic().mortality();
        boolean dependant = life.status() == Status.DEPENDANT;
        int lastAge =
                dependant && life.age() < benefits.childrenUntil() ? benefits.childrenUntil() - 1 : LAST_AGE_MEASURED;
        // A year to spare, since a pension paid in arrears is not owed in the last year of life.
        return life.age() + year <= lastAge
                && year + 1
                        < (dependant ? tables.dependants() : tables.pensioners())
                                .of(life.sex())
                                .bornIn(firstYear - life.age())
                                .survivalFrom(life.age())
                                .length;
    }
}
