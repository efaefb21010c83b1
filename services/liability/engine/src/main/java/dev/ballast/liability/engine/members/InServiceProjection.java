package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Tranche;
import dev.ballast.liability.engine.members.Awards.Event;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Takes a group of actives through their service, and records what each way out of it entitles them to.
 *
 * <p>Members retire at the start of a year. The rest work all of it, and at its end they die, or failing that fall
 * ill, or failing that leave.
 */
final class InServiceProjection {
    /** Whatever the retirement rates say. */
    private static final int EVERYONE_RETIRES_BY = 90;

    private final ValuationInputs inputs;
    private final Benefits benefits;
    private final Demographic demographic;
    private final MemberGroup group;
    private final int joined;
    private final int lastYear;
    private final RetirementTerms retirementTerms;
    private final int firstUnreduced;
    private final SalaryProjection salaries;
    private final List<TrancheAccrual> accruals;
    private final Awards awards;

    InServiceProjection(ValuationInputs inputs, MemberGroup group, int joined, Awards awards) {
        this.inputs = inputs;
        this.group = group;
        this.joined = joined;
        this.awards = awards;
        benefits = inputs.scheme().benefits();
        demographic = inputs.basis().demographic();
        lastYear = joined + Math.max(0, EVERYONE_RETIRES_BY - group.life().age());
        retirementTerms = new RetirementTerms(benefits, group.life(), joined);
        firstUnreduced = retirementTerms.firstUnreduced();
        salaries = new SalaryProjection(
                inputs.scheme(),
                inputs.financial(),
                joined,
                lastYear,
                year -> in(year, demographic.salaryScale().of(group.life().sex())));
        accruals = IntStream.range(0, benefits.tranches().size())
                .mapToObj(tranche ->
                        new TrancheAccrual(benefits, tranche, group, salaries, joined, inputs.currentUnitUntil()))
                .toList();
    }

    /** Takes the entry age method's share of pay for each tranche, which is empty under any other method. */
    void run(Map<Integer, Double> entryAgeRates) {
        if (demographic.allLeave()) {
            defer(joined, 1);
            return;
        }
        Demographic.Decrements decrements = demographic.decrements();
        Sex sex = group.life().sex();
        double[] mortality = inputs.cohortMortality()
                .rates(
                        demographic.mortality().beforeRetirement(),
                        sex,
                        group.life().age(),
                        joined);
        double inService = 1;
        for (int year = joined; inService > 0; year++) {
            double retirement = retirementRate(year, decrements, sex);
            retire(year, inService * retirement);
            inService *= 1 - retirement;
            if (inService == 0) {
                return;
            }
            work(year, inService, entryAgeRates);

            double death = mortality[year - joined];
            double illness = in(year, decrements.illHealth().of(sex));
            double withdrawal = year >= firstUnreduced
                    ? 0
                    : in(year, decrements.withdrawal().of(sex));
            die(year + 1, inService * death);
            fallIll(year + 1, inService * (1 - death) * illness);
            leave(year + 1, inService * (1 - death) * (1 - illness) * withdrawal);
            inService *= (1 - death) * (1 - illness) * (1 - withdrawal);
        }
    }

    private double retirementRate(int year, Demographic.Decrements decrements, Sex sex) {
        if (year == lastYear) {
            return 1;
        }
        if (year >= firstUnreduced) {
            return in(year, decrements.retirement().of(sex));
        }
        return retirementTerms.canRetireEarly(year)
                ? in(year, decrements.earlyRetirement().of(sex))
                : 0;
    }

    private void work(int year, double chance, Map<Integer, Double> entryAgeRates) {
        double pay = chance * group.salaries() * salaries.in(year);
        happening(awards.on(Event.SALARY, year, Awards.NO_TRANCHE), chance).add(BenefitSlice.earnedIn(year), pay);
        if (benefits.accruesIn(year)) {
            entryAgeRates.forEach((tranche, share) -> happening(awards.on(Event.ENTRY_AGE_COST, year, tranche), chance)
                    .add(BenefitSlice.earnedIn(year), share * pay));
        }
    }

    private void retire(int year, double chance) {
        forEachTranche(
                chance,
                (tranche, number) -> accruals.get(number)
                        .addEarned(
                                happening(awards.on(Event.RETIREMENT, year, number), chance),
                                year,
                                chance * retirementTerms.retirementFactor(tranche, year)));
    }

    private void die(int year, double chance) {
        Benefits.DeathInService rules = benefits.deathInService();
        awardAtOnce(Event.DEATH, year, chance, 1, rules.enhancement());
        happening(awards.on(Event.DEATH_CASH, year, Awards.NO_TRANCHE), chance)
                .add(
                        BenefitSlice.earnedIn(year - 1),
                        chance * rules.lumpSum() * group.salaries() * salaries.in(year - 1));
    }

    private void fallIll(int year, double chance) {
        Benefits.IllHealth rules = benefits.illHealth();
        if (retirementTerms.service(year) < rules.minimumService()) {
            leave(year, chance);
        } else {
            awardAtOnce(Event.ILL_HEALTH, year, chance, in(year, rules.factors()), rules.enhancement());
        }
    }

    private void awardAtOnce(Event event, int year, double chance, double factor, double enhancement) {
        forEachTranche(chance, (tranche, number) -> {
            Entitlement entitlement = happening(awards.on(event, year, number), chance);
            accruals.get(number).addEarned(entitlement, year, chance * factor);
            accruals.get(number)
                    .addCredited(
                            entitlement,
                            year,
                            chance * factor * enhancement * retirementTerms.yearsToRetirementAge(year));
        });
    }

    private void leave(int year, double chance) {
        if (retirementTerms.service(year) < benefits.leaving().vestingYears()) {
            refund(year, chance);
        } else {
            defer(year, chance);
        }
    }

    private void defer(int year, double chance) {
        forEachTranche(
                chance,
                (tranche, number) -> accruals.get(number)
                        .addEarned(
                                happening(
                                        awards.deferred(year, number, retirementTerms.deferredUntil(tranche, year)),
                                        chance),
                                year,
                                chance * retirementTerms.lateFactor(tranche, year)));
    }

    private void refund(int left, double chance) {
        Entitlement refund = happening(awards.on(Event.REFUND, left, Awards.NO_TRANCHE), chance);
        double withInterest = chance;
        for (int year = left - 1; year >= joined; year--) {
            withInterest *= 1 + benefits.leaving().refundInterest();
            refund.add(
                    BenefitSlice.earnedIn(year),
                    withInterest
                            * FundingFormulas.memberContributions(
                                    benefits, year, group.salaries() * salaries.in(year)));
        }
        refund.add(BenefitSlice.ALREADY_FIXED, withInterest * group.contributions());
    }

    private void forEachTranche(double chance, ObjIntConsumer<Tranche> action) {
        for (int number = 0; chance > 0 && number < accruals.size(); number++) {
            action.accept(benefits.tranches().get(number), number);
        }
    }

    private Entitlement happening(Entitlement entitlement, double chance) {
        return entitlement.addMembers(chance * group.count());
    }

    private double in(int year, Rates rates) {
        return rates.at(retirementTerms.age(year), retirementTerms.service(year), Math.max(0, firstUnreduced - year));
    }
}
