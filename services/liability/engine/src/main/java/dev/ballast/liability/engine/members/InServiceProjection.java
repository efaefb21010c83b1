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
 * The multiple-decrement projection of a group of actives: it records what each exit from service awards them.
 *
 * <p>A share {@code r} retire at the start of a year. The rest work all of it, and at its end they die with probability
 * {@code q}, or failing that retire in ill health ({@code i}), or failing that withdraw ({@code w}). So the probability
 * of being in service moves as {@code p(t + 1) = p(t) (1 - r) (1 - q) (1 - i) (1 - w)}.
 */
final class InServiceProjection {
    /** Whatever the retirement rates say. */
    private static final int EVERYONE_RETIRES_BY = 90;

    private final ValuationInputs inputs;
    private final Benefits benefits;
    private final Demographic demographic;
    private final MemberGroup group;
    private final int entryYear;
    private final int lastYear;
    private final RetirementTerms retirementTerms;
    private final int firstUnreducedYear;
    private final SalaryProjection salaries;
    private final List<TrancheAccrual> accruals;
    private final Awards awards;

    InServiceProjection(ValuationInputs inputs, MemberGroup group, int entryYear, Awards awards) {
        this.inputs = inputs;
        this.group = group;
        this.entryYear = entryYear;
        this.awards = awards;
        benefits = inputs.scheme().benefits();
        demographic = inputs.basis().demographic();
        lastYear = entryYear + Math.max(0, EVERYONE_RETIRES_BY - group.life().age());
        retirementTerms = new RetirementTerms(benefits, group.life(), entryYear);
        firstUnreducedYear = retirementTerms.firstUnreducedYear();
        salaries = new SalaryProjection(
                inputs.scheme(),
                inputs.financial(),
                entryYear,
                lastYear,
                year -> rateIn(year, demographic.salaryScale().of(group.life().sex())));
        accruals = IntStream.range(0, benefits.tranches().size())
                .mapToObj(tranche ->
                        new TrancheAccrual(benefits, tranche, group, salaries, entryYear, inputs.currentUnitUntil()))
                .toList();
    }

    /** Takes the entry age method's share of pay by tranche index, which is empty under any other method. */
    void recordAwards(Map<Integer, Double> entryAgeRates) {
        if (demographic.allLeave()) {
            defer(entryYear, 1);
            return;
        }
        Demographic.Decrements decrements = demographic.decrements();
        Sex sex = group.life().sex();
        double[] mortality = inputs.cohortMortality()
                .rates(
                        demographic.mortality().beforeRetirement(),
                        sex,
                        group.life().age(),
                        entryYear);
        double inService = 1;
        for (int year = entryYear; inService > 0; year++) {
            double retirement = retirementRate(year, decrements, sex);
            retire(year, inService * retirement);
            inService *= 1 - retirement;
            if (inService == 0) {
                return;
            }
            paySalary(year, inService, entryAgeRates);

            double death = mortality[year - entryYear];
            double illHealth = rateIn(year, decrements.illHealth().of(sex));
            double withdrawal = year >= firstUnreducedYear
                    ? 0
                    : rateIn(year, decrements.withdrawal().of(sex));
            dieInService(year + 1, inService * death);
            retireInIllHealth(year + 1, inService * (1 - death) * illHealth);
            withdraw(year + 1, inService * (1 - death) * (1 - illHealth) * withdrawal);
            inService *= (1 - death) * (1 - illHealth) * (1 - withdrawal);
        }
    }

    private double retirementRate(int year, Demographic.Decrements decrements, Sex sex) {
        if (year == lastYear) {
            return 1;
        }
        if (year >= firstUnreducedYear) {
            return rateIn(year, decrements.retirement().of(sex));
        }
        return retirementTerms.canRetireEarly(year)
                ? rateIn(year, decrements.earlyRetirement().of(sex))
                : 0;
    }

    private void paySalary(int year, double probability, Map<Integer, Double> entryAgeRates) {
        double pay = probability * group.salaries() * salaries.multipleIn(year);
        withMembers(awards.on(Event.SALARY, year, Awards.NO_TRANCHE), probability)
                .add(BenefitSlice.earnedIn(year), pay);
        if (benefits.accruesIn(year)) {
            entryAgeRates.forEach(
                    (tranche, rate) -> withMembers(awards.on(Event.ENTRY_AGE_COST, year, tranche), probability)
                            .add(BenefitSlice.earnedIn(year), rate * pay));
        }
    }

    private void retire(int year, double probability) {
        forEachTranche(
                probability,
                (tranche, trancheIndex) -> accruals.get(trancheIndex)
                        .addEarned(
                                withMembers(awards.on(Event.RETIREMENT, year, trancheIndex), probability),
                                year,
                                probability * retirementTerms.retirementFactor(tranche, year)));
    }

    private void dieInService(int year, double probability) {
        Benefits.DeathInService rules = benefits.deathInService();
        awardImmediatePension(Event.DEATH, year, probability, 1, rules.enhancement());
        withMembers(awards.on(Event.DEATH_LUMP_SUM, year, Awards.NO_TRANCHE), probability)
                .add(
                        BenefitSlice.earnedIn(year - 1),
                        probability * rules.lumpSum() * group.salaries() * salaries.multipleIn(year - 1));
    }

    private void retireInIllHealth(int year, double probability) {
        Benefits.IllHealth rules = benefits.illHealth();
        if (retirementTerms.service(year) < rules.minimumService()) {
            withdraw(year, probability);
        } else {
            awardImmediatePension(
                    Event.ILL_HEALTH, year, probability, rateIn(year, rules.factors()), rules.enhancement());
        }
    }

    private void awardImmediatePension(Event event, int year, double probability, double factor, double enhancement) {
        forEachTranche(probability, (tranche, trancheIndex) -> {
            Entitlement entitlement = withMembers(awards.on(event, year, trancheIndex), probability);
            accruals.get(trancheIndex).addEarned(entitlement, year, probability * factor);
            accruals.get(trancheIndex)
                    .addEnhancement(
                            entitlement,
                            year,
                            probability * factor * enhancement * retirementTerms.yearsToRetirementAge(year));
        });
    }

    private void withdraw(int year, double probability) {
        if (retirementTerms.service(year) < benefits.leaving().vestingYears()) {
            refund(year, probability);
        } else {
            defer(year, probability);
        }
    }

    private void defer(int year, double probability) {
        forEachTranche(
                probability,
                (tranche, trancheIndex) -> accruals.get(trancheIndex)
                        .addEarned(
                                withMembers(
                                        awards.deferred(
                                                year, trancheIndex, retirementTerms.deferredUntil(tranche, year)),
                                        probability),
                                year,
                                probability * retirementTerms.lateRetirementFactor(tranche, year)));
    }

    /**
     * A member's contributions in year {@code y} come back times {@code (1 + interest)^(exit - y)}, and earlier ones as
     * if paid in year 0.
     */
    private void refund(int exitYear, double probability) {
        Entitlement refund = withMembers(awards.on(Event.REFUND, exitYear, Awards.NO_TRANCHE), probability);
        double withInterest = probability;
        for (int year = exitYear - 1; year >= entryYear; year--) {
            withInterest *= 1 + benefits.leaving().refundInterest();
            refund.add(
                    BenefitSlice.earnedIn(year),
                    withInterest
                            * FundingFormulas.memberContributions(
                                    benefits, year, group.salaries() * salaries.multipleIn(year)));
        }
        refund.add(BenefitSlice.AT_VALUATION_DATE, withInterest * group.contributions());
    }

    private void forEachTranche(double probability, ObjIntConsumer<Tranche> action) {
        for (int trancheIndex = 0; probability > 0 && trancheIndex < accruals.size(); trancheIndex++) {
            action.accept(benefits.tranches().get(trancheIndex), trancheIndex);
        }
    }

    private Entitlement withMembers(Entitlement entitlement, double probability) {
        return entitlement.addMembers(probability * group.count());
    }

    private double rateIn(int year, Rates rates) {
        return rates.at(
                retirementTerms.age(year), retirementTerms.service(year), Math.max(0, firstUnreducedYear - year));
    }
}
